#include "core/tfvep/receiver.h"

#include "core/base/flow.h"

#include <QNetworkInterface>
#include <QThread>

#include <algorithm>

namespace rackside::tfvep {
namespace {

constexpr int socketBufferSize = 8 * mebibyte;
// Waking for each of 11,000 packets a second costs more than reading them, so they are left to
// gather. Even Linux's smallest usual buffer holds three times this much of a 100 Mbit/s stream.
constexpr Milliseconds gatheringTime = 5ms;
constexpr Milliseconds captureInterval = 10ms;

} // namespace

Receiver::Receiver()
{
    connect(&m_captureTimer, &QTimer::timeout, this, &Receiver::drain);
}

void Receiver::watch(const StreamSource &source, const std::shared_ptr<Inbox> &inbox)
{
    Watch watch{source, source.sender.toIPv4Address(), inbox};
    const Result<std::shared_ptr<Sockets>> sockets = socketsFor(source);
    if (sockets) {
        watch.sockets = *sockets;
        m_watches.push_back(std::move(watch));
    } else {
        watch.totals.obstacle = sockets.error().message;
        watch.publish();
    }
}

void Receiver::forget(const std::shared_ptr<Inbox> &inbox)
{
    std::erase_if(m_watches, [&inbox](const Watch &watch) { return watch.inbox == inbox; });
}

Result<std::shared_ptr<Receiver::Sockets>> Receiver::socketsFor(const StreamSource &source)
{
    const auto other = std::ranges::find_if(
        m_watches, [&](const Watch &watch) { return watch.source.listenOn == source.listenOn; });
    const bool isNew = other == m_watches.end();
    const std::shared_ptr<Sockets> sockets = isNew ? std::make_shared<Sockets>() : other->sockets;
    const std::pair membership(source.adapter.index, source.group);
    const bool joins = !source.group.isNull() && !sockets->joined.contains(membership);

    for (const auto &[socket, port] :
         {std::pair(&sockets->video, videoPort), std::pair(&sockets->audio, audioPort)}) {
        if (isNew) {
            if (const Result<> bound = bindShared(*socket, source.listenOn, port); !bound)
                return bound.error();
            socket->setSocketOption(QUdpSocket::ReceiveBufferSizeSocketOption, socketBufferSize);
            connect(socket, &QUdpSocket::readyRead, this, &Receiver::drain);
        }
        const auto card = QNetworkInterface::interfaceFromIndex(source.adapter.index);
        if (joins && !socket->joinMulticastGroup(source.group, card)) {
            return Error{
                ErrorCode::Unsupported,
                tr("Cannot join group %1 on %2: %3. Choose a wired adapter.")
                    .arg(source.group.toString(), source.adapter.name, socket->errorString())};
        }
    }
    if (joins)
        sockets->joined.append(membership);
    return sockets;
}

void Receiver::drain()
{
    bool caughtUp = true;
    QList<const Sockets *> drained;
    for (const Watch &watch : m_watches) {
        if (drained.contains(watch.sockets.get()))
            continue;
        drained.append(watch.sockets.get());
        caughtUp = drainSockets(*watch.sockets) && caughtUp;
    }
    bool capturing = false;
    for (Watch &watch : m_watches) {
        watch.drainCapture();
        watch.publish();
        capturing = capturing || watch.capture;
    }
    // A capture hands packets over later than the socket that woke this thread.
    if (capturing)
        m_captureTimer.start(captureInterval);
    else
        m_captureTimer.stop();
    if (caughtUp)
        QThread::msleep(gatheringTime.count());
}

bool Receiver::drainSockets(Sockets &sockets)
{
    m_reader.drain(sockets.audio, [this](quint32 sender, QByteArrayView datagram) {
        for (Watch &watch : m_watches) {
            if (watch.sender == sender)
                watch.takeAudio(datagram);
        }
    });
    return m_reader.drain(sockets.video, [this](quint32 sender, QByteArrayView datagram) {
        for (Watch &watch : m_watches) {
            if (watch.sender == sender && !watch.capture)
                watch.takeVideo(datagram);
        }
    });
}

void Receiver::Watch::takeVideo(QByteArrayView datagram)
{
    const std::optional<Chunk> chunk = Chunk::read(datagram);
    if (!chunk)
        return;
    ++totals.packets;
    totals.bytes += datagram.size();
    if (chunk->looksCut() && !capture) {
        // One chunk of this size further on in a frame may be a sender's honest remainder.
        if (chunk->index == 0 && !std::exchange(totals.hasLengthBug, true))
            startCapture();
        if (totals.hasLengthBug)
            return;
    }
    if (std::optional<QByteArray> whole = assembler.add(*chunk))
        frame = std::move(*whole);
}

void Receiver::Watch::takeAudio(QByteArrayView datagram)
{
    if (const std::optional<AudioPeaks> heard = readAudioPeaks(datagram)) {
        ++totals.audioPackets;
        peaks = {std::max(peaks[0], (*heard)[0]), std::max(peaks[1], (*heard)[1])};
    }
}

void Receiver::Watch::startCapture()
{
    assembler.restart();
    if (source.adapter.isLoopback()) {
        totals.obstacle = tr("Capture needs an Ethernet adapter.");
        return;
    }
    const Result<LinkCapture> opened = LinkCapture::open(source.adapter.index);
    if (opened)
        capture = *opened;
    else
        totals.obstacle = opened.error().message;
}

void Receiver::Watch::drainCapture()
{
    const auto take = [this](const CapturedDatagram &datagram) {
        if (datagram.source == sender)
            takeVideo(datagram.payload);
    };
    if (capture && !capture->drain(take)) {
        capture.reset();
        totals.hasLengthBug = false; // So that the next cut packet opens it again.
    }
}

void Receiver::Watch::publish()
{
    totals.wholeFrames = assembler.wholeFrames();
    totals.lostFrames = assembler.lostFrames();
    totals.readsAtLinkLevel = capture.has_value();

    const QMutexLocker lock(&inbox->mutex);
    inbox->totals = totals;
    inbox->peaks = {std::max(inbox->peaks[0], peaks[0]), std::max(inbox->peaks[1], peaks[1])};
    peaks = {};
    if (frame.isEmpty())
        return;
    const bool wasEmpty = std::exchange(inbox->frame, std::exchange(frame, {})).isEmpty();
    if (wasEmpty && inbox->onFrame)
        inbox->onFrame();
}

} // namespace rackside::tfvep
