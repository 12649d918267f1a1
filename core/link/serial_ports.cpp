#include "core/link/serial_ports.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QSerialPortInfo>

namespace rackside {

QList<SerialPortInfo> listSerialPorts()
{
    QList<SerialPortInfo> ports;
    for (const QSerialPortInfo &info : QSerialPortInfo::availablePorts()) {
        if (info.portName().startsWith("tty."))
            continue; // macOS lists each port twice, and "cu." is the one to call out on.
        const bool windowsName = info.systemLocation().startsWith(R"(\\)");
        SerialPortInfo port{windowsName ? info.portName() : info.systemLocation(),
                            printable(info.description())};
        if (info.hasVendorIdentifier() && info.hasProductIdentifier()) {
            port.usbIdentity = QString("%1:%2:%3")
                                   .arg(info.vendorIdentifier(), 4, 16, QChar('0'))
                                   .arg(info.productIdentifier(), 4, 16, QChar('0'))
                                   .arg(printable(info.serialNumber()));
        }
        ports.append(port);
    }
    return ports;
}

Result<QString> locateSerialPort(const SerialEndpoint &endpoint, const QList<SerialPortInfo> &ports)
{
    QStringList paths;
    for (const SerialPortInfo &port : ports) {
        if (port.usbIdentity == endpoint.usbIdentity)
            paths.append(port.path);
    }
    if (endpoint.usbIdentity.isEmpty() || paths.contains(endpoint.path))
        return endpoint.path;
    if (paths.size() == 1)
        return paths.first();
    if (paths.isEmpty()) {
        return Error{ErrorCode::Disconnected,
                     Tr::tr("The USB serial adapter that was at %1 is not plugged in. Plug it in, "
                            "or edit the device to use another port.")
                         .arg(endpoint.path)};
    }
    return Error{ErrorCode::Disconnected,
                 Tr::tr("The adapters at %1 look alike. Edit the device to choose one.")
                     .arg(paths.join(", "))};
}

} // namespace rackside
