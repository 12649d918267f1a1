// Two things that Qt does by an adapter's address or not at all, which goes wrong on Linux as soon
// as adapters share an address, or one has several. The errors hold only the system's own words.
#pragma once

#include "core/link/adapter.h"

namespace rackside {

Result<> joinGroup(QUdpSocket &socket, const QHostAddress &group, const Adapter &adapter);

// From this very address of the adapter, through a socket that is bound to none.
Result<> sendFrom(QUdpSocket &socket, const Adapter &adapter, const QByteArray &payload,
                  const QHostAddress &destination, quint16 port);

} // namespace rackside
