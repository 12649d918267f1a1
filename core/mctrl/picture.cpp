#include "core/mctrl/picture.h"

#include "core/base/bytes.h"
#include "core/base/side_by_side.h"
#include "core/base/tr.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

constexpr int readBackTries = 6; // A switch takes a moment.
constexpr Milliseconds storeTimeout = 10s;
constexpr quint8 storeCode = 0x11;

// Each write is addressed as in the frames that are known to work on real units.
constexpr Destination everyCabinet{0, Destination::allPorts, Destination::allCards};
constexpr Destination everyController{Destination::allControllers, 0, 0};
constexpr Destination wholeCascade{Destination::allControllers, Destination::allPorts,
                                   Destination::allCards};

Destination levelDestination(Scope scope)
{
    if (scope)
        return {0, static_cast<quint8>(scope->index()), Destination::allCards};
    return wholeCascade;
}

QByteArray oneByte(int value)
{
    return {1, static_cast<char>(value)};
}

} // namespace

Claim Picture::claimOn(const Claim &claim, Scope scope)
{
    return scope ? claim.onPart(scope->number()) : claim;
}

template<typename T>
Task<Result<>> Picture::apply(Change<T> change)
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    begin(change);
    const Result<> sent = co_await send(change);
    co_return co_await prove(change, sent);
}

// Every begin() is paired with one prove().
template<typename T>
void Picture::begin(const Change<T> &change)
{
    change.known->begin(change.wanted);
    Q_EMIT m_wall.stateChanged();
}

template<typename T>
Task<Result<>> Picture::send(const Change<T> &change)
{
    Request request{.frame = {}, .priority = change.priority, .attempts = 2, .claim = change.claim};
    if (change.place == reg::brightness || change.place == reg::gains) {
        request.paceKey = QByteArray::number(change.place.address) + '/'
                          + QByteArray::number(change.destination.port);
        request.paceInterval = writeInterval;
    }
    if (change.place == reg::pattern && change.claim.check()) {
        m_state.sentPattern = decodePattern(byteAt(change.data, 0));
        m_cabinets.stopLocating();
    }
    return m_wall.write(change.place, change.destination, change.data, request);
}

template<typename T>
Task<Result<>> Picture::prove(Change<T> change, Result<> sent)
{
    // A write that was not acknowledged may have been obeyed all the same.
    const bool isWorthAsking =
        sent.wentUnanswered() && m_wall.isConnected()
        && change.claim.patience().value_or(1h) >= m_wall.timing().replyTimeout;
    Result<> done = isWorthAsking ? Result<>(Done{}) : sent;
    for (int tries = 1; done; ++tries) {
        done = change.claim.check();
        if (!done)
            break;
        done = co_await change.readBack(change.priority);
        if (!done)
            done = m_wall.unconfirmed(done.error());
        else if (change.known->last() == change.wanted && !m_state.uneven.contains(change.place))
            break;
        else if (tries == readBackTries && change.claim.check())
            done = m_wall.error(ErrorCode::Refused, change.refusal);
        else
            done = co_await m_wall.flows().sleep(m_wall.timing().replyTimeout / 6);
    }
    change.known->settle(done);
    Q_EMIT m_wall.stateChanged();
    co_return done;
}

// The first controller has had the frame that is known to work. No other can be read back.
template<typename T>
Task<Result<>> Picture::sendToCascade(Change<T> change)
{
    bool isDue = bool(change.claim.check());
    if (isDue)
        isDue = co_await m_cabinets.isCascade();
    if (!isDue)
        co_return Done{};
    change.destination = wholeCascade;
    const Result<> sent = co_await send(change);
    if (sent || sent.wasCalledOff())
        co_return sent;
    co_return m_wall.unconfirmed(m_wall.error(
        sent.error().code, Tr::tr("The other controllers of the cascade may not have followed. %1")
                               .arg(m_wall.sentenceOf(sent.error()))));
}

template<typename T>
Task<Result<>> Picture::sendOnly(Known<T> *sent, T value, Register place, quint8 code, Claim claim)
{
    sent->begin(value);
    Q_EMIT m_wall.stateChanged();
    const QByteArray data = oneByte(code).leftJustified(place.size, '\0');
    const Request request{.frame = {}, .attempts = 2, .claim = claim};
    Result<> done = co_await m_wall.write(place, {}, data, request);
    if (done.wentUnanswered() && m_wall.isConnected())
        done = m_wall.unconfirmed(done.error());
    // A preset has its own input, and with another input it is that preset no more.
    m_state.sentSource.forget();
    m_state.sentPreset.forget();
    if (done)
        sent->confirm(value);
    sent->settle(done);
    Q_EMIT m_wall.stateChanged();
    co_return done;
}

Task<Result<>> Picture::recallPreset(int number, Claim claim)
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    const std::optional<Register> place = m_state.model->presetPlace;
    if (!place) {
        co_return m_wall.error(ErrorCode::Unsupported,
                               Tr::tr("Rackside cannot recall presets on this controller (%1).")
                                   .arg(m_state.model->name));
    }
    co_return co_await sendOnly(&m_state.sentPreset, number, *place, number - 1, claim);
}

Task<Result<>> Picture::selectSource(Source source, Claim claim)
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    const Model model = *m_state.model;
    const Input *input = model.input(source);
    if (model.inputs.isEmpty()) {
        co_return m_wall.error(
            ErrorCode::Unsupported,
            Tr::tr("The inputs of this controller (%1) are not known. Switch it at its "
                   "front panel.")
                .arg(model.name));
    }
    if (!input) {
        QStringList keys;
        for (const Input &each : model.inputs)
            keys.append(sourceKey(each.source));
        co_return m_wall.error(ErrorCode::Unsupported,
                               Tr::tr("The %1 has no %2 input. It has: %3.")
                                   .arg(model.name, sourceName(source), keys.join(", ")));
    }
    if (!model.isMctrl())
        co_return co_await sendOnly(&m_state.sentSource, input->source, *model.inputPlace,
                                    input->codes.first(), claim);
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
            Tr::tr("The input did not change to %1. Check that the controller is not set to choose "
                   "its input automatically.")
                .arg(sourceName(source)),
            claim};
        done = co_await apply(change);
        if (!done.failedWith(ErrorCode::Refused))
            break;
    }
    co_return done;
}

Picture::Change<int> Picture::levelChange(int level, Scope scope, const Claim &claim)
{
    level = std::clamp(level, 0, m_wall.settings().highestLevel());
    const auto doubtPorts = [this, scope] {
        for (Levels &port : m_state.ports) {
            if (!scope)
                port.brightness.markStale();
        }
    };
    doubtPorts();
    // A port may also have been read while the write was waiting.
    const auto readBack = [this, scope, doubtPorts](Priority priority) {
        doubtPorts();
        return readLevels(scope, priority);
    };
    return {&m_state.levels(scope).brightness,
            level,
            reg::brightness,
            levelDestination(scope),
            oneByte(level),
            readBack,
            Tr::tr("The cabinets did not take the brightness. Check that no light sensor or other "
                   "program is setting it."),
            claimOn(claim, scope)};
}

Task<Result<>> Picture::putBrightness(int level, Scope scope, const Claim &claim)
{
    return apply(levelChange(level, scope, claim));
}

// A level on the way of a fade is not read back.
Task<Result<>> Picture::passThrough(int level, Scope scope, const Claim &claim)
{
    m_state.levels(scope).brightness.markStale();
    return send(levelChange(level, scope, claim));
}

Task<Result<>> Picture::putGains(Gains gains, Scope scope, const Claim &claim)
{
    for (Levels &port : m_state.ports) {
        if (!scope)
            port.gains.markStale();
    }
    return apply<Gains>(
        {&m_state.levels(scope).gains, gains, reg::gains, levelDestination(scope), gains.encode(),
         std::bind_front(&Picture::readGains, this, scope),
         Tr::tr(
             "The cabinets did not take the gains. Check that no other program is setting them."),
         claimOn(claim, scope)});
}

Task<Result<>> Picture::clearDisplayMode(Priority priority, Destination to)
{
    const std::optional<OwnMode> mode = m_state.model->ownMode;
    if (!mode)
        co_return Done{};
    const Request request{.frame = {},
                          .priority = priority,
                          .timeout = m_wall.timing().replyTimeout / 3,
                          .attempts = 2};
    co_return co_await m_wall.write(mode->place, to, mode->normal, request);
}

// Where the mode cannot be read, the acknowledgement is all there is. An MCTRL that does not know
// the command has no such mode.
Result<> Picture::withDisplayMode(const Result<> &done, const Result<> &cleared) const
{
    const bool hasNone = cleared.failedWith(ErrorCode::Unsupported) && m_state.model->isMctrl();
    if (!done || cleared || m_state.displayMode || hasNone)
        return done;
    return m_wall.unconfirmed(m_wall.error(ErrorCode::Unsupported, m_state.ownModeCaveat()));
}

Picture::Change<bool> Picture::flagChange(Register place, bool on, const Claim &claim)
{
    const bool isBlackout = place == reg::blackout;
    return {isBlackout ? &m_state.blackout : &m_state.freeze,
            on,
            place,
            everyCabinet,
            oneByte(on ? flagOn : 0),
            std::bind_front(&Picture::readFlag, this, place),
            isBlackout ? Tr::tr("The cabinets did not follow the blackout command. Try it again.")
                       : Tr::tr("The cabinets did not follow the freeze command. Try it again."),
            claim.on({isBlackout ? key::blackout : key::freeze}),
            isBlackout ? Priority::Urgent : Priority::User};
}

Task<Result<>> Picture::setFlag(Register place, bool on, Claim claim)
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    const Change<bool> change = flagChange(place, on, claim);
    begin(change);
    const Result<> sent = co_await send(change);
    // Ending a flag also ends its twin in the controller, unless that is seen to hold the other
    // one.
    Result<> cleared = Done{};
    bool clears = !on && claim.check();
    if (clears) {
        const DisplayMode other = place == reg::blackout ? DisplayMode::Frozen : DisplayMode::Black;
        std::ignore = co_await readDisplayMode(change.priority);
        clears = m_state.displayMode != other;
    }
    if (clears)
        cleared = co_await clearDisplayMode(change.priority);
    const Result<> spread = co_await sendToCascade(change);
    if (clears && claim.check() && m_state.isCascade(m_wall.settings()))
        std::ignore = co_await clearDisplayMode(change.priority, everyController);
    const Result<> done = co_await prove(change, sent);
    co_return withDisplayMode(done ? spread : done, cleared);
}

Task<Result<>> Picture::setBlackout(bool on, Claim claim)
{
    return setFlag(reg::blackout, on, std::move(claim));
}

Task<Result<>> Picture::setFreeze(bool on, Claim claim)
{
    return setFlag(reg::freeze, on, std::move(claim));
}

Picture::Change<Pattern> Picture::patternChange(Pattern pattern, const Claim &claim)
{
    return {&m_state.pattern,
            pattern,
            reg::pattern,
            everyCabinet,
            oneByte(static_cast<int>(pattern)),
            std::bind_front(&Picture::readPattern, this),
            Tr::tr("The cabinets did not take the test pattern. Try it again."),
            claim.on({key::pattern})};
}

Task<Result<>> Picture::setPattern(Pattern pattern, Claim claim)
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    const Change<Pattern> change = patternChange(pattern, claim);
    begin(change);
    const Result<> sent = co_await send(change);
    const Result<> spread = co_await sendToCascade(change);
    const Result<> done = co_await prove(change, sent);
    co_return done ? spread : done;
}

Task<Result<>> Picture::showNormal(Claim claim)
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    const Change<bool> freeze = flagChange(reg::freeze, false, claim);
    const Change<Pattern> pattern = patternChange(Pattern::Off, claim);
    const Change<bool> blackout = flagChange(reg::blackout, false, claim);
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

    const Result<> freezeSpread = co_await sendToCascade(freeze);
    std::ignore = co_await sendToCascade(otherOff);
    const Result<> patternSpread = co_await sendToCascade(pattern);
    if (m_state.isCascade(m_wall.settings()))
        std::ignore = co_await clearDisplayMode(Priority::User, everyController);
    const Result<> blackoutSpread = co_await sendToCascade(blackout);

    const Result<> blackoutDone = co_await prove(blackout, blackoutSent);
    const Result<> freezeDone = co_await prove(freeze, freezeSent);
    const Result<> patternDone = co_await prove(pattern, patternSent);
    const Result<> done = worstOf({freezeDone, patternDone, blackoutDone});
    const Result<> spread = worstOf({freezeSpread, patternSpread, blackoutSpread});
    co_return withDisplayMode(done ? spread : done, cleared);
}

Task<Result<>> Picture::storeToCabinets(Claim claim)
{
    const bool isCascade = co_await m_cabinets.isCascade();
    if (const Result<> calm = co_await m_cabinets.awaitFlashes(); !calm)
        co_return calm;
    const QByteArray data = oneByte(storeCode);
    const Request request{.frame = {}, .timeout = storeTimeout, .claim = claim};
    const Destination to = isCascade ? wholeCascade : everyCabinet; // As NovaLCT addresses it.
    const Result<> sent = co_await m_wall.write(reg::store, to, data, request);
    if (sent.wentUnanswered() && m_wall.isConnected())
        co_return m_wall.unconfirmed(sent.error());
    co_return sent;
}

} // namespace rackside::mctrl
