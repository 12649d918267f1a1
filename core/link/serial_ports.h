// The serial ports of this computer, and finding a remembered USB adapter among them.
#pragma once

#include "core/base/result.h"
#include "core/link/serial_endpoint.h"

#include <QList>

namespace rackside {

struct SerialPortInfo
{
    QString path;
    QString description{};
    UsbPort usb{};
};

// Asks the system, which can take a while: call it off the GUI thread.
QList<SerialPortInfo> listSerialPorts();

// UsbPort::socket for a device's location path on Windows. Empty if that does not lead through USB.
QString usbSocketAt(const QString &locationPath);

// Notes the look-alikes. Ports that the system puts in one place are left to their paths.
void compareUsbPorts(QList<SerialPortInfo> &ports);

// Where a remembered port is now, with what there is to remember about it. Never another adapter
// that has taken over the old path, nor one of the `others`, nor a guess between look-alikes.
Result<SerialEndpoint> locateSerialPort(const SerialEndpoint &wanted,
                                        const QList<SerialPortInfo> &ports,
                                        const QList<SerialEndpoint> &others = {});

} // namespace rackside
