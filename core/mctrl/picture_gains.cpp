// The three gains are one register, and ports may differ in them. So changes take turns, and to
// change only some, each port's others are read first.
#include "core/base/side_by_side.h"
#include "core/base/tr.h"
#include "core/mctrl/picture.h"

#include <algorithm>

namespace rackside::mctrl {

QString key::gain(int Gains::*colour)
{
    return colour == &Gains::red     ? "gain_red"
           : colour == &Gains::green ? "gain_green"
                                     : "gain_blue";
}

Task<Result<>> Picture::changeGains(GainChange change, Scope scope, Claim claim)
{
    Result<> done = m_wall.checkScope(scope);
    if (!done)
        co_return done;
    const Pending<> turn = m_gainTurns.emplace_back(m_wall.flows().expect());
    if (m_gainTurns.size() > 1)
        done = co_await turn;
    // Each round leaves out what newer orders have taken during the one before.
    for (bool isDue = bool(done); isDue;) {
        done = claim.isOvertaken() ? Result<>(Claim::overtaken()) : Done{};
        if (!done)
            break;
        if (change.givesAll() && claim.check())
            done = co_await putGains(change.appliedTo({}), scope, claim);
        else
            done = co_await mixGains(change, scope, claim);
        isDue = done.failedWith(ErrorCode::Overtaken);
    }
    m_gainTurns.pop_front();
    // A drag reads once, or it would never get to write.
    if (m_gainTurns.empty() || !done.failedWith(ErrorCode::Overtaken))
        m_gainsRead.clear();
    if (!m_gainTurns.empty())
        m_gainTurns.front().finish(Done{});
    co_return done;
}

Task<Result<>> Picture::mixGains(GainChange change, Scope scope, Claim claim)
{
    Result<QList<Port>> ports = QList{scope.value_or(Port())};
    if (!scope)
        ports = co_await m_cabinets.findPopulatedPorts();
    if (!ports || ports->isEmpty())
        co_return ports ? m_wall.statusError(Status::NoCard) : ports.error();
    for (const Port port : std::as_const(*ports)) {
        if (m_gainsRead.contains(port))
            continue;
        const Result<> read = co_await readGains(port, Priority::User);
        if (!read)
            co_return m_wall.endsFlow(read)
                ? read.error()
                : m_wall.error(ErrorCode::Refused,
                               Tr::tr("The other gains cannot be read. Give all three."));
        m_gainsRead.insert(port);
    }

    std::map<Scope, std::pair<Gains, QStringList>> wanted; // With the keys that it still has.
    for (const Port port : std::as_const(*ports)) {
        for (const auto &[colour, level] : std::as_const(change.levels)) {
            if (claimOn(claim, port).on({key::gain(colour)}).isOvertaken())
                continue;
            auto &[gains, keys] =
                wanted.try_emplace(port, *m_state.levels(port).gains.last(), QStringList())
                    .first->second;
            gains.*colour = level;
            keys.append(key::gain(colour));
        }
    }
    const auto isLikeTheFirst = [&](const auto &each) {
        return each.second == wanted.begin()->second;
    };
    // One frame also reaches a port that is silent just now, and the rest of a cascade.
    if (!wanted.empty() && claim.on(wanted.begin()->second.second).check()
        && std::ranges::all_of(wanted, isLikeTheFirst))
        wanted = {{scope, wanted.begin()->second}};
    Result<> done = Done{};
    for (const auto &[part, ofPart] : wanted) {
        const Claim held = claim.on(ofPart.second);
        if (done)
            done = co_await putGains(ofPart.first, part, held);
    }
    co_return done;
}

} // namespace rackside::mctrl
