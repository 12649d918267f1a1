#include "core/haf700/client.h"
#include "core/link/hid_link.h"

#include <QLocale>

#include <algorithm>

namespace rackside::haf700 {
namespace {

constexpr qint64 slowBytesPerSecond = 1'000'000; // A quarter of what a real unit took.
constexpr int flagReadings = 5;

} // namespace

Task<Result<>> Client::emptySlot(Slot slot)
{
    m_state.filled[slot.index()].markStale();
    // The unit does not say which of the two names a slot holds.
    for (const media::Format format : {media::Format::Mp4, media::Format::Jpeg}) {
        const Command deletion =
            command::deleteFile(Place{Place::Kind::Slot, slot}.fileName(format));
        Result<> done = co_await sendLeniently(deletion);
        if (done)
            done = co_await flows().sleep(m_pacing.betweenDeletes);
        if (!done)
            co_return done;
    }
    co_return Done{};
}

// Reads the slots until they are as expected, since flash takes a moment.
Task<Result<>> Client::awaitSlots(QList<Slot> which, bool filled)
{
    const auto isAsExpected = [&](Slot slot) {
        return m_state.filled[slot.index()].last() == filled;
    };
    for (int reading = 0; reading < flagReadings; ++reading) {
        Result<> done = co_await readParameters(Priority::User);
        if (!done || std::ranges::all_of(which, isAsExpected))
            co_return done;
        done = co_await flows().sleep(m_pacing.beforeBlocks);
        if (!done)
            co_return done;
    }
    co_return error(ErrorCode::Refused,
                    filled ? tr("The screen took the file but still shows the slot as empty. Try "
                                "again, or try a smaller file.")
                           : tr("The screen did not empty the slot. Try again."));
}

Task<Result<>> Client::deleteSlot(std::optional<Slot> slot)
{
    if (const Result<> idle = checkIdle(); !idle)
        co_return idle;
    constexpr auto all = Slot::all();
    const QList<Slot> which = slot ? QList{*slot} : QList<Slot>(all.begin(), all.end());
    for (const Slot each : which)
        m_state.filled[each.index()].begin(false);
    Q_EMIT stateChanged();

    Task<Result<>> deleting = slot ? emptySlot(*slot) : sendLeniently(command::deleteFile("all"));
    Result<> done = co_await deleting;
    if (done)
        done = co_await awaitSlots(which, false);
    for (const Slot each : which)
        m_state.filled[each.index()].settle(done);
    Q_EMIT stateChanged();
    co_return done;
}

Task<Result<>> Client::upload(Place place, media::Format format, QByteArray bytes)
{
    if (const Result<> idle = checkIdle(); !idle)
        co_return idle;
    const qint64 limit = place.kind == Place::Kind::Firmware ? maxBlocks * blockPayloadSize
                                                             : m_state.capabilities.limits.bytes;
    if (bytes.isEmpty() || bytes.size() > limit) {
        co_return error(ErrorCode::BadInput,
                        tr("The screen takes files of up to %1, and no empty ones.")
                            .arg(QLocale().formattedDataSize(limit)));
    }
    const quint64 mine = session();
    m_upload = Upload{place, format, bytes};
    const bool isForSlot = place.kind == Place::Kind::Slot;
    if (isForSlot)
        m_state.filled[place.slot.index()].begin(true);
    setShowing(ScreenState::Showing::Slots);
    enterStage(Stage::Preparing);

    Result<> done = co_await prepareUpload();
    if (done)
        done = co_await sendFile();
    if (done)
        done = co_await commitFile();
    if (mine == session()) {
        const Result<> concluded = co_await concludeUpload(static_cast<bool>(done));
        if (done)
            done = concluded;
    }
    if (!done && m_upload->timeoutToRestore) {
        const QString note =
            tr("Its keep-alive timeout was raised for the upload; set it back to %1 s.");
        done = Error{done.error().code,
                     done.error().message + ' ' + note.arg(*m_upload->timeoutToRestore)};
    }
    m_upload.reset();
    if (isForSlot)
        m_state.filled[place.slot.index()].finish();
    if (done && place.kind == Place::Kind::Background)
        setShowing(ScreenState::Showing::Background);
    Q_EMIT stateChanged();
    co_return done;
}

void Client::enterStage(Stage stage)
{
    m_upload->stage = stage;
    Q_EMIT uploadAdvanced(stage, stage == Stage::Storing ? m_upload->bytes.size() : 0);
    Q_EMIT stateChanged();
}

void Client::cancelUpload()
{
    if (!m_upload || m_upload->stage == Stage::Storing)
        return;
    m_upload->isCancelled = true;
    hid().cancelSeries();
    if (m_upload->blockAck)
        m_upload->blockAck->finish(FlowScope::cancelled());
}

Task<Result<>> Client::pauseInUpload(Milliseconds duration)
{
    Result<> done = Done{};
    if (!m_upload->isCancelled)
        done = co_await flows().sleep(duration);
    if (done && m_upload->isCancelled)
        done = FlowScope::cancelled();
    co_return done;
}

Task<Result<>> Client::prepareUpload()
{
    const Command leaveLive = command::liveMode(false);
    Result<> done = co_await sendLeniently(leaveLive);
    if (done)
        done = co_await readParameters(Priority::User);
    if (done)
        done = co_await pauseInUpload(0ms);

    // A slot's flag proves an upload only if the slot was empty before.
    const Place place = m_upload->place;
    if (done && place.kind == Place::Kind::Slot
        && m_state.filled[place.slot.index()].last() == true) {
        const QList<Slot> which{place.slot};
        done = co_await emptySlot(place.slot);
        if (done)
            done = co_await awaitSlots(which, false);
    }
    if (!done)
        co_return done;

    // It is not known whether blocks count as signs of life, so a long upload gets more time.
    const int timeout = *m_state.keepAliveSeconds.last();
    const int needed = static_cast<int>(2 + m_upload->bytes.size() / slowBytesPerSecond);
    if (timeout == 0 || timeout >= needed)
        co_return Done{};
    m_upload->timeoutToRestore = timeout;
    const Command raise = command::keepAliveTimeout(3 * needed);
    const Result<Reply> raised = co_await send(raise);
    co_return raised.outcome();
}

Task<Result<>> Client::sendFile()
{
    const QString fileName = m_upload->place.fileName(m_upload->format);
    const Command announcement =
        command::announce(m_upload->place.type(), fileName, m_upload->bytes.size());
    const Request once{.frame = {}, .timeout = 3 * timing().replyTimeout};
    const Result<Reply> reply = co_await exchange(announcement, once);
    if (!reply)
        co_return reply.error();
    if (!reply->saysSuccess())
        co_return error(ErrorCode::Refused,
                        tr("The screen would not take the file. Delete a slot to make room."));
    if (const Result<> paused = co_await pauseInUpload(m_pacing.beforeBlocks); !paused)
        co_return paused;

    const Pending<> ack = flows().expect();
    m_upload->blockAck = ack;
    enterStage(Stage::Sending);
    if (m_upload->isCancelled)
        co_return FlowScope::cancelled();
    const BlockType type =
        m_upload->format == media::Format::Jpeg ? BlockType::Jpeg : BlockType::Any;
    const Result<> written = co_await writeBlocks(m_upload->bytes, type, false);
    if (!written && !ack.isFinished())
        co_return written;
    const Error late =
        error(ErrorCode::Timeout, tr("The screen did not acknowledge the data. Try again."));
    flows().limit(ack, m_pacing.blockAckTimeout, late);
    if (const Result<> acknowledged = co_await ack; !acknowledged)
        co_return acknowledged;
    co_return co_await pauseInUpload(m_pacing.beforeCommit);
}

Task<Result<>> Client::commitFile()
{
    if (m_upload->place.kind == Place::Kind::Slot)
        m_state.filled[m_upload->place.slot.index()].markStale();
    enterStage(Stage::Storing);
    const Command commit = command::commit(m_upload->place.fileName(m_upload->format));
    const Request once{.frame = {}, .timeout = m_pacing.storageTimeout};
    const Result<Reply> reply = co_await exchange(commit, once);
    if (!reply)
        co_return reply.error();
    if (!reply->saysSuccess())
        co_return error(ErrorCode::Refused,
                        tr("The screen did not store the file. Delete a slot to make room."));
    co_return Done{};
}

// Also after a failure: the unit goes back to its slots, and says which of them are filled.
Task<Result<>> Client::concludeUpload(bool isStored)
{
    const Place place = m_upload->place;
    Result<> done = co_await flows().sleep(m_pacing.afterCommit);
    if (done && m_upload->timeoutToRestore) {
        const Command restore = command::keepAliveTimeout(*m_upload->timeoutToRestore);
        const Result<Reply> restored = co_await send(restore);
        done = restored.outcome();
        if (done)
            m_upload->timeoutToRestore.reset();
    }
    // A unit may restart at once with new firmware.
    if (isStored && place.kind == Place::Kind::Firmware)
        co_return Done{};
    const Command leaveTransfer = command::liveMode(false);
    const bool showsBackground = isStored && place.kind == Place::Kind::Background;
    if (done && !showsBackground)
        done = co_await sendLeniently(leaveTransfer);
    if (!done)
        co_return done;
    const QList<Slot> mustBeFilled =
        isStored && place.kind == Place::Kind::Slot ? QList{place.slot} : QList<Slot>();
    co_return co_await awaitSlots(mustBeFilled, true);
}

} // namespace rackside::haf700
