#include "core/tfvep/video/datagram_reader.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

namespace rackside::tfvep {
namespace {

constexpr int mostDatagramsAtOnce = 2048;

} // namespace

DatagramReader::DatagramReader() : m_buffer(datagramsPerBatch * datagramSlot, Qt::Uninitialized) {}

bool DatagramReader::drain(QUdpSocket &socket, const Take &take)
{
    for (int count = 0; count < mostDatagramsAtOnce; ++count) {
        count += readBatch(socket, take);
        // Qt signals the next datagram only after a read of its own.
        const QNetworkDatagram datagram = socket.receiveDatagram(datagramSlot);
        if (!datagram.isValid())
            return true;
        take(
            {datagram.senderAddress().toIPv4Address(), static_cast<int>(datagram.interfaceIndex())},
            datagram.data());
    }
    return false;
}

} // namespace rackside::tfvep
