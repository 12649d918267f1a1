// The three gains are one register, and ports may differ in them. So to change only some, each
// port's others are read first.
#include "core/base/side_by_side.h"
#include "core/mctrl/client.h"

#include <algorithm>

namespace rackside::mctrl {

// What a write that is on its way will leave at the port.
std::optional<Gains> Client::comingGains(Port port) const
{
    for (const Scope scope : {Scope(port), Scope()}) {
        if (levels(scope).gains.certainty() == Certainty::Pending)
            return levels(scope).gains.wanted();
    }
    return std::nullopt;
}

// All that wait share one reading, and go on in their order.
Task<> Client::readGainsForChanges()
{
    const Result<QList<Port>> ports = co_await findPopulatedPorts();
    const QList<Port> populated = ports ? *ports : QList<Port>();
    for (const Port port : populated)
        std::ignore = co_await readGains(port, Priority::User);
    for (const Pending<> &change : std::exchange(m_gainChanges, {}))
        change.finish(ports.outcome());
}

Task<Result<>> Client::changeGains(GainChange change, Scope scope)
{
    if (const Result<> usable = checkScope(scope); !usable)
        co_return usable;
    if (change.givesAll())
        co_return co_await setGains(change.appliedTo({}), scope);

    const auto ports = [this, scope] { return scope ? QList{*scope} : m_state.populatedPorts(); };
    const auto isComing = [this](Port port) { return comingGains(port).has_value(); };
    if (!m_gainChanges.isEmpty() || ports().isEmpty() || !std::ranges::all_of(ports(), isComing)) {
        const Pending<> reading = flows().expect();
        m_gainChanges.append(reading);
        if (m_gainChanges.size() == 1)
            readGainsForChanges();
        if (const Result<> done = co_await reading; !done)
            co_return done;
    }

    std::map<Scope, Gains> wanted;
    for (const Port port : ports()) {
        const std::optional<Gains> coming = comingGains(port);
        const std::optional<Gains> present = coming ? coming : levels(port).gains.confirmed();
        if (!present)
            co_return error(ErrorCode::Refused,
                            tr("The other gains cannot be read. Give all three."));
        wanted[port] = change.appliedTo(*present);
    }
    if (wanted.empty())
        co_return statusError(Status::NoCard);
    const Gains first = wanted.begin()->second;
    if (std::ranges::all_of(wanted, [first](const auto &each) { return each.second == first; }))
        wanted = {{scope, first}};

    std::vector<Task<Result<>>> writes;
    writes.reserve(wanted.size());
    for (const auto &[part, gains] : wanted)
        writes.push_back(setGains(gains, part));
    co_return co_await firstFailureOf(std::move(writes));
}

} // namespace rackside::mctrl
