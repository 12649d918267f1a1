#include "core/mctrl/showing.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

// In the order in which one hides the other: a pattern needs no signal, and a frozen frame neither.
Showing judgeWall(const WallState &state, int ceiling)
{
    using enum Showing::State;
    using Cause = Showing::Cause;
    const auto isUneven = [&state](const Register &place) { return state.uneven.contains(place); };
    const auto why = [](const Phrase &what, bool isPartly) {
        return isPartly ? Tr::tr("%1 on some ports").arg(what) : what;
    };
    const Showing::Cure normal = Showing::Cure::normal();

    if (Showing::seen(state.blackout) == true || isUneven(reg::blackout))
        return {Dark, Cause::Blackout, why(Tr::tr("Blackout"), isUneven(reg::blackout)),
                key::blackout, normal};
    const bool hasDarkPort = std::ranges::any_of(state.populatedPorts(), [&state](Port port) {
        return state.levels(port).brightness.confirmed() == 0;
    });
    if (Showing::seen(state.wall.brightness) == 0 || hasDarkPort) {
        const int level = std::min(levelFromPercent(50), ceiling);
        return {Dark,
                Cause::Brightness,
                why(Tr::tr("Brightness 0%"), state.portsDiffer()),
                key::brightness,
                {Tr::tr("Set %1").arg(percentText(level)), {{key::brightness, level}}}};
    }
    if (const mctrl::Pattern pattern = Showing::seen(state.pattern).value_or(mctrl::Pattern::Off);
        pattern != mctrl::Pattern::Off || isUneven(reg::pattern)) {
        return {Showing::State::Pattern, Cause::None,
                isUneven(reg::pattern) ? why(Tr::tr("Test pattern"), true) : patternName(pattern),
                key::pattern, normal};
    }
    if (Showing::seen(state.freeze) == true || isUneven(reg::freeze))
        return {Frozen, Cause::None, why(Tr::tr("Freeze"), isUneven(reg::freeze)), key::freeze,
                normal};
    if (state.lacksSignal())
        return {Dark, Cause::NoSignal, Tr::tr("No signal")};
    // The input may have been changed at the front panel since.
    if (const Phrase trouble = state.sentInputTrouble(); !trouble.isEmpty())
        return {Unknown, Cause::None, trouble};
    if (!Showing::seen(state.blackout) || !Showing::seen(state.wall.brightness))
        return {Unknown, Cause::None, Tr::tr("The cabinets have not said")};
    return {Live};
}

Phrase inputCaveat(const WallState &state)
{
    return state.model->isMctrl() ? Phrase() : Tr::tr("This model does not report its input.");
}

} // namespace

Showing wallShowing(const Client &wall)
{
    const WallState &state = wall.state();
    Showing showing =
        wall.isConnected() ? judgeWall(state, wall.settings().highestLevel()) : Showing();
    showing.inputKey = key::source;
    if (Showing::seen(state.blackout))
        showing.caveat = joined({inputCaveat(state), state.pictureCaveat(wall.settings())}, " ");
    if (const std::optional<int> level = Showing::seen(state.wall.brightness))
        showing.level = state.portsDiffer() ? Tr::tr("The ports differ") : percentText(*level);
    return showing;
}

} // namespace rackside::mctrl
