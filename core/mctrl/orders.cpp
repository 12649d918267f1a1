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
    // Only those that move, so that a drag of one is one entry in the journal.
    const Known<Gains> &known = wall->levels(scope).gains;
    const std::optional<Gains> from = known.wanted() ? known.wanted() : known.confirmed();
    QJsonObject what;
    for (const auto &[key, colour] : {std::pair{"gain_red", &Gains::red},
                                      {"gain_green", &Gains::green},
                                      {"gain_blue", &Gains::blue}}) {
        if (!from || from == gains || (*from).*colour != gains.*colour)
            what[scopedKey(key, scope)] = gains.*colour;
    }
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
