#include "core/link/serial_ports.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/serial_system.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSerialPortInfo>

#include <algorithm>

namespace rackside {
namespace {

// Adapters of one make, and of each the same port as far as that is known.
bool lookAlike(const UsbPort &one, const UsbPort &other)
{
    return !one.identity.isEmpty() && one.identity == other.identity
           && (one.socket.isEmpty() || other.socket.isEmpty()
               || one.socket.section('#', -1) == other.socket.section('#', -1));
}

// Also through a link such as /dev/serial/by-id/..., or by a name such as "ttyUSB0" or "com3".
bool leadsTo(const QString &path, const SerialPortInfo &port)
{
    return path.compare(port.path, Qt::CaseInsensitive) == 0 || "/dev/" + path == port.path
           || QFileInfo(path).canonicalFilePath() == port.path;
}

bool isWhereItWas(const SerialEndpoint &remembered, const SerialPortInfo &port)
{
    if (remembered.usb.identity.isEmpty())
        return leadsTo(remembered.path, port);
    if (remembered.usb.socket.isEmpty() || port.usb.socket.isEmpty())
        return remembered.usb.identity == port.usb.identity && leadsTo(remembered.path, port);
    return remembered.usb.identity == port.usb.identity && remembered.usb.socket == port.usb.socket;
}

Error portInDoubt(const QList<SerialPortInfo> &candidates)
{
    QStringList paths;
    for (const SerialPortInfo &port : candidates)
        paths.append(port.path);
    return {ErrorCode::Disconnected,
            Tr::tr("Nothing was sent, because serial adapters can look alike, and %1 may lead to "
                   "another device. Plug every adapter into its usual socket, or edit the device "
                   "to choose its port.")
                .arg(paths.join(", "))};
}

Result<SerialPortInfo> findAdapterPort(const SerialEndpoint &wanted,
                                       const QList<SerialPortInfo> &ports,
                                       const QList<SerialEndpoint> &others)
{
    QList<SerialPortInfo> free = ports;
    free.removeIf([&](const SerialPortInfo &port) { return !lookAlike(wanted.usb, port.usb); });
    const QList<SerialPortInfo> alike = free;
    const auto usual = std::ranges::find_if(alike, std::bind_front(isWhereItWas, wanted));
    // A system that names no sockets keeps each adapter's path instead.
    if (usual != alike.end() && (!wanted.usb.socket.isEmpty() || usual->usb.socket.isEmpty()))
        return *usual;

    bool rivalIsAway = false;
    for (const SerialEndpoint &other : others) {
        if (other.path == wanted.path && other.usb == wanted.usb)
            continue; // The user has given two devices one port.
        const auto isTheirs = std::bind_front(isWhereItWas, other);
        free.removeIf(isTheirs);
        rivalIsAway |= lookAlike(wanted.usb, other.usb) && std::ranges::none_of(ports, isTheirs);
    }
    if (alike.isEmpty() || (free.isEmpty() && !rivalIsAway && usual == alike.end())) {
        return Error{ErrorCode::Disconnected,
                     Tr::tr("The USB serial adapter that was at %1 is not plugged in. Plug it in, "
                            "or edit the device to use another port.")
                         .arg(wanted.path)};
    }
    if (rivalIsAway)
        return portInDoubt(alike);
    if (usual != alike.end() && std::ranges::any_of(free, std::bind_front(isWhereItWas, wanted)))
        return *usual;
    if (free.size() == 1 && !wanted.usb.hasLookAlike && usual == alike.end())
        return free.first();
    return portInDoubt(alike);
}

Result<SerialEndpoint> checkTypedPath(const SerialEndpoint &wanted,
                                      const QList<SerialPortInfo> &ports,
                                      const QList<SerialEndpoint> &others)
{
    const auto port = std::ranges::find_if(ports, std::bind_front(leadsTo, wanted.path));
    if (port == ports.end())
        return wanted;
    for (const SerialEndpoint &other : others) {
        const Result<SerialPortInfo> theirs = findAdapterPort(other, ports, {});
        const bool isShared = other.path == wanted.path && other.usb.socket.isEmpty();
        if (theirs && theirs->path == port->path && !isShared)
            return portInDoubt({*port});
    }
    return SerialEndpoint{port->path, port->usb};
}

} // namespace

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
            port.usb.identity = QString("%1:%2:%3")
                                    .arg(info.vendorIdentifier(), 4, 16, QChar('0'))
                                    .arg(info.productIdentifier(), 4, 16, QChar('0'))
                                    .arg(printable(info.serialNumber()));
            port.usb.socket = usbSocketOf(info.portName());
        }
        ports.append(port);
    }
    compareUsbPorts(ports);
    return ports;
}

QString usbSocketAt(const QString &locationPath)
{
    // Such as PCIROOT(0)#PCI(1400)#USBROOT(0)#USB(2)#USB(3)#USBMI(1).
    static const QRegularExpression usb(R"(^(.*#USB\(\w+\))(?:#USBMI\((\w+)\))?)");
    const QRegularExpressionMatch parts = usb.match(locationPath);
    if (!parts.hasMatch())
        return {};
    return QString("%1#%2.0")
        .arg(parts.captured(1).replace('#', '/'))
        .arg(parts.captured(2).toInt(nullptr, 16));
}

void compareUsbPorts(QList<SerialPortInfo> &ports)
{
    QStringList sockets;
    for (const SerialPortInfo &port : std::as_const(ports))
        sockets.append(port.usb.socket);
    for (SerialPortInfo &port : ports) {
        if (sockets.count(port.usb.socket) > 1)
            port.usb.socket.clear();
    }
    for (SerialPortInfo &port : ports) {
        const auto isAlike = [&](const SerialPortInfo &any) {
            return lookAlike(port.usb, any.usb);
        };
        port.usb.hasLookAlike = std::ranges::count_if(ports, isAlike) > 1;
    }
}

Result<SerialEndpoint> locateSerialPort(const SerialEndpoint &wanted,
                                        const QList<SerialPortInfo> &ports,
                                        const QList<SerialEndpoint> &others)
{
    if (wanted.usb.identity.isEmpty())
        return checkTypedPath(wanted, ports, others);
    const Result<SerialPortInfo> port = findAdapterPort(wanted, ports, others);
    if (!port)
        return port.error();
    SerialEndpoint found{port->path, port->usb};
    found.usb.hasLookAlike |= wanted.usb.hasLookAlike;
    return found;
}

} // namespace rackside
