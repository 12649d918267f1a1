// Empties a busy UDP socket: on Linux many datagrams to a system call, elsewhere one by one.
#pragma once

#include <QByteArray>

#include <functional>

class QUdpSocket;

namespace rackside::tfvep {

class DatagramReader
{
public:
    using Take = std::function<void(quint32 sender, QByteArrayView datagram)>;

    DatagramReader();

    // Returns false if it stopped early, to give other sockets their turn.
    bool drain(QUdpSocket &socket, const Take &take);

private:
    int readBatch(QUdpSocket &socket, const Take &take);

    QByteArray m_buffer;
};

} // namespace rackside::tfvep
