#include "core/site/device_entry.h"

#include "core/base/tr.h"

namespace rackside {

QString kindKey(DeviceKind kind)
{
    switch (kind) {
    case DeviceKind::Extender: return "extender";
    case DeviceKind::Matrix: return "matrix";
    case DeviceKind::Display: return "display";
    case DeviceKind::Lcd: return "lcd";
    case DeviceKind::Wall: return "wall";
    }
    return {};
}

std::optional<DeviceKind> kindFromKey(const QString &key)
{
    for (const DeviceKind kind : allDeviceKinds) {
        if (key.trimmed().compare(kindKey(kind), Qt::CaseInsensitive) == 0)
            return kind;
    }
    return std::nullopt;
}

QString kindName(DeviceKind kind)
{
    switch (kind) {
    case DeviceKind::Extender: return Tr::tr("Extender");
    case DeviceKind::Matrix: return Tr::tr("Matrix");
    case DeviceKind::Display: return Tr::tr("Display");
    case DeviceKind::Lcd: return Tr::tr("Case LCD");
    case DeviceKind::Wall: return Tr::tr("LED wall");
    }
    return {};
}

} // namespace rackside
