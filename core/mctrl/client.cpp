#include "core/mctrl/client.h"

#include "core/base/bytes.h"
#include "core/link/tcp_link.h"

namespace rackside::mctrl {
namespace {

// The answer "no card" alone can take half a second.
constexpr Timing wallTiming{.replyTimeout = 1500ms, .silencesUntilDead = 2};

// A rival program takes the connection back every 9 to 35 seconds.
constexpr qsizetype suspiciousResets = 3;
constexpr Clock::duration resetMemory = 3min;

QString dottedVersion(const QByteArray &bytes)
{
    QStringList parts;
    for (const char byte : bytes)
        parts.append(QString::number(static_cast<quint8>(byte)));
    return parts.join('.');
}

} // namespace

Client::Client(QString name, std::unique_ptr<Link> link)
    : LinkedDevice(std::move(name), std::move(link), scanReply, wallTiming)
{}

Client::~Client()
{
    shutDown();
}

LinkDefaults Client::linkDefaults()
{
    return {{115200, 1048576}, tcpPort};
}

void Client::applySettings(const QJsonObject &settings)
{
    m_settings = Settings::fromJson(settings);
    Q_EMIT stateChanged();
}

QString Client::identity() const
{
    return m_state.model ? m_state.model->name : QString();
}

QString Client::warning() const
{
    const QString faults = isConnected() ? m_state.cabinetFaults(m_settings) : QString();
    return faults.isEmpty() ? faults : tr("Cabinets: %1").arg(faults);
}

const Levels &Client::levels(Scope scope) const
{
    return scope ? m_state.ports[scope->index()] : m_state.wall;
}

QString Client::describe(const QByteArray &frame, Direction /*direction*/) const
{
    return mctrl::describe(decodeUnchecked(frame).value_or(Frame{}));
}

QString Client::silenceAdvice() const
{
    return tr("Check the controller's power, cable and address, and close NovaLCT and SmartLCT.");
}

Error Client::explainLoss(const Error &cause)
{
    const Clock::time_point now = Clock::now();
    m_resets.removeIf([now](Clock::time_point reset) { return now - reset > resetMemory; });
    // Only a connection that was up can have been taken away.
    const bool wasUp = isConnected() || outstanding();
    if (!wasUp || !qobject_cast<TcpLink *>(&link()))
        return cause;
    m_resets.append(now);
    if (m_resets.size() < suspiciousResets)
        return cause;
    return {ErrorCode::Busy,
            tr("The connection keeps being reset. The controller serves one program at a time, "
               "and the background service of NovaLCT or SmartLCT (\"Mars\") stays on after "
               "their window closes. Stop it on every computer, or press Disconnect to give way.")};
}

Milliseconds Client::retryDelay() const
{
    return m_resets.size() >= suspiciousResets ? 4 * timing().longestRetry : Device::retryDelay();
}

Task<Result<Frame>> Client::exchange(Frame frame, Request request)
{
    frame.sequence = ++m_sequence;
    request.frame = encode(frame);
    request.isReply = [frame](const QByteArray &bytes) {
        const std::optional<Frame> reply = decodeUnchecked(bytes);
        return reply && answers(*reply, frame);
    };
    const Pending<QByteArray> asked = ask(std::move(request));
    const Result<QByteArray> reply = co_await asked;
    if (!reply)
        co_return reply.error();
    co_return *decodeUnchecked(*reply);
}

Task<Result<QByteArray>> Client::read(Register place, Priority priority, Destination from)
{
    const Frame frame = readRequest(place, from);
    const Request request{.frame = {}, .priority = priority, .attempts = 2};
    const Result<Frame> reply = co_await exchange(frame, request);
    if (!reply)
        co_return reply.error();
    if (reply->status != Status::Done)
        co_return statusError(reply->status);
    co_return reply->data;
}

Error Client::statusError(Status status) const
{
    switch (status) {
    case Status::NoCard:
        return error(ErrorCode::Refused,
                     tr("No cabinet answered. Check the cabinets' power and data cables."));
    case Status::BadRequestSum:
        return error(ErrorCode::BadReply,
                     tr("The command arrived damaged. Check the cable and try again."));
    case Status::BadReplySum:
        return error(ErrorCode::BadReply,
                     tr("A cabinet's answer arrived damaged. Check the cabinets' data cables."));
    case Status::Invalid:
        return error(ErrorCode::Unsupported, tr("This controller does not know the command."));
    default:
        return error(
            ErrorCode::Refused,
            tr("The controller refused the command with status %1.").arg(static_cast<int>(status)));
    }
}

// Yields no bytes if this controller lacks the register, which some show by silence.
Task<Result<QByteArray>> Client::readOptional(Register place, Priority priority)
{
    if (m_unanswered.contains(place))
        co_return QByteArray();
    const Frame frame = readRequest(place, {});
    const Request request{.frame = {},
                          .priority = priority,
                          .timeout = timing().replyTimeout / 3,
                          .attempts = 2,
                          .silenceIsNormal = true};
    const Result<Frame> reply = co_await exchange(frame, request);
    if (reply && reply->status == Status::Done)
        co_return reply->data;
    if (!reply && !reply.wentUnanswered())
        co_return reply.error();
    // Silence may also be a dead link, which the next line tells apart.
    if (const Result<QByteArray> alive = co_await read(reg::modelId, priority); !alive)
        co_return alive.error();
    m_unanswered.append(place);
    co_return QByteArray();
}

Task<Result<>> Client::identify()
{
    const Result<QByteArray> bytes = co_await read(reg::modelId, Priority::Poll);
    if (!bytes)
        co_return bytes.error();
    const quint16 id = ByteReader(*bytes, ByteOrder::Little).u16();
    if (m_state.model && m_state.model->id != id)
        m_state.cabinets = {};
    m_state.model = Model::fromId(id);
    m_state.firmware.clear();
    m_state.cabinetsCounted = false;
    m_unanswered.clear();
    co_return Done{};
}

void Client::onConnected()
{
    LinkedDevice::onConnected();
    if (followsState()) {
        poll();
        watchCabinets();
    }
}

Task<Result<>> Client::ping()
{
    const Result<QByteArray> id = co_await read(reg::modelId, Priority::User);
    co_return id.outcome();
}

Task<Result<>> Client::poll()
{
    const Result<QByteArray> id = co_await read(reg::modelId, Priority::Poll);
    if (!id || !followsState())
        co_return id.outcome();
    co_return co_await readState(Priority::Poll);
}

Task<Result<>> Client::refresh()
{
    if (!isConnected())
        co_return notConnected();
    // A controller with no cabinets still has an input to show.
    const Result<Port> reference = co_await findReferencePort(Priority::User);
    if (!reference && !reference.failedWith(ErrorCode::Refused))
        co_return reference.error();
    co_return co_await readState(Priority::User);
}

Task<Result<>> Client::readState(Priority priority)
{
    Result<> done = co_await readInput(priority);
    if (done && m_state.referencePort()) {
        done = co_await readFlag(reg::blackout, priority);
        if (done)
            done = co_await readFlag(reg::freeze, priority);
        if (done)
            done = co_await readPattern(priority);
    }
    const QList<Port> ports = m_state.populatedPorts();
    for (const Port port : ports) {
        if (done)
            done = co_await readLevels(port, priority);
    }
    if (done && m_state.firmware.isEmpty())
        done = co_await readVersions(priority);
    co_return done;
}

Task<Result<>> Client::readVersions(Priority priority)
{
    const Result<QByteArray> firmware = co_await readOptional(reg::firmware, priority);
    if (!firmware)
        co_return firmware.error();
    const Result<QByteArray> serial = co_await readOptional(reg::serialNumber, priority);
    if (!serial)
        co_return serial.error();
    m_state.serialNumber = QString::fromLatin1(serial->toHex().toUpper());
    m_state.firmware = dottedVersion(*firmware);
    if (!firmware->isEmpty())
        Q_EMIT stateChanged();
    co_return Done{};
}

Task<Result<>> Client::readInput(Priority priority)
{
    // Other families keep their input elsewhere, and may answer with leftover bytes here.
    if (!m_state.model->isKnown)
        co_return Done{};
    const Result<QByteArray> code = co_await readOptional(reg::input, priority);
    if (!code)
        co_return code.error();
    if (!code->isEmpty())
        learn(m_state.inputCode, byteAt(*code, 0));
    const Result<QByteArray> mask = co_await readOptional(reg::signalMask, priority);
    if (!mask)
        co_return mask.error();
    if (!mask->isEmpty())
        learn(m_state.signalMask, byteAt(*mask, 0));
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
    const Frame frame = readRequest(place, {0, static_cast<quint8>(port->index()), 0});
    const Request request{.frame = {}, .priority = priority, .attempts = 2};
    const Result<Frame> reply = co_await exchange(frame, request);
    if (!reply)
        co_return reply.error();
    if (reply->status == Status::NoCard) {
        noteAbsence(*port, 0);
        if (!scope && m_state.referencePort())
            co_return co_await readPicture(place, scope, priority);
    }
    if (reply->status != Status::Done)
        co_return statusError(reply->status);
    co_return reply->data;
}

Task<Result<>> Client::readLevels(Scope scope, Priority priority)
{
    const Result<QByteArray> bytes = co_await readPicture(reg::levels, scope, priority);
    if (!bytes)
        co_return bytes.error();
    const Scope reference = m_state.referencePort();
    QList<Scope> speaksFor{scope};
    if (!scope || scope == reference)
        speaksFor = {Scope(), reference};
    for (const Scope &each : std::as_const(speaksFor)) {
        learn(levelsOf(each).brightness, static_cast<int>(byteAt(*bytes, 0)));
        learn(levelsOf(each).gains, Gains::decode(bytes->sliced(1)));
    }
    co_return Done{};
}

// Blackout or freeze. An MCTRL4K can also hold either in the controller itself.
Task<Result<>> Client::readFlag(Register place, Priority priority)
{
    const Result<QByteArray> flag = co_await readPicture(place, {}, priority);
    if (!flag)
        co_return flag.error();
    m_displayMode = DisplayMode::Normal;
    if (m_state.model->hasDisplayMode) {
        // Leftover bytes of the read above would be 00 or FF, so they cannot pass for a mode.
        const Result<QByteArray> mode = co_await readOptional(reg::displayMode, priority);
        if (!mode)
            co_return mode.error();
        m_displayMode = static_cast<DisplayMode>(byteAt(*mode, 0));
    }
    const bool isBlackout = place == reg::blackout;
    const bool heldByController =
        m_displayMode == (isBlackout ? DisplayMode::Black : DisplayMode::Frozen);
    learn(isBlackout ? m_state.blackout : m_state.freeze,
          byteAt(*flag, 0) != 0 || heldByController);
    co_return Done{};
}

Task<Result<>> Client::readPattern(Priority priority)
{
    const Result<QByteArray> code = co_await readPicture(reg::pattern, {}, priority);
    if (code)
        learn(m_state.pattern, decodePattern(byteAt(*code, 0)));
    co_return code.outcome();
}

} // namespace rackside::mctrl
