#include "core/mctrl/controller.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/link/tcp_link.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

// The answer "no card" alone can take half a second.
constexpr Timing wallTiming{.replyTimeout = 1500ms, .silencesUntilDead = 2};

// A rival program takes the connection every 9 to 35 seconds. It is taken back twice.
constexpr qsizetype resetsUntilGivingWay = 3;
constexpr Clock::duration resetMemory = 10min;

constexpr quint16 untoldModelId = 0xFFFF;
constexpr int mostDoublings = 4; // Of the polls that pass before a silent register is read again.

QString dottedVersion(const QByteArray &bytes)
{
    QStringList parts;
    for (const char byte : bytes)
        parts.append(QString::number(static_cast<quint8>(byte)));
    return parts.join('.');
}

} // namespace

Controller::Controller(QString name, std::unique_ptr<Link> link)
    : LinkedDevice(std::move(name), std::move(link), scanReply, wallTiming)
{
    connect(this, &Device::statusChanged, this, [this] {
        if (status().state == ConnectionStatus::State::Disconnected)
            m_resets.clear();
    });
}

void Controller::applySettings(const QJsonObject &settings)
{
    m_settings = Settings::fromJson(settings);
    Q_EMIT stateChanged();
}

Phrase Controller::describe(const QByteArray &frame, Direction /*direction*/) const
{
    return mctrl::describe(decodeUnchecked(frame).value_or(Frame{}));
}

Phrase Controller::silenceAdvice() const
{
    return Tr::tr(
        "Check the controller's power, cable and address, and close NovaLCT and SmartLCT.");
}

Error Controller::explainLoss(const Error &cause)
{
    const Clock::time_point now = Clock::now();
    m_resets.removeIf([now](Clock::time_point reset) { return now - reset > resetMemory; });
    // Only a connection that was up can have been taken away, and a rival leaves the port open.
    const bool wasUp = isConnected() || outstanding();
    if (wasUp && qobject_cast<TcpLink *>(&link()))
        m_resets.append(now);
    else
        m_resets.clear();
    if (m_resets.size() < resetsUntilGivingWay)
        return cause;
    return {
        ErrorCode::Busy,
        Tr::tr("Another program keeps taking the controller, which serves one at a time, so "
               "Rackside has given way. The background service of NovaLCT or SmartLCT (\"Mars\") "
               "stays on after their window closes. Stop it on every computer, then connect.")};
}

bool Controller::isWorthRetrying(const Error &reason) const
{
    return m_resets.size() < resetsUntilGivingWay && Device::isWorthRetrying(reason);
}

// A late reply makes sense. One that claims to be the awaited reply, and does not fit, makes none.
bool Controller::understands(const QByteArray &frame) const
{
    return !outstanding()
           || decodeUnchecked(frame)->sequence != decodeUnchecked(outstanding()->frame)->sequence;
}

Task<Result<Frame>> Controller::exchange(Frame frame, Request request)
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

// The one question whose silence means that the link is dead.
Task<Result<Frame>> Controller::askForModel(Priority priority, Claim claim)
{
    const Frame frame = readRequest(reg::modelId, {});
    const Request request{.frame = {}, .priority = priority, .attempts = 2, .claim = claim};
    Result<Frame> reply = co_await exchange(frame, request);
    if (reply && reply->status == Status::Done)
        m_lastRead = reply->data;
    co_return reply;
}

// Controllers ignore what they do not know, so silence ends only this request.
Task<Result<Frame>> Controller::exchangePatiently(Frame frame, Request request)
{
    const int attempts = std::exchange(request.attempts, 1);
    request.silenceIsNormal = true;
    for (int attempt = 1;; ++attempt) {
        const Result<Frame> reply = co_await exchange(frame, request);
        if (!reply.wentUnanswered())
            co_return reply;
        // Also for a write that was overtaken, or a flood would keep a dead link alive.
        const Claim patience = request.claim.on({});
        if (const Result<Frame> alive = co_await askForModel(request.priority, patience); !alive)
            co_return alive;
        if (attempt < attempts)
            continue;
        if (reply.failedWith(ErrorCode::NotUnderstood))
            co_return reply;
        co_return error(ErrorCode::Timeout,
                        Tr::tr("The controller is there, but does not answer this request."));
    }
}

bool Controller::ignores(const Register &place, const std::optional<Destination> &from) const
{
    return std::ranges::any_of(m_silences, [&](const Silence &silence) {
        return silence.place == place && from.value_or(silence.from) == silence.from;
    });
}

void Controller::askAgainFor(const Register &place)
{
    m_silences.removeIf([&place](const Silence &silence) { return silence.place == place; });
}

// Returns how often it had been silent.
int Controller::forgetSilence(const Register &place, const Destination &from)
{
    const qsizetype index = indexOfSilence(place, from);
    return index < 0 ? 0 : m_silences.takeAt(index).times;
}

qsizetype Controller::indexOfSilence(const Register &place, const Destination &from) const
{
    const auto found = std::ranges::find_if(m_silences, [&](const Silence &silence) {
        return silence.place == place && silence.from == from;
    });
    return found == m_silences.end() ? -1 : found - m_silences.begin();
}

// The more cabinets ignore a reading, the longer each rests, so that commands find the link free.
void Controller::noteSilence(const Register &place, const Destination &from, int atLeast)
{
    const int times = std::clamp(forgetSilence(place, from) + 1, atLeast, mostDoublings);
    const qint64 polls = (std::ranges::count(m_silences, place, &Silence::place) + 1) << times;
    m_silences.append({place, from, times, Clock::now() + polls * timing().pollInterval});
}

Task<Result<Controller::Reading>> Controller::read(Register place, Priority priority,
                                                   Destination from,
                                                   std::optional<Milliseconds> timeout)
{
    const bool isRoutine = priority >= Priority::Poll;
    if (const qsizetype silence = indexOfSilence(place, from);
        isRoutine && silence >= 0 && Clock::now() < m_silences[silence].retryAt)
        co_return statusError(Status::Invalid);
    const bool isDoubtful = ignores(place);
    if (isDoubtful && isRoutine)
        timeout = timing().replyTimeout / 3;
    const Frame frame = readRequest(place, from);
    const Request request{
        .frame = {}, .priority = priority, .timeout = timeout, .attempts = isDoubtful ? 1 : 2};
    const Result<Frame> reply = co_await exchangePatiently(frame, request);
    if (reply.wentUnanswered() && isConnected() && place != reg::cardModel)
        noteSilence(place, from);
    if (!reply)
        co_return reply.error();
    if (reply->status == Status::NoCard && place.target == Target::ReceivingCard) {
        m_state.noteAbsence(*Port::fromIndex(from.port), from.card);
        Q_EMIT stateChanged();
    }
    if (reply->status != Status::Done)
        co_return statusError(reply->status);
    forgetSilence(place, from);
    const QByteArray last = std::exchange(m_lastRead, reply->data);
    co_return Reading{reply->data, last.startsWith(reply->data) || reply->data.startsWith(last)};
}

Task<Result<>> Controller::write(Register place, Destination to, QByteArray data, Request request)
{
    const std::optional<Frame> frame = writeRequest(place, to, data);
    if (!frame)
        co_return error(ErrorCode::BadInput, Tr::tr("Rackside does not write to this register."));
    m_writtenAt = Clock::now();
    const Result<Frame> reply = co_await exchangePatiently(*frame, request);
    if (reply && reply->status != Status::Done)
        co_return statusError(reply->status);
    co_return reply.outcome();
}

void Controller::writeWithoutWaiting(const Register &place, const Destination &to,
                                     const QByteArray &data)
{
    Frame frame = *writeRequest(place, to, data);
    frame.sequence = ++m_sequence;
    log(Direction::Sent, mctrl::describe(frame), encode(frame), false);
    link().write(encode(frame));
}

Result<> Controller::checkScope(Scope scope) const
{
    if (!isConnected())
        return notConnected();
    if (scope && scope->index() >= m_state.model->ports) {
        return error(
            ErrorCode::Unsupported,
            Tr::tr("The %1 has no port %2.").arg(m_state.model->name).arg(scope->number()));
    }
    return Done{};
}

Error Controller::statusError(Status status) const
{
    switch (status) {
    case Status::NoCard:
        return error(ErrorCode::Refused,
                     Tr::tr("No cabinet answered. Check the cabinets' power and data cables."));
    case Status::BadRequestSum:
        return error(ErrorCode::BadReply,
                     Tr::tr("The command arrived damaged. Check the cable and try again."));
    case Status::BadReplySum:
        return error(
            ErrorCode::BadReply,
            Tr::tr("A cabinet's answer arrived damaged. Check the cabinets' data cables."));
    case Status::Invalid:
        return error(ErrorCode::Unsupported, Tr::tr("This controller does not know the command."));
    default:
        return error(ErrorCode::Refused,
                     Tr::tr("The controller refused the command with status %1.")
                         .arg(static_cast<int>(status)));
    }
}

// For a register that a controller may lack, which it shows by silence, a status, bytes of FF, or
// success with the bytes of the read before.
Task<Result<QByteArray>> Controller::readOptional(Register place, Priority priority)
{
    const Milliseconds timeout = timing().replyTimeout / 3;
    Result<Reading> reading = co_await read(place, priority, {}, timeout);
    if (reading && reading->repeatsTheLast && !m_present.contains(place)) {
        const QByteArray first = reading->bytes;
        // A real value stays the same after other bytes have been read.
        const bool isLikeModel = byteAt(first, 0) == static_cast<quint8>(m_state.model->id);
        const Register other = isLikeModel ? reg::serialNumber : reg::modelId;
        const Result<Reading> between = co_await read(other, priority, {}, timeout);
        reading = co_await read(place, priority, {}, timeout);
        if (reading && reading->repeatsTheLast && between) {
            // If the bytes between were the same, nothing is proved either way.
            if (reading->bytes != first)
                noteSilence(place, {}, mostDoublings);
            co_return statusError(Status::Invalid);
        }
    }
    if (!reading)
        co_return reading.error();
    if (isBlank(reading->bytes))
        co_return statusError(Status::Invalid);
    if (!reading->repeatsTheLast && !m_present.contains(place))
        m_present.append(place);
    co_return QByteArray(reading->bytes);
}

Task<Result<>> Controller::readVersions(Priority priority)
{
    if (m_versionsRead && !ignores(reg::firmware) && !ignores(reg::serialNumber))
        co_return Done{};
    if (m_versionsRead)
        priority = Priority::Poll;
    const Result<QByteArray> firmware = co_await readOptional(reg::firmware, priority);
    const Result<QByteArray> serial = co_await readOptional(reg::serialNumber, priority);
    if (endsFlow(firmware) || endsFlow(serial))
        co_return endsFlow(serial) ? serial.outcome() : firmware.outcome();
    const auto tells = [](const Result<QByteArray> &bytes) {
        return bytes && byteSum(*bytes) != 0;
    };
    const QString version = tells(firmware) ? dottedVersion(*firmware) : QString();
    m_state.serialNumber =
        tells(serial) ? QString::fromLatin1(serial->toHex().toUpper()) : QString();
    m_versionsRead = true;
    if (std::exchange(m_state.firmware, version) != version)
        Q_EMIT stateChanged();
    co_return Done{};
}

Task<Result<>> Controller::identify()
{
    const Result<Frame> reply = co_await askForModel(Priority::Poll);
    if (!reply)
        co_return reply.error();
    if (reply->status == Status::BadRequestSum || reply->status == Status::BadReplySum)
        co_return statusError(reply->status);
    // One that will not name itself still has cabinets to command.
    const quint16 id = reply->status == Status::Done
                           ? ByteReader(reply->data, ByteOrder::Little).u16()
                           : untoldModelId;
    if (m_state.model && m_state.model->id != id) {
        m_state.cabinets = {};
        m_state.layout = {};
        m_state.flashed.clear();
        m_state.inputCode.forget();
        m_state.signalMask.forget();
        m_state.backupPorts.forget();
    }
    m_state.model = Model::fromId(id);
    m_state.firmware.clear();
    m_state.displayMode.reset();
    m_state.cabinetsCounted = m_state.portsProbed = m_state.wasLayoutAsked = m_versionsRead = false;
    m_present.clear();
    m_silences.clear();
    co_return Done{};
}

Task<Result<>> Controller::ping()
{
    const Result<Frame> reply = co_await askForModel(Priority::User);
    if (reply && reply->status != Status::Done)
        co_return statusError(reply->status);
    co_return reply.outcome();
}

} // namespace rackside::mctrl
