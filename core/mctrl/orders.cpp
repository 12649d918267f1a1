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

Task<Result<>> setGains(const Wall &wall, Gains gains, Scope scope)
{
    const QJsonObject what{{scopedKey("gain_red", scope), gains.red},
                           {scopedKey("gain_green", scope), gains.green},
                           {scopedKey("gain_blue", scope), gains.blue}};
    return wall.perform(what, &Client::setGains, gains, scope);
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

} // namespace rackside::mctrl
