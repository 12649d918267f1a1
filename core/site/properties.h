// What a scene can set on each kind of device. Everything that scenes know about devices is here.
#pragma once

#include "core/link/device.h"

#include <QJsonObject>

namespace rackside {

// Values are as the site file has them: 3, "hdmi", true. Null stands for "not known".
struct Property
{
    struct Choice
    {
        QJsonValue value;
        QString text;
    };

    // As the user may have typed it, made proper; or nothing if this property cannot take it.
    std::optional<QJsonValue> accepted(const QJsonValue &value) const;
    QString text(const QJsonValue &value) const;

    QString key;
    QString label;
    QList<Choice> choices{}; // Empty for a level.
    int maximum = 0;         // Of a level, which starts at 0.
    QJsonValue confirmed{};
    std::optional<int> ceiling{};
    bool isLocked = false;
    bool canBeAsked = true; // A matrix only tells of a route when it changes.
};

// In the order in which people read them. The device need not be connected.
QList<Property> propertiesOf(const Device &device);

// Has the device say what it can of its properties, changing nothing.
Task<Result<>> readProperties(Device *device);

// Sets these values, in an order that is safe for the picture. One that fails does not stop the
// others. `report` is called once for each key.
using PropertyReport = std::function<void(const QString &key, const Result<> &outcome)>;
Task<Result<>> writeProperties(QPointer<Device> device, QJsonObject values, PropertyReport report);

} // namespace rackside
