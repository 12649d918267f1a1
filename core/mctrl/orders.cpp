#include "core/mctrl/orders.h"

namespace rackside::mctrl {
namespace {

QString scopedKey(const QString &key, Scope scope)
{
    return scope ? QString("port_%1_%2").arg(scope->number()).arg(key) : key;
}

} // namespace

Task<Result<>> changeBrightness(const Wall &wall, LevelChange change, Milliseconds fade,
                                Scope scope)
{
    QJsonObject what{
        {scopedKey(change.isStep ? "brightness_step" : "brightness", scope), change.amount}};
    if (fade > 0ms)
        what["fade"] = std::chrono::duration<double>(fade).count();

    if (!scope) {
        return change.isStep
                   ? wall.performOnGang(what, &Client::stepBrightness, change.amount, fade, scope)
                   : wall.set(what);
    }
    if (change.isStep)
        return wall.perform(what, &Client::stepBrightness, change.amount, fade, scope);
    return fade > 0ms ? wall.perform(what, &Client::fadeBrightness, change.amount, fade, scope)
                      : wall.perform(what, &Client::setBrightness, change.amount, scope);
}

Task<Result<>> changeGains(const Wall &wall, const GainChange &change, Scope scope)
{
    QJsonObject what;
    for (const auto &[colour, level] : change.levels) {
        const char *other = colour == &Gains::green ? "gain_green" : "gain_blue";
        what[scopedKey(colour == &Gains::red ? "gain_red" : other, scope)] = level;
    }
    return wall.perform(what, &Client::changeGains, change, scope);
}

Task<Result<>> showNormal(const Wall &wall)
{
    return wall.performOnGang({{"blackout", false}, {"freeze", false}, {"pattern", "off"}},
                              &Client::showNormal);
}

Task<Result<>> storeToCabinets(const Wall &wall)
{
    return wall.perform({{"store", true}}, &Client::storeToCabinets);
}

Task<Result<>> locate(const Wall &wall, CabinetPlace place, Milliseconds duration)
{
    return wall.perform({{"locate", place.key()}}, &Client::locate, place, duration);
}

} // namespace rackside::mctrl
