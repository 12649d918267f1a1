// Receives the picture and sound of every watched sender, on a thread of its own. Senders share
// their ports and their group, so they share these sockets and are told apart by adapter and
// address.
#pragma once

#include "core/link/adapter.h"
#include "core/tfvep/video/datagram_reader.h"
#include "core/tfvep/video/frame_assembler.h"
#include "core/tfvep/video/link_capture.h"
#include "core/tfvep/video/tape.h"

#include <QMutex>
#include <QTimer>
#include <QUdpSocket>

namespace rackside::tfvep {

struct StreamTotals
{
    qint64 packets = 0;
    qint64 bytes = 0;
    qint64 wholeFrames = 0;
    qint64 lostFrames = 0;
    qint64 audioPackets = 0;
    bool hasLengthBug = false;
    bool readsAtLinkLevel = false;
    Phrase obstacle{}; // Why nothing can be received, or why cut packets cannot be captured.
};

// What the receiving thread leaves for one watcher. The newest frame replaces the one before.
struct Inbox
{
    QMutex mutex; // Guards all the rest.
    StreamTotals totals;
    QByteArray frame;
    AudioPeaks peaks{};
    // Each gets every frame and all sound, for as long as it lives.
    std::vector<std::weak_ptr<Tape>> tapes;
    // Called when `frame` was empty and no longer is.
    std::function<void()> onFrame;
};

// Where a unit has said that its stream goes. The usual ports are listened to as well.
struct Destination
{
    QHostAddress group{}; // Null and 0 where it has named none.
    quint16 video = 0;
    quint16 audio = 0;

    bool operator==(const Destination &) const = default;
};

struct StreamSource
{
    Adapter adapter;
    QHostAddress listenOn;
    QHostAddress sender;
    Destination destination; // Without a group for a stream that comes by unicast.
};

class Receiver : public QObject
{
    Q_OBJECT

public:
    Receiver();

    void watch(const StreamSource &source, const std::shared_ptr<Inbox> &inbox);
    void forget(const std::shared_ptr<Inbox> &inbox);

private:
    struct Socket
    {
        QUdpSocket socket;
        QHostAddress address;
        quint16 port = 0;
        QList<std::pair<int, QHostAddress>> joined; // Adapter index and group.
    };
    struct Watch
    {
        StreamSource source;
        quint32 sender;
        std::shared_ptr<Inbox> inbox;
        QList<std::shared_ptr<Socket>> video{};
        QList<std::shared_ptr<Socket>> audio{};
        std::optional<LinkCapture> capture{};
        FrameAssembler assembler{};
        StreamTotals totals{};
        AudioPeaks peaks{};
        QByteArray frame{};
        bool isRecorded = false;
        QList<Piece> pieces{};

        void take(const std::shared_ptr<Socket> &socket, Origin origin, QByteArrayView datagram);
        void takeVideo(QByteArrayView datagram);
        void takeAudio(QByteArrayView datagram);
        void startCapture();
        void drainCapture();
        void publish();
    };

    Result<std::shared_ptr<Socket>> socketFor(const StreamSource &source, quint16 port);
    QList<std::shared_ptr<Socket>> socketsInUse() const;
    void drain();

    std::vector<Watch> m_watches;
    DatagramReader m_reader;
    QTimer m_captureTimer{this};
};

} // namespace rackside::tfvep
