// One device of a site: what it is, what it is called and how to reach it.
#pragma once

#include "core/link/serial_endpoint.h"

#include <QJsonObject>
#include <QString>

namespace rackside {

struct DeviceEntry
{
    QString id;   // Never changes, so that scenes survive a renaming.
    QString kind; // The key of a Kind.
    QString name{};
    QString address{};       // A serial port, a network address or a USB serial number.
    UsbPort usb{};           // Of a serial adapter.
    QString adapter{};       // The network adapter, for a kind that needs one.
    bool autoConnect = true; // Follows the user's last Connect or Disconnect.
    QJsonObject settings{};  // Read by the device's client.
    QJsonObject unknownKeys{};

    // With any that were typed beside "settings" and not inside.
    QJsonObject allSettings() const
    {
        QJsonObject all = settings;
        for (const QString &key : unknownKeys.keys())
            all.insert(key, settings.contains(key) ? settings[key] : unknownKeys[key]);
        return all;
    }
    bool isReachedLike(const DeviceEntry &other) const
    {
        return address == other.address && usb == other.usb && adapter == other.adapter;
    }
    bool operator==(const DeviceEntry &) const = default;
};

} // namespace rackside
