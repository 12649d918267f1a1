#include "core/base/bytes.h"
#include "core/mctrl/client.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

constexpr int readBackTries = 6; // A switch takes a moment.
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
            .mergeInterval = isLevel ? Client::writeInterval : 0ms};
}

// The outcome that says most: a refusal before a doubt, and that before a cancellation.
Result<> worstOf(const QList<Result<>> &outcomes)
{
    return *std::ranges::max_element(outcomes, {}, [](const Result<> &outcome) {
        if (outcome || outcome.failedWith(ErrorCode::Cancelled))
            return outcome ? 0 : 1;
        return outcome.failedWith(ErrorCode::Unconfirmed) ? 2 : 3;
    });
}

} // namespace

Task<Result<>> Client::write(Register place, Destination to, QByteArray data, Request request)
{
    const std::optional<Frame> frame = writeRequest(place, to, data);
    if (!frame)
        co_return error(ErrorCode::BadInput, tr("Rackside does not write to this register."));
    m_userIsBusyUntil = Clock::now() + timing().pollInterval;
    if (place == reg::pattern && to == everyCabinet) {
        m_sentPattern = decodePattern(byteAt(data, 0));
        stopLocating();
    }
    const Result<Frame> reply = co_await exchangePatiently(*frame, request);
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
    begin(change);
    const Result<> sent = co_await send(change);
    co_return co_await prove(change, sent);
}

// Every begin() is paired with one prove().
template<typename T>
void Client::begin(Change<T> &change)
{
    change.turn = ++turnOf(change.place, change.destination);
    change.known->begin(change.wanted);
    Q_EMIT stateChanged();
}

template<typename T>
Task<Result<>> Client::send(Change<T> change)
{
    if (isOvertaken(change))
        co_return FlowScope::cancelled();
    const Request request = mergedWrite(change.place, change.destination, change.priority);
    co_return co_await write(change.place, change.destination, change.data, request);
}

template<typename T>
Task<Result<>> Client::prove(Change<T> change, Result<> sent)
{
    // A write that was not acknowledged may have been obeyed all the same.
    Result<> done = sent.wentUnanswered() && isConnected() ? Result<>(Done{}) : sent;
    for (int tries = 1; done; ++tries) {
        if (isOvertaken(change)) {
            done = FlowScope::cancelled();
            break;
        }
        done = co_await change.readBack(change.priority);
        if (!done)
            done = unconfirmed(done.error());
        else if (change.known->last() == change.wanted)
            break;
        else if (tries == readBackTries && !isOvertaken(change))
            done = error(ErrorCode::Refused, change.refusal);
        else
            done = co_await flows().sleep(timing().replyTimeout / 6);
    }
    change.known->settle(done);
    Q_EMIT stateChanged();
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
    if (!model.canSwitch())
        co_return co_await readInput(Priority::User);
    Result<> done = Done{};
    for (const quint8 code : input->codes) {
        const Change<quint8> change{
            &m_state.inputCode,
            input->codes.first(),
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

Task<Result<>> Client::writeBrightness(int level, Scope scope)
{
    const Destination to = levelDestination(scope);
    return write(reg::brightness, to, oneByte(std::min(level, m_settings.ceiling)),
                 mergedWrite(reg::brightness, to, Priority::User));
}

Task<Result<>> Client::putBrightness(int level, Scope scope)
{
    if (const Result<> usable = checkScope(scope); !usable)
        co_return usable;
    level = std::clamp(level, 0, m_settings.ceiling);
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
        std::bind_front(&Client::readGains, this, scope),
        tr("The cabinets did not take the gains. Check that no other program is setting them.")};
    co_return co_await apply(change);
}

Task<Result<>> Client::clearDisplayMode(Priority priority)
{
    if (!m_state.model->hasDisplayMode)
        co_return Done{};
    const QByteArray data = oneByte(static_cast<int>(DisplayMode::Normal));
    const Request request{
        .frame = {}, .priority = priority, .timeout = timing().replyTimeout / 3, .attempts = 2};
    co_return co_await write(reg::displayMode, {}, data, request);
}

// Where the mode cannot be read, the acknowledgement is all there is. One that does not know the
// command has no such mode.
Result<> Client::withDisplayMode(const Result<> &done, const Result<> &cleared) const
{
    if (!done || cleared || m_state.displayMode || cleared.failedWith(ErrorCode::Unsupported))
        return done;
    return unconfirmed(error(ErrorCode::Unsupported, m_state.pictureCaveat()));
}

Client::Change<bool> Client::flagChange(Register place, bool on)
{
    const bool isBlackout = place == reg::blackout;
    return {isBlackout ? &m_state.blackout : &m_state.freeze,
            on,
            place,
            everyCabinet,
            oneByte(on ? flagOn : 0),
            std::bind_front(&Client::readFlag, this, place),
            isBlackout ? tr("The cabinets did not follow the blackout command. Try it again.")
                       : tr("The cabinets did not follow the freeze command. Try it again."),
            isBlackout ? Priority::Urgent : Priority::User};
}

Task<Result<>> Client::setFlag(Register place, bool on)
{
    if (!isConnected())
        co_return notConnected();
    Change<bool> change = flagChange(place, on);
    begin(change);
    const Result<> sent = co_await send(change);
    // Ending a flag also ends its twin in an MCTRL4K, unless that is seen to hold the other one.
    Result<> cleared = Done{};
    if (!on && !isOvertaken(change)) {
        const DisplayMode other = place == reg::blackout ? DisplayMode::Frozen : DisplayMode::Black;
        std::ignore = co_await readDisplayMode(change.priority);
        if (m_state.displayMode != other)
            cleared = co_await clearDisplayMode(change.priority);
    }
    const Result<> done = co_await prove(change, sent);
    co_return withDisplayMode(done, cleared);
}

Task<Result<>> Client::setBlackout(bool on)
{
    return setFlag(reg::blackout, on);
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
    return setFlag(reg::freeze, on);
}

Client::Change<Pattern> Client::patternChange(Pattern pattern)
{
    return {&m_state.pattern,
            pattern,
            reg::pattern,
            everyCabinet,
            oneByte(static_cast<int>(pattern)),
            std::bind_front(&Client::readPattern, this),
            tr("The cabinets did not take the test pattern. Try it again.")};
}

Task<Result<>> Client::setPattern(Pattern pattern)
{
    return apply(patternChange(pattern));
}

Task<Result<>> Client::showNormal()
{
    if (!isConnected())
        co_return notConnected();
    // Whatever the user switches on while this runs is newer, and stays on.
    Change<bool> freeze = flagChange(reg::freeze, false);
    Change<Pattern> pattern = patternChange(Pattern::Off);
    Change<bool> blackout = flagChange(reg::blackout, false);
    begin(freeze);
    begin(pattern);
    begin(blackout);
    // Cards differ in which code means "off", so both are sent, as the vendor's program does.
    Change<Pattern> otherOff = pattern;
    otherOff.data = oneByte(otherPatternOff);

    const Result<> freezeSent = co_await send(freeze);
    std::ignore = co_await send(otherOff);
    const Result<> patternSent = co_await send(pattern);
    const Result<> cleared = co_await clearDisplayMode(Priority::User);
    // Blackout ends last, so that the audience sees no pattern.
    const Result<> blackoutSent = co_await send(blackout);

    const Result<> blackoutDone = co_await prove(blackout, blackoutSent);
    const Result<> freezeDone = co_await prove(freeze, freezeSent);
    const Result<> patternDone = co_await prove(pattern, patternSent);
    co_return withDisplayMode(worstOf({freezeDone, patternDone, blackoutDone}), cleared);
}

Task<Result<>> Client::storeToCabinets()
{
    if (const Result<> calm = co_await awaitFlashes(); !calm)
        co_return calm;
    const QByteArray data = oneByte(storeCode);
    const Request request{.frame = {}, .timeout = storeTimeout};
    const Result<> sent = co_await write(reg::store, everyCabinet, data, request);
    if (sent.wentUnanswered() && isConnected())
        co_return unconfirmed(sent.error());
    co_return sent;
}

} // namespace rackside::mctrl
