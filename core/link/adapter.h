// The network adapters of this computer, and UDP sockets tied to one of them.
#pragma once

#include "core/base/flow.h"

#include <QHostAddress>
#include <QList>

class QUdpSocket;

namespace rackside {

// One IPv4 address of an interface that is up.
struct Adapter
{
    QString name; // As people know it: "eth0", "Ethernet 2".
    int index = 0;
    QHostAddress address{};
    int prefixLength = 0;
    QHostAddress broadcast{};

    bool isLoopback() const { return address.isLoopback(); }
    bool sharesSubnetWith(const QHostAddress &other) const
    {
        return other.isInSubnet(address, prefixLength);
    }
    bool operator==(const Adapter &) const = default;
};

QList<Adapter> listAdapters();
Pending<QList<Adapter>> listAdaptersInBackground(FlowScope &flows);

// By name or by address. The error lists the adapters that there are. Of several addresses under
// one name, one in the subnet of `toward` is preferred.
Result<Adapter> findAdapter(const QString &nameOrAddress, const QHostAddress &toward = {},
                            const QList<Adapter> &among = listAdapters());

// Binds a port that other programs may share, with no proxy.
Result<> bindShared(QUdpSocket &socket, const QHostAddress &address, quint16 port);

// Sends through this adapter, whatever the routing table prefers. A socket that is bound to one
// address sends from that address.
Result<> sendVia(QUdpSocket &socket, const Adapter &adapter, const QByteArray &payload,
                 const QHostAddress &destination, quint16 port);

} // namespace rackside
