#include "core/mctrl/orders.h"

#include "core/base/tr.h"
#include "core/mctrl/kelvin.h"

#include <QRegularExpression>

namespace rackside::mctrl {
namespace {

// The whole wall's keys are the settings' own.
QString scopedKey(const QString &key, Scope scope)
{
    return scope ? QString("port_%1_%2").arg(scope->number()).arg(key) : key;
}

int partOf(Scope scope)
{
    return scope ? scope->number() : 0;
}

} // namespace

Task<Result<>> changeBrightness(const Wall &wall, LevelChange change, Milliseconds fade,
                                Scope scope)
{
    QJsonObject what{
        {scopedKey(change.isStep ? "brightness_step" : key::brightness, scope), change.amount}};
    if (fade > 0ms)
        what["fade"] = std::chrono::duration<double>(fade).count();
    if (!scope && !change.isStep)
        return wall.set(what);
    Stakes stakes;
    for (const QString &key : what.keys())
        stakes[key] = {{key::brightness, partOf(scope), change.isStep, fade > 0ms}};
    return wall.carryOut(wall.order(what, scope ? Reach::Device : Reach::Gang, stakes),
                         [=](Client *client, const Claim &claim) {
                             return client->picture().changeBrightness(change, fade, scope, claim);
                         });
}

Task<Result<>> changeGains(const Wall &wall, const GainChange &change, Scope scope)
{
    QJsonObject what;
    Stakes stakes;
    for (const auto &[colour, level] : change.levels) {
        what[scopedKey(key::gain(colour), scope)] = level;
        stakes[scopedKey(key::gain(colour), scope)] = {{key::gain(colour), partOf(scope)}};
    }
    return wall.carryOut(wall.order(what, Reach::Device, stakes),
                         [=](Client *client, const Claim &claim) {
                             return client->picture().changeGains(change, scope, claim);
                         });
}

Task<Result<>> setKelvin(const Wall &wall, int kelvin, Scope scope)
{
    if (!scope)
        return wall.set(key::kelvin, kelvin);
    const auto [red, green, blue] = gainsFor(kelvin);
    return changeGains(wall, {{{&Gains::red, red}, {&Gains::green, green}, {&Gains::blue, blue}}},
                       scope);
}

Task<Result<>> storeToCabinets(const Wall &wall)
{
    return wall.perform({{"store", true}}, [](Client *client, const Claim &claim) {
        return client->picture().storeToCabinets(claim);
    });
}

Task<Result<>> locate(const Wall &wall, CabinetPlace place, Milliseconds duration)
{
    return wall.perform({{"locate", place.key()}}, [=](Client *client, const Claim &claim) {
        return client->cabinets().locate(place, duration, claim);
    });
}

Phrase orderText(const QList<Setting> &settings, const QString &key, const QJsonValue &value)
{
    if (key == "store")
        return Tr::tr("Store brightness and gains in the cabinets");
    if (key == "locate")
        return Tr::tr("Locate cabinet %1").arg(value.toString());
    static const QRegularExpression scoped(R"(\A(?:port_(\d+)_)?(.+?)(_step)?\z)");
    const QRegularExpressionMatch parts = scoped.match(key);
    const std::optional<Setting> setting = findSetting(settings, parts.captured(2));
    if (!setting)
        return {};
    const Phrase text = Phrase("%1: %2").arg(
        setting->label,
        setting->text(parts.hasCaptured(3) ? QString::asprintf("%+d", value.toInt()) : value));
    return parts.hasCaptured(1) ? Tr::tr("Port %1").arg(parts.captured(1)) + ", " + text : text;
}

} // namespace rackside::mctrl
