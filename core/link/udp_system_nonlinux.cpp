#include "core/link/udp_system.h"

#include <QNetworkDatagram>
#include <QNetworkInterface>
#include <QUdpSocket>

namespace rackside {

Result<> joinGroup(QUdpSocket &socket, const QHostAddress &group, const Adapter &adapter)
{
    if (!socket.joinMulticastGroup(group, QNetworkInterface::interfaceFromIndex(adapter.index)))
        return Error{ErrorCode::Unsupported, socket.errorString()};
    return Done{};
}

Result<> sendFrom(QUdpSocket &socket, const Adapter &adapter, const QByteArray &payload,
                  const QHostAddress &destination, quint16 port)
{
    QNetworkDatagram datagram(payload, destination, port);
    datagram.setInterfaceIndex(adapter.index);
    datagram.setSender(adapter.address);
    if (socket.writeDatagram(datagram) != payload.size())
        return Error{ErrorCode::Disconnected, socket.errorString()};
    return Done{};
}

} // namespace rackside
