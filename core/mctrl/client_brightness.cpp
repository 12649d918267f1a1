// Ports may be at different levels, and one write to all would send some the wrong way. So a step
// or a fade reads each port first. The newest command for the brightness ends all before it.
#include "core/base/side_by_side.h"
#include "core/mctrl/client.h"

#include <algorithm>

namespace rackside::mctrl {

Task<Result<>> Client::setBrightness(int level, Scope scope)
{
    if (checkScope(scope))
        ++m_levelTurn;
    return putBrightness(level, scope);
}

// A step fails if a port's level cannot be read. A fade leaves such a port to its last write.
Task<Result<QList<Client::Move>>> Client::planMoves(Scope scope, LevelChange change)
{
    Result<QList<Port>> ports = QList{scope.value_or(Port())};
    if (!scope)
        ports = co_await findPopulatedPorts();
    if (!ports)
        co_return ports.error();

    QList<Move> moves;
    bool isEven = true;
    for (const Port port : std::as_const(*ports)) {
        const Result<> done = co_await readLevels(port, Priority::User);
        const bool hasGone = !scope && !m_state.populatedPorts().contains(port);
        if (endsFlow(done) || (!done && change.isStep && !hasGone))
            co_return done.error();
        isEven &= done && (moves.isEmpty() || moves.first().from == levels(port).brightness.last());
        if (done) {
            const int from = *levels(port).brightness.last();
            moves.append({port, from, std::min(change.appliedTo(from), m_settings.ceiling)});
        }
    }
    if (moves.isEmpty())
        co_return statusError(Status::NoCard);
    // One write keeps the ports in step, and takes cascaded controllers along.
    if (isEven)
        moves = {{scope, moves.first().from, moves.first().to}};
    // The ceiling must not turn a step up into one down.
    if (change.isStep && change.amount >= 0)
        moves.removeIf([](const Move &move) { return move.to < move.from; });
    co_return moves;
}

// All but the last write of a fade.
Task<Result<>> Client::ramp(QList<Move> moves, Milliseconds duration, quint64 turn)
{
    const Clock::time_point start = Clock::now();
    while (turn == m_levelTurn && Clock::now() - start < duration) {
        const double share = std::chrono::duration<double>(Clock::now() - start) / duration;
        for (const Move &move : std::as_const(moves)) {
            if (turn != m_levelTurn)
                break;
            const int level = move.from + qRound((move.to - move.from) * share);
            levelsOf(move.scope).brightness.markStale();
            if (const Result<> sent = co_await writeBrightness(level, move.scope); endsFlow(sent))
                co_return sent;
        }
        // Rests outside the queue, so that polls get their turn.
        if (const Result<> rested = co_await flows().sleep(writeInterval); !rested)
            co_return rested;
    }
    if (turn != m_levelTurn)
        co_return FlowScope::cancelled();
    co_return Done{};
}

Task<Result<>> Client::fadeBrightness(int level, Milliseconds duration, Scope scope)
{
    if (const Result<> usable = checkScope(scope); !usable)
        co_return usable;
    const quint64 turn = ++m_levelTurn;
    const LevelChange change{std::clamp(level, 0, m_settings.ceiling)};
    Known<int> &brightness = levelsOf(scope).brightness;
    brightness.begin(change.amount);
    Q_EMIT stateChanged();

    const Result<QList<Move>> moves = co_await planMoves(scope, change);
    Result<> done = moves.outcome();
    if (!endsFlow(moves)) {
        const QList<Move> known = moves ? *moves : QList<Move>();
        const Milliseconds time = moves ? duration : 0ms;
        done = co_await ramp(known, time, turn);
    }
    brightness.finish();
    brightness.markStale();
    Q_EMIT stateChanged();
    if (!done)
        co_return done;
    co_return co_await putBrightness(level, scope);
}

Task<Result<>> Client::stepBrightness(int levels, Milliseconds fade, Scope scope)
{
    if (const Result<> usable = checkScope(scope); !usable)
        co_return usable;
    if (fade > 0ms) {
        const Step step{scope, levels, ++m_levelTurn};
        co_return co_await takeStep(step, fade);
    }
    // Steps are taken in turn, so that each reads what the one before has left.
    const bool followsStep = !m_steps.empty() && m_steps.back().turn == m_levelTurn;
    if (followsStep && m_steps.size() > 1 && m_steps.back().scope == scope)
        m_steps.back().levels += levels;
    else
        m_steps.push_back({scope, levels, followsStep ? m_levelTurn : ++m_levelTurn});
    const Pending<> outcome = flows().expect();
    m_steps.back().outcomes.append(outcome);
    if (m_steps.size() == 1)
        takeSteps();
    co_return co_await outcome;
}

Task<> Client::takeSteps()
{
    for (; !m_steps.empty(); m_steps.pop_front()) {
        const Step step = m_steps.front();
        const Result<> done = co_await takeStep(step, 0ms);
        for (const Pending<> &outcome : step.outcomes)
            outcome.finish(done);
    }
}

Task<Result<>> Client::takeStep(Step step, Milliseconds fade)
{
    const LevelChange change{step.levels, true};
    const Result<QList<Move>> moves = co_await planMoves(step.scope, change);
    if (!moves)
        co_return moves.error();
    if (const Result<> ramped = co_await ramp(*moves, fade, step.turn); !ramped)
        co_return ramped;
    // All are queued at once, so that no port waits for another's reading.
    std::vector<Task<Result<>>> tasks;
    for (const Move &move : *moves)
        tasks.push_back(putBrightness(move.to, move.scope));
    co_return co_await firstFailureOf(std::move(tasks));
}

} // namespace rackside::mctrl
