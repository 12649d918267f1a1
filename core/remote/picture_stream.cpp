#include "core/remote/picture_stream.h"

#include "core/remote/http_message.h"

namespace rackside::remote {

PictureStream::PictureStream(Peer *peer, const Kind &kind, const Device &device, int rate)
    : QObject(peer), m_peer(peer), m_interval(Clock::duration(1s) / rate)
{
    // The system's own buffer would grow to hold seconds of them.
    peer->socket().setSocketOption(QTcpSocket::SendBufferSizeSocketOption, int(128 * kibibyte));
    peer->expectWithin(std::nullopt);
    peer->send(HttpResponse{200, "multipart/x-mixed-replace; boundary=frame"}.head({}, false));
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&peer->socket(), &QTcpSocket::bytesWritten, this, &PictureStream::sendIfDue,
            Qt::QueuedConnection);
    connect(&device, &QObject::destroyed, peer, &Peer::drop);
    connect(&device, &Device::statusChanged, peer, [&device, peer] {
        if (!device.isConnected())
            peer->drop();
    });
    const auto take = [this](const QByteArray &frame) {
        m_newest = frame;
        sendIfDue();
    };
    take(*kind.watchPicture(device, this, take));
}

void PictureStream::sendIfDue()
{
    const Clock::time_point now = Clock::now();
    if (m_newest.isEmpty() || m_peer->isGone() || m_peer->socket().bytesToWrite() > 0)
        return;
    if (now < m_dueAt)
        return m_timer.start(std::chrono::ceil<Milliseconds>(m_dueAt - now));
    // A late frame does not lower the rate, and a pause earns no burst.
    m_dueAt = std::max(m_dueAt + m_interval, now + m_interval / 2);
    const QByteArray frame = std::exchange(m_newest, {});
    m_peer->send("--frame\r\nContent-Type: image/jpeg\r\nContent-Length: "
                 + QByteArray::number(frame.size()) + "\r\n\r\n" + frame + "\r\n");
}

} // namespace rackside::remote
