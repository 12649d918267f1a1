#include "core/mctrl/settings.h"

#include "core/base/text.h"
#include "core/mctrl/level.h"

namespace rackside::mctrl {
namespace {

// A number that someone put in quotation marks still counts.
QString numberText(const QJsonValue &value)
{
    return value.isDouble() ? QString::number(value.toDouble()) : value.toString();
}

} // namespace

Settings Settings::fromJson(const QJsonObject &json)
{
    Settings settings;
    if (const Result<LevelChange> ceiling = LevelChange::parse(numberText(json["ceiling"])))
        settings.ceiling = ceiling->appliedTo(0);
    settings.gang = printable(json["gang"].toString());
    settings.hotCelsius = parseNumber(numberText(json["hot_c"])).value_or(settings.hotCelsius);
    settings.lowVolts = parseNumber(numberText(json["low_v"])).value_or(settings.lowVolts);
    return settings;
}

QJsonObject Settings::toJson() const
{
    return {{"ceiling", ceiling}, {"gang", gang}, {"hot_c", hotCelsius}, {"low_v", lowVolts}};
}

} // namespace rackside::mctrl
