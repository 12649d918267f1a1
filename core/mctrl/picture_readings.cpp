// Each reading stands alone: one that fails costs its own value, and returns why.
#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/mctrl/picture.h"

#include <algorithm>

namespace rackside::mctrl {
constexpr std::array pictureRegisters{reg::blackout, reg::freeze, reg::pattern};

Task<Result<>> Picture::refresh()
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    Result<> done = co_await m_cabinets.findConfiguredPorts();
    // A controller with no cabinets still has an input to show.
    if (done)
        done = (co_await m_cabinets.findReferencePort(Priority::User)).outcome();
    for (const Register place : pictureRegisters) {
        if (!m_wall.endsFlow(done) && !m_state.uneven.contains(place))
            done = co_await comparePorts(place, Priority::User);
    }
    if (m_wall.endsFlow(done))
        co_return done;
    co_return co_await readState(Priority::User);
}

Task<bool> Picture::shows(Source source)
{
    // A switch takes a moment, in which the old input would still be read.
    const Known<quint8> &input = m_state.inputCode;
    if (!m_wall.isConnected() || input.wanted()
        || (input.confirmed() && m_state.source() != source))
        co_return false;
    const Result<> read = co_await readInput(Priority::User);
    co_return read &&input.confirmed() && m_state.source() == source;
}

Task<Result<>> Picture::readState(Priority priority)
{
    using Reader = std::function<Task<Result<>>(Priority)>;
    QList<Reader> readers{std::bind_front(&Picture::readInput, this),
                          std::bind_front(&Picture::readSignals, this)};
    if (m_state.referencePort()) {
        readers.append(std::bind_front(&Picture::readFlag, this, reg::blackout));
        readers.append(std::bind_front(&Picture::readFlag, this, reg::freeze));
        readers.append(std::bind_front(&Picture::readPattern, this));
    }
    for (const Port port : m_state.populatedPorts())
        readers.append(std::bind_front(&Picture::readLevels, this, port));
    if (priority == Priority::Poll)
        readers = m_wall.dueOf(readers);
    readers.append(std::bind_front(&Controller::readVersions, &m_wall));

    for (const Reader &reader : std::as_const(readers)) {
        if (const Result<> done = co_await reader(priority); m_wall.endsFlow(done))
            co_return done;
    }
    co_return Done{};
}

Task<Result<>> Picture::readInput(Priority priority)
{
    const Model model = *m_state.model;
    const Error untold =
        m_wall.error(ErrorCode::Unsupported, Tr::tr("This model does not report its input."));
    // Other families keep their input elsewhere.
    if (!model.isMctrl())
        co_return untold;
    // With one input there is no choice, and a real MSD300 reads FF.
    if (model.inputs.size() == 1) {
        m_wall.learn(m_state.inputCode, model.inputs.first().codes.first());
        co_return Done{};
    }
    const Result<QByteArray> code = co_await m_wall.readOptional(reg::input, priority);
    if (m_wall.endsFlow(code))
        co_return code.error();
    const std::optional<Source> source = code ? sourceFromCode(byteAt(*code, 0)) : std::nullopt;
    if (!source)
        co_return m_wall.doubt(m_state.inputCode, untold);
    const Input *input = model.input(*source);
    m_wall.learn(m_state.inputCode, input ? input->codes.first() : byteAt(*code, 0));
    co_return Done{};
}

Task<Result<>> Picture::readSignals(Priority priority)
{
    if (!m_state.model->isMctrl())
        co_return co_await readSockets(priority);
    Result<QByteArray> mask = co_await m_wall.readOptional(reg::signalMask, priority);
    if (mask && m_state.model->looksInverted(byteAt(*mask, 0)))
        mask = m_wall.statusError(Status::Invalid);
    if (mask) {
        m_wall.learn(m_state.signalMask, byteAt(*mask, 0));
        co_return Done{};
    }
    if (m_state.model->inputs.size() != 1)
        co_return m_wall.doubt(m_state.signalMask, mask.error());
    const Result<QByteArray> dvi = co_await m_wall.readOptional(reg::dviSignal, priority);
    if (!dvi)
        co_return m_wall.doubt(m_state.signalMask, dvi.error());
    m_wall.learn<quint8>(m_state.signalMask, byteAt(*dvi, 0) == 1 ? signalBits(Source::Dvi) : 0);
    co_return Done{};
}

Task<Result<>> Picture::readSockets(Priority priority)
{
    const std::optional<Register> place = m_state.model->socketsPlace;
    if (!place)
        co_return Done{};
    const Result<QByteArray> bytes = co_await m_wall.readOptional(*place, priority);
    if (!bytes)
        co_return m_wall.doubt(m_state.sockets, bytes.error());
    m_wall.learn(m_state.sockets, Socket::decodeAll(*bytes));
    co_return Done{};
}

// Reads from the first cabinet of a port, or for the whole wall from the first that answers.
Task<Result<QByteArray>> Picture::readPicture(Register place, Scope scope, Priority priority)
{
    Result<Port> port = scope.value_or(Port());
    if (!scope)
        port = co_await m_cabinets.findReferencePort(priority);
    if (!scope && m_state.uneven.contains(place))
        std::ignore = co_await comparePorts(place, priority);
    if (!port)
        co_return port.error();
    const Destination card{0, static_cast<quint8>(port->index()), 0};
    const Result<Controller::Reading> reading = co_await m_wall.read(place, priority, card);
    if (reading)
        co_return QByteArray(reading->bytes);
    if (!scope && m_state.referencePort().value_or(*port) != *port)
        co_return co_await readPicture(place, scope, priority);
    // Another port's cabinet stands in for a silent one. Levels are each port's own.
    const QList<Port> ports = m_state.populatedPorts();
    if (!scope && ports.size() > 1 && std::ranges::count(pictureRegisters, place) > 0
        && m_wall.ignores(place, card) && !m_wall.endsFlow(reading)
        && !m_state.flashed.contains(CabinetPlace{ports[1], 1}))
        co_return co_await readPicture(place, ports[1], priority);
    co_return reading.error();
}

// As after one port has lost its power. A cabinet that flashes or reads as ageing proves nothing.
Task<Result<>> Picture::comparePorts(Register place, Priority priority)
{
    const QList<Port> ports = m_state.populatedPorts();
    std::set<int> seen;
    int silences = 0; // After two, the rest would very likely only cost time.
    for (const Port port : ports.size() > 1 ? ports : QList<Port>()) {
        const CabinetPlace first{port, 1};
        if (silences == 2 || m_state.flashed.contains(first))
            continue;
        const Priority urgency = m_wall.ignores(place) ? Priority::Poll : priority;
        const Result<QByteArray> bytes = co_await readPicture(place, port, urgency);
        silences += m_wall.ignores(place, first.destination()) ? 1 : 0;
        if (m_wall.endsFlow(bytes))
            co_return bytes.error();
        if (bytes && place != reg::pattern)
            seen.insert(byteAt(*bytes, 0) != 0);
        else if (bytes && !isBlank(*bytes) && decodePattern(byteAt(*bytes, 0)) != Pattern::Ageing)
            seen.insert(static_cast<int>(decodePattern(byteAt(*bytes, 0))));
    }
    const bool wasUneven = m_state.uneven.removeAll(place) > 0;
    if (seen.size() > 1)
        m_state.uneven.append(place);
    if (wasUneven != (seen.size() > 1))
        Q_EMIT m_wall.stateChanged();
    co_return Done{};
}

// The brightness, with the gains where they can be read.
Task<Result<>> Picture::readLevels(Scope scope, Priority priority)
{
    const Result<> both = co_await readGains(scope, priority);
    if (both || both.failedWith(ErrorCode::Refused) || m_wall.endsFlow(both))
        co_return both;
    const Result<QByteArray> bytes = co_await readPicture(reg::brightness, scope, priority);
    if (!bytes)
        co_return m_wall.doubt(m_state.levels(scope).brightness, bytes.error());
    learnLevels(scope, *bytes);
    co_return Done{};
}

Task<Result<>> Picture::readGains(Scope scope, Priority priority)
{
    const Result<QByteArray> bytes = co_await readPicture(reg::levels, scope, priority);
    if (!bytes)
        co_return m_wall.doubt(m_state.levels(scope).gains, bytes.error());
    learnLevels(scope, *bytes);
    co_return Done{};
}

void Picture::learnLevels(Scope scope, const QByteArray &bytes)
{
    const Scope reference = m_state.referencePort();
    QList<Scope> speaksFor{scope};
    if (!scope || scope == reference)
        speaksFor = {Scope(), reference};
    for (const Scope &each : std::as_const(speaksFor)) {
        m_wall.learn(m_state.levels(each).brightness, static_cast<int>(byteAt(bytes, 0)));
        if (bytes.size() == reg::levels.size)
            m_wall.learn(m_state.levels(each).gains, Gains::decode(bytes.sliced(1)));
    }
}

Task<Result<>> Picture::readDisplayMode(Priority priority)
{
    if (!m_state.model->ownMode || !m_state.model->ownMode->mayBeRead)
        co_return Done{};
    const Result<QByteArray> code = co_await m_wall.readOptional(reg::displayMode, priority);
    const auto mode = static_cast<DisplayMode>(code ? byteAt(*code, 0) : 0);
    m_state.displayMode = code && mode <= DisplayMode::Black ? std::optional(mode) : std::nullopt;
    co_return code.outcome();
}

// Blackout or freeze. An MCTRL4K can also hold either in the controller itself.
Task<Result<>> Picture::readFlag(Register place, Priority priority)
{
    const bool isBlackout = place == reg::blackout;
    Known<bool> &known = isBlackout ? m_state.blackout : m_state.freeze;
    const Result<QByteArray> flag = co_await readPicture(place, {}, priority);
    if (!flag)
        co_return m_wall.doubt(known, flag.error());
    if (const Result<> mode = co_await readDisplayMode(priority); m_wall.endsFlow(mode))
        co_return mode;
    const bool heldByController =
        m_state.displayMode == (isBlackout ? DisplayMode::Black : DisplayMode::Frozen);
    m_wall.learn(known, byteAt(*flag, 0) != 0 || heldByController);
    co_return Done{};
}

Task<Result<>> Picture::readPattern(Priority priority)
{
    const Result<QByteArray> code = co_await readPicture(reg::pattern, {}, priority);
    if (!code)
        co_return m_wall.doubt(m_state.pattern, code.error());
    // A cabinet that is being located does not speak for the wall.
    const bool isBeingSet = m_state.pattern.certainty() == Certainty::Pending;
    if (!isBeingSet
        && m_state.flashed.contains(CabinetPlace{m_state.referencePort().value_or(Port()), 1}))
        co_return Done{};
    // Real cabinets read as ageing although nobody had set it. It counts only if we set it, or
    // they have been seen to say that there is none.
    const Pattern pattern = decodePattern(byteAt(*code, 0));
    m_believesAgeing |= pattern == Pattern::Off;
    const bool isOurs =
        m_state.pattern.wanted().value_or(m_state.pattern.last().value_or(Pattern::Off))
        == Pattern::Ageing;
    if (isBlank(*code) || (pattern == Pattern::Ageing && !m_believesAgeing && !isOurs)) {
        const bool wasKnown = m_state.pattern.last().has_value();
        m_state.pattern.forget();
        if (wasKnown)
            Q_EMIT m_wall.stateChanged();
        co_return m_wall.error(ErrorCode::Unsupported,
                               Tr::tr("The cabinets do not tell whether a test pattern is on."));
    }
    if (!isBeingSet && pattern != m_state.sentPattern)
        m_state.sentPattern =
            Pattern::Off; // Ours is over, and one that was only read is never sent.
    m_wall.learn(m_state.pattern, pattern);
    co_return Done{};
}

} // namespace rackside::mctrl
