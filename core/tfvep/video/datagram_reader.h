// Empties a busy UDP socket: on Linux many datagrams to a system call, elsewhere one by one.
#pragma once

#include "core/base/files.h"

#include <QByteArray>

#include <functional>

class QUdpSocket;

namespace rackside::tfvep {

// Senders on two adapters may have one address, since all leave the factory with the same.
struct Origin
{
    quint32 sender = 0;
    int adapterIndex = 0; // 0 where the system does not tell.
};

class DatagramReader
{
public:
    using Take = std::function<void(Origin origin, QByteArrayView datagram)>;

    DatagramReader();

    // Returns false if it stopped early, to give other sockets their turn.
    bool drain(QUdpSocket &socket, const Take &take);

private:
    // Room for the longest datagram, and a little more so that slots do not share cache sets.
    static constexpr qsizetype datagramSlot = 65 * kibibyte;
    static constexpr int datagramsPerBatch = 32;

    int readBatch(QUdpSocket &socket, const Take &take);

    QByteArray m_buffer;
};

} // namespace rackside::tfvep
