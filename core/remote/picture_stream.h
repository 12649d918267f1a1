// A device's frames for one player, as multipart JPEG. A player takes such a stream for one of 25
// frames a second, and would fall behind a faster one. So frames are skipped, and never queued.
#pragma once

#include "core/remote/server.h"

namespace rackside::remote {

// It belongs to the peer, and drops it when the device is disconnected.
class PictureStream : public QObject
{
    Q_OBJECT

public:
    static constexpr int usualRate = 25;
    static constexpr int highestRate = 60;

    PictureStream(Peer *peer, const Kind &kind, const Device &device, int rate);

private:
    void sendIfDue();

    Peer *m_peer;
    Clock::duration m_interval;
    Clock::time_point m_dueAt;
    QByteArray m_newest; // Until it is sent.
    OneShot m_timer{this, &PictureStream::sendIfDue};
};

} // namespace rackside::remote
