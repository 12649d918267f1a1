// What a site remembers about one wall.
#pragma once

#include "core/mctrl/registers.h"
#include "core/site/settings_reader.h"

namespace rackside::mctrl {

struct Settings
{
    static Settings fromJson(const QJsonObject &json);
    QJsonObject toJson() const;

    int ceiling = maxLevel; // No command takes the brightness above it.
    QString gang{};         // Controllers that share this name drive one wall.
    double hotCelsius = 60;
    double lowVolts = 3.8;
    Flaws flaws{};
};

} // namespace rackside::mctrl
