#include "core/mctrl/client.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

constexpr Milliseconds writeInterval = 50ms; // Twenty a second, for a slider or a fade.
constexpr int readBackTries = 3;             // A switch takes a moment.
constexpr Milliseconds storeTimeout = 10s;
constexpr quint8 storeCode = 0x11;

// Each write is addressed as in the frames that are known to work on real units.
constexpr Destination everyCabinet{0, Destination::allPorts, Destination::allCards};
constexpr Destination everyController{Destination::allControllers, 0, 0};

Destination levelDestination(Scope scope)
{
    if (scope)
        return {0, static_cast<quint8>(scope->index()), Destination::allCards};
    return {Destination::allControllers, Destination::allPorts, Destination::allCards};
}

QByteArray oneByte(int value)
{
    return {1, static_cast<char>(value)};
}

Request mergedWrite(const Register &place, const Destination &to, Priority priority)
{
    const bool isLevel = place == reg::brightness || place == reg::gains;
    return {.frame = {},
            .priority = priority,
            .attempts = 2,
            .mergeKey = QByteArray::number(place.address) + '/' + QByteArray::number(to.port),
            .mergeInterval = isLevel ? writeInterval : 0ms};
}

} // namespace

Task<Result<>> Client::write(Register place, Destination to, QByteArray data, Request request)
{
    const std::optional<Frame> frame = writeRequest(place, to, data);
    if (!frame)
        co_return error(ErrorCode::BadInput, tr("Rackside does not write to this register."));
    m_userIsBusyUntil = Clock::now() + timing().pollInterval;
    const Result<Frame> reply = co_await exchange(*frame, request);
    if (reply && reply->status != Status::Done)
        co_return statusError(reply->status);
    co_return reply.outcome();
}

quint64 &Client::turnOf(const Register &place, const Destination &destination)
{
    return m_turns[{place.address, destination.port}];
}

template<typename T>
Task<Result<>> Client::apply(Change<T> change)
{
    if (!isConnected())
        co_return notConnected();
    const quint64 turn = ++turnOf(change.place, change.destination);
    change.known->begin(change.wanted);
    Q_EMIT stateChanged();

    const Result<> done = co_await writeAndProve(change, turn);
    change.known->settle(done);
    Q_EMIT stateChanged();
    co_return done;
}

template<typename T>
Task<Result<>> Client::writeAndProve(Change<T> change, quint64 turn)
{
    const Request request = mergedWrite(change.place, change.destination, change.priority);
    Result<> done = co_await write(change.place, change.destination, change.data, request);
    for (int tries = 1; done; ++tries) {
        if (turn != turnOf(change.place, change.destination))
            co_return FlowScope::cancelled();
        done = co_await change.readBack(change.priority);
        if (!done || change.known->last() == change.wanted)
            break;
        if (tries == readBackTries && turn == turnOf(change.place, change.destination))
            co_return error(ErrorCode::Refused, change.refusal);
        done = co_await flows().sleep(timing().replyTimeout / 6);
    }
    co_return done;
}

Task<Result<>> Client::selectSource(Source source)
{
    if (!isConnected())
        co_return notConnected();
    const Model model = *m_state.model;
    const Input *input = model.input(source);
    if (model.inputs.isEmpty()) {
        co_return error(ErrorCode::Unsupported,
                        tr("The inputs of this controller (%1) are not known. Switch it at its "
                           "front panel.")
                            .arg(model.name));
    }
    if (!input) {
        co_return error(ErrorCode::Unsupported,
                        tr("An %1 has no %2 input.").arg(model.name, sourceName(source)));
    }
    Result<> done = Done{};
    for (const quint8 code : input->codes) {
        const Change<quint8> change{
            &m_state.inputCode,
            code,
            reg::input,
            everyController,
            oneByte(code),
            [this](Priority priority) { return readInput(priority); },
            tr("The input did not change to %1. Check that the controller is not set to choose "
               "its input automatically.")
                .arg(sourceName(source))};
        done = co_await apply(change);
        if (!done.failedWith(ErrorCode::Refused))
            break;
    }
    co_return done;
}

Result<> Client::checkScope(Scope scope) const
{
    if (!isConnected())
        return notConnected();
    if (scope && scope->index() >= m_state.model->ports) {
        return error(ErrorCode::Unsupported,
                     tr("An %1 has no port %2.").arg(m_state.model->name).arg(scope->number()));
    }
    return Done{};
}

Task<Result<>> Client::setBrightness(int level, Scope scope)
{
    if (const Result<> usable = checkScope(scope); !usable)
        co_return usable;
    level = std::clamp(level, 0, m_settings.ceiling);
    ++m_fadeTurn;
    for (Levels &port : m_state.ports) {
        if (!scope)
            port.brightness.markStale();
    }
    const Change<int> change{
        &levelsOf(scope).brightness,
        level,
        reg::brightness,
        levelDestination(scope),
        oneByte(level),
        [this, scope](Priority priority) { return readLevels(scope, priority); },
        tr("The cabinets did not take the brightness. Check that no light sensor or other "
           "program is setting it.")};
    co_return co_await apply(change);
}

Task<Result<int>> Client::presentBrightness(Scope scope)
{
    if (const Result<> usable = checkScope(scope); !usable)
        co_return usable.error();
    const Known<int> &brightness = levels(scope).brightness;
    if (brightness.certainty() == Certainty::Pending)
        co_return *brightness.wanted();
    if (const Result<> done = co_await readLevels(scope, Priority::User); !done)
        co_return done.error();
    // Another step may have begun during the reading.
    co_return brightness.wanted().value_or(*brightness.last());
}

Task<Result<>> Client::fadeBrightness(int level, Milliseconds duration, Scope scope)
{
    if (const Result<> usable = checkScope(scope); !usable)
        co_return usable;
    const quint64 turn = ++m_fadeTurn;
    Known<int> &brightness = levelsOf(scope).brightness;
    level = std::clamp(level, 0, m_settings.ceiling);
    brightness.begin(level);
    Q_EMIT stateChanged();

    Result<> done = co_await readLevels(scope, Priority::User);
    const int from = brightness.last().value_or(level);
    const Destination to = levelDestination(scope);
    const Clock::time_point start = Clock::now();
    while (done && turn == m_fadeTurn && Clock::now() - start < duration) {
        const double share = std::chrono::duration<double>(Clock::now() - start) / duration;
        const int step = std::min(from + qRound((level - from) * share), m_settings.ceiling);
        const QByteArray data = oneByte(step);
        const Request request = mergedWrite(reg::brightness, to, Priority::User);
        done = co_await write(reg::brightness, to, data, request);
        // Rests outside the queue, so that polls get their turn.
        if (done)
            done = co_await flows().sleep(writeInterval);
    }
    brightness.finish();
    brightness.markStale();
    Q_EMIT stateChanged();
    if (!done)
        co_return done;
    if (turn != m_fadeTurn)
        co_return FlowScope::cancelled();
    co_return co_await setBrightness(level, scope);
}

Task<Result<>> Client::setGains(Gains gains, Scope scope)
{
    if (const Result<> usable = checkScope(scope); !usable)
        co_return usable;
    const Change<Gains> change{
        &levelsOf(scope).gains,
        gains,
        reg::gains,
        levelDestination(scope),
        gains.encode(),
        [this, scope](Priority priority) { return readLevels(scope, priority); },
        tr("The cabinets did not take the gains. Check that no other program is setting them.")};
    co_return co_await apply(change);
}

Task<Result<>> Client::clearDisplayMode(Priority priority)
{
    const QByteArray data = oneByte(static_cast<int>(DisplayMode::Normal));
    const Request request{.frame = {}, .priority = priority, .attempts = 2};
    co_return co_await write(reg::displayMode, {}, data, request);
}

Task<Result<>> Client::setFlag(Register place, bool on, Priority priority)
{
    const bool isBlackout = place == reg::blackout;
    // Ending a flag also ends its twin in an MCTRL4K, once the reading shows that it is set.
    const auto readBack = std::bind_front(&Client::readFlagAfterWrite, this, place, on);
    const Change<bool> change{
        isBlackout ? &m_state.blackout : &m_state.freeze,
        on,
        place,
        everyCabinet,
        oneByte(on ? flagOn : 0),
        readBack,
        isBlackout ? tr("The cabinets did not follow the blackout command. Try it again.")
                   : tr("The cabinets did not follow the freeze command. Try it again."),
        priority};
    co_return co_await apply(change);
}

Task<Result<>> Client::readFlagAfterWrite(Register place, bool on, Priority priority)
{
    const DisplayMode twin = place == reg::blackout ? DisplayMode::Black : DisplayMode::Frozen;
    Result<> done = co_await readFlag(place, priority);
    if (!done || on || m_displayMode != twin)
        co_return done;
    done = co_await clearDisplayMode(priority);
    if (done)
        done = co_await readFlag(place, priority);
    co_return done;
}

Task<Result<>> Client::setBlackout(bool on)
{
    return setFlag(reg::blackout, on, Priority::Urgent);
}

quint64 Client::blackoutTurn()
{
    return turnOf(reg::blackout, everyCabinet);
}

Task<Result<>> Client::setBlackoutUnlessOvertaken(bool on, quint64 turn)
{
    if (turn != blackoutTurn())
        co_return FlowScope::cancelled();
    co_return co_await setBlackout(on);
}

Task<Result<>> Client::setFreeze(bool on)
{
    return setFlag(reg::freeze, on, Priority::User);
}

Task<Result<>> Client::setPattern(Pattern pattern)
{
    const Change<Pattern> change{&m_state.pattern,
                                 pattern,
                                 reg::pattern,
                                 everyCabinet,
                                 oneByte(static_cast<int>(pattern)),
                                 [this](Priority priority) { return readPattern(priority); },
                                 tr("The cabinets did not take the test pattern. Try it again.")};
    co_return co_await apply(change);
}

Task<Result<>> Client::showNormal()
{
    // Blackout ends last, so that the audience sees no pattern. Whatever the user switches on
    // while this runs is newer, and stays on.
    const quint64 patternTurn = turnOf(reg::pattern, everyCabinet);
    const quint64 blackoutBefore = blackoutTurn();
    const auto patternIsOurs = [&] { return patternTurn == turnOf(reg::pattern, everyCabinet); };

    Result<> done = co_await setFreeze(false);
    if (done && patternIsOurs()) {
        // Cards differ in which code means "off", so both are sent, as the vendor's program does.
        const QByteArray data = oneByte(otherPatternOff);
        const Request request = mergedWrite(reg::pattern, everyCabinet, Priority::User);
        done = co_await write(reg::pattern, everyCabinet, data, request);
    }
    if (done && patternIsOurs())
        done = co_await setPattern(Pattern::Off);
    if (done && m_state.model->hasDisplayMode)
        done = co_await clearDisplayMode(Priority::User);
    if (!done)
        co_return done;
    co_return co_await setBlackoutUnlessOvertaken(false, blackoutBefore);
}

Task<Result<>> Client::storeToCabinets()
{
    const QByteArray data = oneByte(storeCode);
    const Request request{.frame = {}, .timeout = storeTimeout};
    co_return co_await write(reg::store, everyCabinet, data, request);
}

} // namespace rackside::mctrl
