// A serial port as a site remembers it, so that it is found again when its path has changed.
#pragma once

#include <QList>
#include <QString>

#include <functional>

namespace rackside {

// What tells one port of a USB serial adapter from every other. Empty for any other port.
struct UsbPort
{
    // "VENDOR:PRODUCT:SERIAL"; cheap adapters have no serial number, or all the same one.
    QString identity{};
    // "SOCKET#INTERFACE", where the system tells: where it is plugged in, and which of its ports.
    QString socket{};
    // Another with this identity has been seen, so it cannot be followed to another socket.
    bool hasLookAlike = false;

    bool operator==(const UsbPort &) const = default;
};

struct SerialEndpoint
{
    QString path;
    UsbPort usb{};

    bool operator==(const SerialEndpoint &) const = default;
};

// What a site knows that helps to find one device's port.
struct SerialMemory
{
    UsbPort usb{};
    // The ports of the site's other devices, which are never taken. Asked at each opening.
    std::function<QList<SerialEndpoint>()> otherPorts{};
};

} // namespace rackside
