#include "core/haf700/client.h"

#include "core/base/advice.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/haf700/units.h"
#include "core/link/hid_link.h"

#include <QDateTime>

namespace rackside::haf700 {
namespace {

// There is no notice of plugging in, so an absent screen is looked for often.
constexpr Timing screenTiming{.longestRetry = 2s};

// The vendor's program numbers its commands below this, which gives its replies away.
constexpr quint32 firstSequence = 1000;
constexpr Clock::duration rivalMemory = 30s;

FrameScan scanReport(QByteArrayView report)
{
    return Reply::decode(report) ? FrameScan::frame(report.size())
                                 : FrameScan::noise(report.size());
}

std::unique_ptr<Link> makeScreenLink(HidWorker &worker, const QString &serialNumber)
{
    return std::make_unique<HidLink>(
        worker, vendorId,
        [serialNumber](const QList<HidInterface> &all) { return chooseScreen(all, serialNumber); });
}

} // namespace

void ScreenState::markStale()
{
    brightness.markStale();
    rotation.markStale();
    displayInSleep.markStale();
    keepAliveSeconds.markStale();
    hasOverlay.markStale();
    for (Known<bool> &slot : filled)
        slot.markStale();
    serialNumber.markStale();
    colour.markStale();
}

Client::Client(QString name, HidWorker &worker, const QString &usbSerialNumber)
    : LinkedDevice(std::move(name), makeScreenLink(worker, usbSerialNumber), scanReport,
                   screenTiming),
      m_sequence(firstSequence)
{
    connect(&hid(), &HidLink::seriesAdvanced, this, [this](int blocks) {
        if (!m_upload || m_upload->stage != Stage::Sending)
            return;
        const qint64 size = m_upload->bytes.size();
        m_upload->allBlocksSent = blocks == Block::countFor(size);
        Q_EMIT uploadAdvanced(Stage::Sending, std::min<qint64>(blocks * blockPayloadSize, size));
    });
}

HidLink &Client::hid()
{
    return static_cast<HidLink &>(link());
}

QString Client::unitKey() const
{
    return m_usbSerialNumber.isEmpty() ? m_state.serialNumber.last().value_or(QString())
                                       : m_usbSerialNumber;
}

Phrase Client::identity() const
{
    const QString &firmware = m_state.versions.firmware;
    return firmware.isEmpty() ? Phrase() : Tr::tr("HAF700II, firmware %1").arg(firmware);
}

Phrase Client::warning() const
{
    if (isConnected() && m_rivalHeardAt)
        return Tr::tr("Another program is using the screen. Close MasterCTRL and its service.");
    return {};
}

void Client::markStale()
{
    m_state.markStale();
    setShowing(ScreenState::Showing::Slots);
}

Phrase Client::describe(const QByteArray &frame, Direction /*direction*/) const
{
    return describeReport(frame);
}

Phrase Client::silenceAdvice() const
{
    return Tr::tr(
        "A screen needs about ten seconds after power-on. If it stays silent, plug its USB "
        "cable in again.");
}

Error Client::explainLoss(const Error &cause)
{
    if (cause.code != ErrorCode::Permission)
        return cause;
    return {cause.code, cause.message + ' ' + howToPermitUsb()};
}

void Client::onUnsolicited(const QByteArray &frame)
{
    const Reply reply = *Reply::decode(frame);
    if (reply.ack != Reply::blockAck) {
        if (reply.ack < firstSequence && !std::exchange(m_rivalHeardAt, Clock::now()))
            Q_EMIT stateChanged();
        return;
    }
    if (!m_upload || !m_upload->blockAck)
        return;
    // An acknowledgement before the last block has left is a live frame's.
    if (reply.isPositive() && m_upload->allBlocksSent) {
        m_upload->blockAck->finish(Done{});
    } else if (reply.status >= 400) {
        m_upload->refusal =
            error(ErrorCode::Refused,
                  Tr::tr("The screen refused the data (status %1). Try again, or try a "
                         "smaller file.")
                      .arg(reply.status));
        m_upload->blockAck->finish(*m_upload->refusal);
        hid().cancelSeries();
    }
}

Task<Result<Reply>> Client::exchange(Command command, Request request)
{
    const quint32 sequence = ++m_sequence;
    request.frame =
        *wrapText(ReportId::Command, command.text(sequence, QDateTime::currentSecsSinceEpoch()));
    request.isReply = [sequence](const QByteArray &report) {
        const std::optional<Reply> reply = Reply::decode(report);
        return reply && reply->ack == sequence + 1 && reply->status >= 200; // 1xx is a notice.
    };
    const Pending<QByteArray> asked = ask(std::move(request));
    const Result<QByteArray> report = co_await asked;
    if (!report)
        co_return report.error();
    const Reply reply = *Reply::decode(*report);
    if (!reply.isPositive()) {
        co_return error(ErrorCode::Refused,
                        Tr::tr("The screen refused \"%1\" with status %2. Try again.")
                            .arg(QString::fromLatin1(command.name))
                            .arg(reply.status));
    }
    co_return reply;
}

Task<Result<Reply>> Client::send(Command command, Priority priority)
{
    return exchange(std::move(command), {.frame = {}, .priority = priority, .attempts = 2});
}

Task<Result<>> Client::sendLeniently(Command command, Priority priority)
{
    const quint64 mine = session();
    const Request request{.frame = {}, .priority = priority, .silenceIsNormal = true};
    const Result<Reply> reply = co_await exchange(command, request);
    if (mine == session() && (reply.wentUnanswered() || reply.failedWith(ErrorCode::Refused)))
        co_return Done{};
    co_return reply.outcome();
}

Task<Result<>> Client::identify()
{
    const Pending<QByteArray> askedVersions =
        hid().readFeature(flows(), static_cast<quint8>(ReportId::Versions), versionsSize);
    const Result<QByteArray> versions = co_await askedVersions;
    if (!versions && !versions.failedWith(ErrorCode::Disconnected))
        co_return versions.error();
    const Pending<QByteArray> askedCapabilities =
        hid().readFeature(flows(), static_cast<quint8>(ReportId::Capabilities), capabilitiesSize);
    const Result<QByteArray> report = co_await askedCapabilities;
    if (!report && !report.failedWith(ErrorCode::Disconnected))
        co_return report.error();

    m_state.versions = (versions ? Versions::decode(*versions) : std::nullopt).value_or(Versions{});
    m_state.capabilities =
        (report ? Capabilities::decode(*report) : std::nullopt).value_or(Capabilities{});
    m_usbSerialNumber = hid().chosen().serialNumber;
    const Result<> read = co_await readParameters(Priority::Poll);
    // Any answer will do.
    if (!read && !read.failedWith(ErrorCode::Refused) && !read.failedWith(ErrorCode::BadReply))
        co_return read;
    co_return co_await readLabels(Priority::Poll);
}

Task<Result<>> Client::poll()
{
    if (m_rivalHeardAt && Clock::now() - *m_rivalHeardAt > rivalMemory) {
        m_rivalHeardAt.reset();
        Q_EMIT stateChanged();
    }
    // Nothing shows that a unit takes a command while it writes to flash. That flow watches the
    // link.
    if (m_upload || m_deletions > 0)
        co_return Done{};
    co_return co_await readParameters(Priority::Poll);
}

Task<Result<>> Client::refresh()
{
    Result<> done = checkIdle();
    if (done)
        done = co_await readParameters(Priority::User);
    if (done)
        done = co_await readLabels(Priority::User);
    co_return done;
}

Task<Result<>> Client::readParameters(Priority priority, bool mayBeBusy)
{
    const Command question = Command::parameters();
    const Request request{
        .frame = {}, .priority = priority, .attempts = 2, .silenceIsNormal = mayBeBusy};
    const Result<Reply> reply = co_await exchange(question, request);
    if (!reply)
        co_return reply.error();
    const std::optional<Parameters> read = Parameters::fromJson(reply->body);
    if (!read)
        co_return error(
            ErrorCode::BadReply,
            Tr::tr("Its status was not understood. Export the traffic log and report it."));

    bool news = std::exchange(m_state.slotCount, read->slotCount) != read->slotCount;
    const auto note = [&news](auto &known, const auto &value) {
        if (value)
            news |= known.confirm(*value);
        else
            known.forget();
    };
    note(m_state.brightness, read->brightness);
    note(m_state.rotation, read->rotation);
    note(m_state.displayInSleep, read->displayInSleep);
    note(m_state.keepAliveSeconds, read->keepAliveSeconds);
    note(m_state.hasOverlay, read->hasOverlay);
    for (const Slot slot : Slot::all()) {
        note(m_state.filled[slot.index()],
             read->filled ? std::optional((*read->filled)[slot.index()]) : std::nullopt);
    }
    if (news)
        Q_EMIT stateChanged();
    co_return Done{};
}

// Older firmware may know neither question.
Task<Result<>> Client::readLabels(Priority priority)
{
    const quint64 mine = session();
    const Request request{.frame = {}, .priority = priority, .silenceIsNormal = true};
    for (const bool isSerial : {true, false}) {
        const Command question = isSerial ? Command::serialNumber() : Command::colour();
        const Result<Reply> reply = co_await exchange(question, request);
        if (mine != session())
            co_return reply.outcome();
        Known<QString> &label = isSerial ? m_state.serialNumber : m_state.colour;
        if (const QJsonValue text = reply ? reply->body[isSerial ? "sn" : "color"] : QJsonValue();
            text.isString())
            label.confirm(printable(text.toString()));
        else
            label.forget();
    }
    Q_EMIT stateChanged();
    co_return Done{};
}

Result<> Client::checkIdle() const
{
    if (!isConnected())
        return notConnected();
    if (m_upload)
        return error(ErrorCode::Busy, Tr::tr("An upload is under way. Wait for it, or cancel it."));
    return Done{};
}

template<typename T>
Task<Result<>> Client::change(Known<T> *known, T wanted, Command command, Claim claim)
{
    if (const Result<> idle = checkIdle(); !idle)
        co_return idle;
    known->begin(wanted);
    Q_EMIT stateChanged();

    const Request request{
        .frame = {}, .attempts = 2, .paceKey = command.name, .paceInterval = 50ms, .claim = claim};
    const Result<Reply> reply = co_await exchange(command, request);
    Result<> done = reply.outcome();
    if (done)
        done = claim.check();
    if (done) {
        known->markStale();
        Task<Result<>> reading = std::is_same_v<T, QString> ? readLabels(Priority::User)
                                                            : readParameters(Priority::User);
        done = co_await reading;
        if (done && !known->last())
            done =
                error(ErrorCode::Unsupported, Tr::tr("The screen does not report this setting."));
        if (!done)
            done = unconfirmed(done.error());
    }
    if (done && known->last() != wanted)
        done = error(ErrorCode::Refused, Tr::tr("The screen did not take the setting. Try again."));

    known->settle(done);
    Q_EMIT stateChanged();
    co_return done;
}

Task<Result<>> Client::setBrightness(int value, Claim claim)
{
    value = std::clamp(value, 0, maxBrightness);
    return change(&m_state.brightness, value, Command::brightness(value), std::move(claim));
}

Task<Result<>> Client::setRotation(Rotation rotation, Claim claim)
{
    return change(&m_state.rotation, rotation, Command::rotate(rotation), std::move(claim));
}

Task<Result<>> Client::setDisplayInSleep(bool on, Claim claim)
{
    return change(&m_state.displayInSleep, on, Command::displayInSleep(on), std::move(claim));
}

Task<Result<>> Client::setKeepAliveTimeout(int seconds, Claim claim)
{
    seconds = std::clamp(seconds, 0, maxKeepAliveSeconds);
    return change(&m_state.keepAliveSeconds, seconds, Command::keepAliveTimeout(seconds),
                  std::move(claim));
}

Task<Result<>> Client::setSerialNumber(QString text)
{
    const Result<QString> valid = checkSerialNumber(text);
    if (!valid)
        co_return valid.error();
    Task<Result<>> changing =
        change(&m_state.serialNumber, *valid, Command::setSerialNumber(*valid));
    co_return co_await changing;
}

Task<Result<>> Client::setColour(QString text)
{
    const Result<QString> valid = checkColour(text);
    if (!valid)
        co_return valid.error();
    Task<Result<>> changing = change(&m_state.colour, *valid, Command::setColour(*valid));
    co_return co_await changing;
}

Task<Result<>> Client::sendSubcommand(Subcommand subcommand)
{
    if (const Result<> idle = checkIdle(); !idle)
        co_return idle;
    const QByteArray report = encodeSubcommand(subcommand);
    log(Direction::Sent, describeReport(report), report, false);
    const Pending<> written =
        hid().writeSeries(flows(), 1, [subcommand](int) { return encodeSubcommand(subcommand); });
    const Result<> done = co_await written;
    markStale();
    Q_EMIT stateChanged();
    co_return done;
}

Pending<> Client::writeBlocks(const QByteArray &bytes, BlockType type, bool routine)
{
    m_transferId = (m_transferId + 1) % transferIds;
    const int count = Block::countFor(bytes.size());
    const HidWorker::ReportMaker make = [bytes, id = m_transferId, type](int index) {
        return Block::of(bytes, id, index, type).encode();
    };
    if (isLogging())
        log(Direction::Sent,
            QString("%1 bytes in %2 blocks; the first").arg(bytes.size()).arg(count), make(0),
            routine);
    return hid().writeSeries(flows(), count, make);
}

} // namespace rackside::haf700
