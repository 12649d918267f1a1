// The serial ports of this computer, and finding a remembered USB adapter among them.
#pragma once

#include "core/base/result.h"
#include "core/link/endpoint.h"

#include <QList>

namespace rackside {

struct SerialPortInfo
{
    QString path;
    QString description{};
    // "VENDOR:PRODUCT:SERIAL"; cheap adapters have no serial number, built-in ports no identity.
    QString usbIdentity{};
};

// Asks the system, which can take a while: call it off the GUI thread.
QList<SerialPortInfo> listSerialPorts();

// The path at which a remembered adapter is now. Refuses to guess between look-alikes, and never
// falls back to another adapter that has taken over the old path.
Result<QString> locateSerialPort(const SerialEndpoint &endpoint,
                                 const QList<SerialPortInfo> &ports);

} // namespace rackside
