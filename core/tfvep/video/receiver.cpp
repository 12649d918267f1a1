#include "core/tfvep/video/receiver.h"

#include "core/base/advice.h"
#include "core/base/flow.h"
#include "core/base/tr.h"
#include "core/link/udp_system.h"

#include <QAbstractEventDispatcher>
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
    for (const auto &[sockets, usual, named] :
         {std::tuple(&watch.video, videoPort, source.destination.video),
          std::tuple(&watch.audio, audioPort, source.destination.audio)}) {
        QList<quint16> ports{usual};
        if (!QList<quint16>{0, usual, videoPort, controlPort}.contains(named))
            ports.append(named);
        for (const quint16 port : std::as_const(ports)) {
            if (const Result<std::shared_ptr<Socket>> socket = socketFor(source, port))
                sockets->append(*socket);
            else if (sockets == &watch.video)
                watch.totals.obstacle = socket.error().message;
        }
    }
    watch.publish();
    m_watches.push_back(std::move(watch));
}

void Receiver::forget(const std::shared_ptr<Inbox> &inbox)
{
    std::erase_if(m_watches, [&inbox](const Watch &watch) { return watch.inbox == inbox; });
}

QList<std::shared_ptr<Receiver::Socket>> Receiver::socketsInUse() const
{
    QList<std::shared_ptr<Socket>> sockets;
    for (const Watch &watch : m_watches) {
        for (const std::shared_ptr<Socket> &socket : watch.audio + watch.video) {
            if (!sockets.contains(socket))
                sockets.append(socket);
        }
    }
    return sockets;
}

Result<std::shared_ptr<Receiver::Socket>> Receiver::socketFor(const StreamSource &source,
                                                              quint16 port)
{
    std::shared_ptr<Socket> shared;
    for (const std::shared_ptr<Socket> &each : socketsInUse()) {
        if (each->address == source.listenOn && each->port == port)
            shared = each;
    }
    if (!shared) {
        shared = std::make_shared<Socket>();
        shared->address = source.listenOn;
        shared->port = port;
        if (const Result<> bound = bindShared(shared->socket, source.listenOn, port); !bound)
            return bound.error();
        shared->socket.setSocketOption(QUdpSocket::ReceiveBufferSizeSocketOption, socketBufferSize);
        connect(&shared->socket, &QUdpSocket::readyRead, this, &Receiver::drain);
    }
    const QHostAddress &group = source.destination.group;
    const std::pair membership(source.adapter.index, group);
    if (group.isNull() || shared->joined.contains(membership))
        return shared;
    if (const Result<> joined = joinGroup(shared->socket, group, source.adapter); !joined) {
        return Error{
            ErrorCode::Unsupported,
            Tr::tr("Cannot join group %1 on %2: %3. Choose a wired adapter.")
                .arg(group.toString(), source.adapter.name, asClause(joined.error().message))};
    }
    shared->joined.append(membership);
    return shared;
}

void Receiver::drain()
{
    bool caughtUp = true;
    for (const std::shared_ptr<Socket> &socket : socketsInUse()) {
        caughtUp &= m_reader.drain(socket->socket, [&](Origin origin, QByteArrayView datagram) {
            for (Watch &watch : m_watches)
                watch.take(socket, origin, datagram);
        });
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
    // By now more has arrived. On Windows Qt would go on with the sockets for as long as that is
    // so, and never come to a queued watch() or forget().
    QAbstractEventDispatcher::instance()->interrupt();
}

void Receiver::Watch::take(const std::shared_ptr<Socket> &socket, Origin origin,
                           QByteArrayView datagram)
{
    if (origin.sender != sender
        || (origin.adapterIndex != 0 && origin.adapterIndex != source.adapter.index))
        return;
    if (audio.contains(socket))
        takeAudio(datagram);
    else if (!capture && video.contains(socket))
        takeVideo(datagram);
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
    if (std::optional<QByteArray> whole = assembler.add(*chunk)) {
        frame = std::move(*whole);
        if (isRecorded)
            pieces.append({Clock::now(), frame});
    }
}

void Receiver::Watch::takeAudio(QByteArrayView datagram)
{
    if (const std::optional<AudioPeaks> heard = readAudioPeaks(datagram)) {
        ++totals.audioPackets;
        peaks = {std::max(peaks[0], (*heard)[0]), std::max(peaks[1], (*heard)[1])};
    }
    if (const auto sound = AudioSamples::read(datagram);
        isRecorded && sound && !sound->bytes.empty())
        pieces.append({Clock::now(), sound->bytes.toByteArray(), sound->sampleSize});
}

void Receiver::Watch::startCapture()
{
    assembler.restart();
    if (source.adapter.isLoopback()) {
        totals.obstacle = Tr::tr("Capture needs an Ethernet adapter.");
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
    std::erase_if(inbox->tapes, [](const std::weak_ptr<Tape> &tape) { return tape.expired(); });
    for (const std::weak_ptr<Tape> &each : inbox->tapes) {
        if (const std::shared_ptr<Tape> tape = each.lock())
            tape->add(pieces, totals.lostFrames - inbox->totals.lostFrames);
    }
    isRecorded = !inbox->tapes.empty();
    pieces.clear();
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
