// One device of a site: what it is, what it is called and how to reach it.
#pragma once

#include <QJsonObject>
#include <QString>

#include <array>
#include <optional>

namespace rackside {

enum class DeviceKind { Extender, Matrix, Display, Lcd, Wall };

inline constexpr std::array<DeviceKind, 5> allDeviceKinds{DeviceKind::Extender, DeviceKind::Matrix,
                                                          DeviceKind::Display, DeviceKind::Lcd,
                                                          DeviceKind::Wall};

// The word in site files and on the command line.
QString kindKey(DeviceKind kind);
std::optional<DeviceKind> kindFromKey(const QString &key);
// The translated name.
QString kindName(DeviceKind kind);

struct DeviceEntry
{
    QString id; // Never changes, so that scenes survive a renaming.
    DeviceKind kind = DeviceKind::Matrix;
    QString name{};
    QString address{};       // A serial port or a network address; a case LCD's serial number.
    QString usbIdentity{};   // Of a serial adapter.
    QString adapter{};       // The network adapter on which an extender is.
    bool autoConnect = true; // Follows the user's last Connect or Disconnect.
    QJsonObject settings{};  // Read by the device's client.
    QJsonObject unknownKeys{};

    bool isReachedLike(const DeviceEntry &other) const
    {
        return address == other.address && usbIdentity == other.usbIdentity
               && adapter == other.adapter;
    }
    bool operator==(const DeviceEntry &) const = default;
};

} // namespace rackside
