#include "core/control/showing.h"

#include "core/base/tr.h"

namespace rackside {

Showing::Cure Showing::Cure::normal()
{
    return {Tr::tr("Normal")};
}

QString stateKey(Showing::State state)
{
    constexpr std::array keys{"live", "dark", "pattern", "frozen", "routed", "unknown"};
    return keys.at(static_cast<std::size_t>(state));
}

QJsonValue causeKey(Showing::Cause cause)
{
    constexpr std::array keys{"", "blackout", "brightness", "no_signal", "standby", "no_answer"};
    return cause == Showing::Cause::None ? QJsonValue() : keys.at(static_cast<std::size_t>(cause));
}

Phrase stateName(Showing::State state)
{
    const std::array names{Tr::tr("Live", "screen"),    Tr::tr("Dark", "screen"),
                           Tr::tr("Pattern", "screen"), Tr::tr("Frozen", "screen"),
                           Tr::tr("Routed", "screen"),  Tr::tr("Unknown")};
    return names.at(static_cast<std::size_t>(state));
}

} // namespace rackside
