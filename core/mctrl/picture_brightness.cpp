// Ports may be at different levels, and one write to all would send some the wrong way. So a step
// or a fade reads each port first.
#include "core/base/side_by_side.h"
#include "core/mctrl/picture.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

std::optional<int> levelOfWholeWall(Scope scope, int level)
{
    return scope ? std::nullopt : std::optional(level);
}

} // namespace

Task<Result<>> Picture::setBrightness(int level, Scope scope, Claim claim)
{
    Result<> done = m_wall.checkScope(scope);
    if (done)
        done = co_await putBrightness(level, scope, claim);
    if (scope || !done.failedWith(ErrorCode::Overtaken) || claim.isOvertaken())
        co_return done;
    // Newer orders have taken some of the ports.
    const Result<QList<Port>> ports = co_await m_cabinets.findPopulatedPorts();
    if (!ports || ports->isEmpty())
        co_return ports ? done : ports.outcome();
    std::vector<Task<Result<>>> writes;
    for (const Port port : *ports)
        writes.push_back(putBrightness(level, port, claim));
    co_return co_await sideBySide(std::move(writes));
}

// A step fails if a port's level cannot be read. A fade leaves such a port to its last write.
Task<Result<QList<Picture::Move>>> Picture::planMoves(Scope scope, LevelChange change)
{
    Result<QList<Port>> ports = QList{scope.value_or(Port())};
    if (!scope)
        ports = co_await m_cabinets.findPopulatedPorts();
    if (!ports)
        co_return ports.error();

    QList<Move> moves;
    bool isEven = true;
    for (const Port port : std::as_const(*ports)) {
        const Result<> done = co_await readLevels(port, Priority::User);
        const bool hasGone = !scope && !m_state.populatedPorts().contains(port);
        if (m_wall.endsFlow(done) || (!done && change.isStep && !hasGone))
            co_return done.error();
        isEven &=
            done
            && (moves.isEmpty() || moves.first().from == m_state.levels(port).brightness.last());
        if (done) {
            const int from = *m_state.levels(port).brightness.last();
            LevelChange own = change;
            if (change.isStep && !scope)
                own.amount = trimmedStep(change.amount, m_wall.settings().share(), from);
            moves.append(
                {port, from,
                 std::min(own.appliedTo(from, maxLevel), m_wall.settings().highestLevel())});
        }
    }
    if (moves.isEmpty())
        co_return m_wall.statusError(Status::NoCard);
    // One write keeps the ports in step, and takes cascaded controllers along.
    if (isEven)
        moves = {{scope, moves.first().from, moves.first().to}};
    // The ceiling must not turn a step up into one down.
    if (change.isStep && change.amount >= 0)
        moves.removeIf([](const Move &move) { return move.to < move.from; });
    co_return moves;
}

// All but the last write of a fade.
Task<Result<>> Picture::ramp(QList<Move> moves, Milliseconds duration, Claim claim)
{
    const Clock::time_point start = Clock::now();
    moves.removeIf([](const Move &move) { return move.from == move.to; });
    while (!moves.isEmpty() && !claim.isOvertaken() && Clock::now() - start < duration) {
        if (!moves.first().scope && claim.check().failedWith(ErrorCode::Overtaken)) {
            const Move whole = moves.takeFirst();
            for (const Port port : m_state.populatedPorts())
                moves.append({port, whole.from, whole.to});
        }
        const double share = std::chrono::duration<double>(Clock::now() - start) / duration;
        for (const Move &move : std::as_const(moves)) {
            if (claimOn(claim, move.scope).isOvertaken())
                continue;
            const int level = move.from + qRound((move.to - move.from) * share);
            const Result<> sent = co_await passThrough(level, move.scope, claim);
            if (m_wall.endsFlow(sent))
                co_return sent;
            if (sent && !claim.isOvertaken()) {
                m_state.passingLevel =
                    levelOfWholeWall(move.scope, std::min(level, m_wall.settings().highestLevel()));
                Q_EMIT m_wall.stateChanged();
            }
        }
        // Rests outside the queue, so that polls get their turn.
        if (const Result<> rested = co_await m_wall.flows().sleep(writeInterval); !rested)
            co_return rested;
    }
    co_return claim.isOvertaken() ? Result<>(Claim::overtaken()) : Done{};
}

Task<Result<>> Picture::changeBrightness(LevelChange change, Milliseconds fade, Scope scope,
                                         Claim claim)
{
    if (const Result<> usable = m_wall.checkScope(scope); !usable)
        co_return usable;
    if (scope || fade == 0ms)
        m_state.passingLevel.reset();
    else if (m_state.wall.brightness.certainty() != Certainty::Pending)
        m_state.passingLevel = m_state.wall.brightness.confirmed();
    if (!change.isStep && fade == 0ms)
        co_return co_await setBrightness(change.amount, scope, claim);
    Known<int> &brightness = m_state.levels(scope).brightness;
    if (fade > 0ms) {
        brightness.begin(std::min(change.appliedTo(brightness.last().value_or(0), maxLevel),
                                  m_wall.settings().highestLevel()));
        Q_EMIT m_wall.stateChanged();
    }
    const Result<QList<Move>> moves = co_await planMoves(scope, change);
    Result<> done = change.isStep || m_wall.endsFlow(moves) ? moves.outcome() : Done{};
    if (moves)
        done = co_await ramp(*moves, fade, claim);
    if (fade > 0ms) {
        brightness.finish();
        if (!claim.isOvertaken())
            brightness.markStale();
        Q_EMIT m_wall.stateChanged();
    }
    if (!done)
        co_return done;
    // All are queued at once, so that no port waits for another's reading.
    std::vector<Task<Result<>>> writes;
    for (const Move &move : change.isStep ? *moves : QList<Move>{{scope, 0, change.amount}})
        writes.push_back(setBrightness(move.to, move.scope, claim));
    co_return co_await sideBySide(std::move(writes));
}

} // namespace rackside::mctrl
