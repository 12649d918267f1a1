// What a site remembers about one wall.
#pragma once

#include "core/mctrl/registers.h"
#include "core/site/settings_reader.h"

namespace rackside::mctrl {

constexpr double highestTrim = 200;

struct Settings
{
    static Settings fromJson(const QJsonObject &json);
    QJsonObject toJson() const;

    // Its share of its gang's level.
    double share() const { return gang.isEmpty() ? 1 : trimPercent / 100; }
    // The ceiling, or its share of a gang at full brightness.
    int highestLevel() const { return std::min(ceiling, qRound(maxLevel * share())); }

    int ceiling = maxLevel; // No command takes the brightness above it.
    QString gang{};         // Controllers that share this name drive one wall.
    double hotCelsius = 60;
    double lowVolts = 3.8;
    double trimPercent = 100;
    bool isCascade = false;
    Flaws flaws{};
};

} // namespace rackside::mctrl
