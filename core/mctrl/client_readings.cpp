// Each reading stands alone: one that fails costs its own value, and returns why.
#include "core/base/bytes.h"
#include "core/mctrl/client.h"

namespace rackside::mctrl {
namespace {

QString dottedVersion(const QByteArray &bytes)
{
    QStringList parts;
    for (const char byte : bytes)
        parts.append(QString::number(static_cast<quint8>(byte)));
    return parts.join('.');
}

} // namespace

Task<Result<>> Client::refresh()
{
    if (!isConnected())
        co_return notConnected();
    // A controller with no cabinets still has an input to show.
    const Result<Port> reference = co_await findReferencePort(Priority::User);
    if (endsFlow(reference))
        co_return reference.error();
    co_return co_await readState(Priority::User);
}

// Fails only with the link.
Task<Result<>> Client::readState(Priority priority)
{
    using Reader = std::function<Task<Result<>>(Priority)>;
    QList<Reader> readers{std::bind_front(&Client::readInput, this),
                          std::bind_front(&Client::readSignals, this)};
    if (m_state.referencePort()) {
        readers.append(std::bind_front(&Client::readFlag, this, reg::blackout));
        readers.append(std::bind_front(&Client::readFlag, this, reg::freeze));
        readers.append(std::bind_front(&Client::readPattern, this));
    }
    for (const Port port : m_state.populatedPorts())
        readers.append(std::bind_front(&Client::readLevels, this, port));
    if (priority == Priority::Poll)
        readers = dueOf(readers);
    if (!m_versionsRead)
        readers.append(std::bind_front(&Client::readVersions, this));

    for (const Reader &reader : std::as_const(readers)) {
        if (const Result<> done = co_await reader(priority); endsFlow(done))
            co_return done;
    }
    co_return Done{};
}

Task<Result<>> Client::readVersions(Priority priority)
{
    const Result<QByteArray> firmware = co_await readOptional(reg::firmware, priority);
    const Result<QByteArray> serial = co_await readOptional(reg::serialNumber, priority);
    if (endsFlow(firmware) || endsFlow(serial))
        co_return endsFlow(serial) ? serial.outcome() : firmware.outcome();
    const auto tells = [](const Result<QByteArray> &bytes) {
        return bytes && byteSum(*bytes) != 0;
    };
    m_state.firmware = tells(firmware) ? dottedVersion(*firmware) : QString();
    m_state.serialNumber =
        tells(serial) ? QString::fromLatin1(serial->toHex().toUpper()) : QString();
    m_versionsRead = true;
    Q_EMIT stateChanged();
    co_return Done{};
}

Task<Result<>> Client::readInput(Priority priority)
{
    const Model model = *m_state.model;
    const Error untold = error(ErrorCode::Unsupported, tr("It does not tell which input is on."));
    // Other families keep their input elsewhere.
    if (!model.isKnown)
        co_return untold;
    // With one input there is no choice, and a real MSD300 reads FF.
    if (model.inputs.size() == 1) {
        learn(m_state.inputCode, model.inputs.first().codes.first());
        co_return Done{};
    }
    const Result<QByteArray> code = co_await readOptional(reg::input, priority);
    if (endsFlow(code))
        co_return code.error();
    const std::optional<Source> source = code ? sourceFromCode(byteAt(*code, 0)) : std::nullopt;
    if (!source)
        co_return doubt(m_state.inputCode, untold);
    const Input *input = model.input(*source);
    learn(m_state.inputCode, input ? input->codes.first() : byteAt(*code, 0));
    co_return Done{};
}

Task<Result<>> Client::readSignals(Priority priority)
{
    if (!m_state.model->isKnown)
        co_return Done{};
    Result<QByteArray> mask = co_await readOptional(reg::signalMask, priority);
    if (mask && m_state.model->looksInverted(byteAt(*mask, 0)))
        mask = statusError(Status::Invalid);
    if (mask) {
        learn(m_state.signalMask, byteAt(*mask, 0));
        co_return Done{};
    }
    if (m_state.model->inputs.size() != 1)
        co_return doubt(m_state.signalMask, mask.error());
    const Result<QByteArray> dvi = co_await readOptional(reg::dviSignal, priority);
    if (!dvi)
        co_return doubt(m_state.signalMask, dvi.error());
    learn<quint8>(m_state.signalMask, byteAt(*dvi, 0) == 1 ? signalBits(Source::Dvi) : 0);
    co_return Done{};
}

// Reads from the first cabinet of a port, or for the whole wall from the first that answers.
Task<Result<QByteArray>> Client::readPicture(Register place, Scope scope, Priority priority)
{
    Result<Port> port = scope.value_or(Port());
    if (!scope)
        port = co_await findReferencePort(priority);
    if (!port)
        co_return port.error();
    const Destination card{0, static_cast<quint8>(port->index()), 0};
    const Result<Reading> reading = co_await read(place, priority, card);
    if (reading)
        co_return QByteArray(reading->bytes);
    if (!scope && m_state.referencePort().value_or(*port) != *port)
        co_return co_await readPicture(place, scope, priority);
    co_return reading.error();
}

// The brightness, with the gains where they can be read.
Task<Result<>> Client::readLevels(Scope scope, Priority priority)
{
    const Result<> both = co_await readGains(scope, priority);
    if (both || both.failedWith(ErrorCode::Refused) || endsFlow(both))
        co_return both;
    const Result<QByteArray> bytes = co_await readPicture(reg::brightness, scope, priority);
    if (!bytes)
        co_return doubt(levelsOf(scope).brightness, bytes.error());
    learnLevels(scope, *bytes);
    co_return Done{};
}

Task<Result<>> Client::readGains(Scope scope, Priority priority)
{
    const Result<QByteArray> bytes = co_await readPicture(reg::levels, scope, priority);
    if (!bytes)
        co_return doubt(levelsOf(scope).gains, bytes.error());
    learnLevels(scope, *bytes);
    co_return Done{};
}

void Client::learnLevels(Scope scope, const QByteArray &bytes)
{
    const Scope reference = m_state.referencePort();
    QList<Scope> speaksFor{scope};
    if (!scope || scope == reference)
        speaksFor = {Scope(), reference};
    for (const Scope &each : std::as_const(speaksFor)) {
        learn(levelsOf(each).brightness, static_cast<int>(byteAt(bytes, 0)));
        if (bytes.size() == reg::levels.size)
            learn(levelsOf(each).gains, Gains::decode(bytes.sliced(1)));
    }
}

Task<Result<>> Client::readDisplayMode(Priority priority)
{
    if (!m_state.model->hasDisplayMode)
        co_return Done{};
    const Result<QByteArray> code = co_await readOptional(reg::displayMode, priority);
    const auto mode = static_cast<DisplayMode>(code ? byteAt(*code, 0) : 0);
    m_state.displayMode = code && mode <= DisplayMode::Black ? std::optional(mode) : std::nullopt;
    co_return code.outcome();
}

// Blackout or freeze. An MCTRL4K can also hold either in the controller itself.
Task<Result<>> Client::readFlag(Register place, Priority priority)
{
    const bool isBlackout = place == reg::blackout;
    Known<bool> &known = isBlackout ? m_state.blackout : m_state.freeze;
    const Result<QByteArray> flag = co_await readPicture(place, {}, priority);
    if (!flag)
        co_return doubt(known, flag.error());
    if (const Result<> mode = co_await readDisplayMode(priority); endsFlow(mode))
        co_return mode;
    const bool heldByController =
        m_state.displayMode == (isBlackout ? DisplayMode::Black : DisplayMode::Frozen);
    learn(known, byteAt(*flag, 0) != 0 || heldByController);
    co_return Done{};
}

Task<Result<>> Client::readPattern(Priority priority)
{
    const Result<QByteArray> code = co_await readPicture(reg::pattern, {}, priority);
    if (!code)
        co_return doubt(m_state.pattern, code.error());
    // A cabinet that is being located does not speak for the wall.
    const bool isBeingSet = m_state.pattern.certainty() == Certainty::Pending;
    if (!isBeingSet
        && m_flashed.contains(CabinetPlace{m_state.referencePort().value_or(Port()), 1}))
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
            Q_EMIT stateChanged();
        co_return error(ErrorCode::Unsupported,
                        tr("The cabinets do not tell whether a test pattern is on."));
    }
    if (!isBeingSet && pattern != m_sentPattern)
        m_sentPattern = Pattern::Off; // Ours is over, and one that was only read is never sent.
    learn(m_state.pattern, pattern);
    co_return Done{};
}

} // namespace rackside::mctrl
