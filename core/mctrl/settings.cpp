#include "core/mctrl/settings.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/mctrl/level.h"

namespace rackside::mctrl {
namespace {

// A fraction such as 0.4 could be a level or a share.
std::optional<int> parseCeiling(const QJsonValue &value)
{
    const QString typed = SettingsReader::textOf(value).value_or("");
    const std::optional<double> percent = parsePercent(typed);
    const double level = percent ? *percent * maxLevel / 100 : parseNumber(typed).value_or(-1);
    if (level < 0 || level > maxLevel || (!percent && level > 0 && level < 1))
        return std::nullopt;
    return percent ? levelFromPercent(*percent) : static_cast<int>(level);
}

std::optional<double> parseTrim(const QJsonValue &value)
{
    const QString typed = SettingsReader::textOf(value).value_or("");
    const double percent = parsePercent(typed).value_or(parseNumber(typed).value_or(0));
    return percent >= 1 && percent <= highestTrim ? std::optional(percent) : std::nullopt;
}

} // namespace

Settings Settings::fromJson(const QJsonObject &json)
{
    SettingsReader reader(json);
    Settings settings;
    reader.beware("ceiling");
    settings.ceiling =
        reader
            .read("ceiling", Tr::tr("a level from 0 to 255, or a percentage such as \"40%\""),
                  parseCeiling)
            .value_or(settings.ceiling);
    settings.gang = reader.text("gang").value_or("");
    settings.hotCelsius = reader.number("hot_c", "°C").value_or(settings.hotCelsius);
    settings.lowVolts = reader.number("low_v", "V").value_or(settings.lowVolts);
    settings.trimPercent = reader.read("trim", Tr::tr("a percentage from 1 to 200"), parseTrim)
                               .value_or(settings.trimPercent);
    settings.isCascade = reader.flag("cascade").value_or(false);
    settings.flaws = reader.flaws();
    return settings;
}

QJsonObject Settings::toJson() const
{
    return {{"ceiling", ceiling},
            {"gang", gang},
            {"hot_c", hotCelsius},
            {"low_v", lowVolts},
            {"trim", trimPercent == Settings().trimPercent ? QJsonValue() : trimPercent},
            {"cascade", isCascade ? true : QJsonValue()}};
}

} // namespace rackside::mctrl
