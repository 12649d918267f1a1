#include "core/base/tr.h"
#include "core/haf700/client.h"
#include "core/link/hid_link.h"

#include <algorithm>

namespace rackside::haf700 {
namespace {

constexpr qint64 slowBytesPerSecond = 1'000'000; // A quarter of what a real unit took.
constexpr int secondsAroundBlocks = 4;           // The pauses, and the wait for an acknowledgement.

} // namespace

Task<Result<>> Client::emptySlot(Slot slot)
{
    m_state.filled[slot.index()].markStale();
    // The unit does not say which of the two names a slot holds.
    for (const media::Format format : {media::Format::Mp4, media::Format::Jpeg}) {
        const Command deletion =
            Command::deleteFile(Place{Place::Kind::Slot, slot}.fileName(format));
        Result<> done = co_await sendLeniently(deletion);
        if (done)
            done = co_await flows().sleep(m_pacing.betweenDeletes);
        if (!done)
            co_return done;
    }
    co_return Done{};
}

// Reads the slots until they are as expected. Flash takes its time, and the unit may not answer
// meanwhile.
Task<Result<>> Client::awaitSlots(QList<Slot> which, bool filled)
{
    const auto isAsExpected = [&](Slot slot) {
        return m_state.filled[slot.index()].last() == filled;
    };
    const quint64 mine = session();
    const Clock::time_point end = Clock::now() + m_pacing.flagTimeout;
    for (;;) {
        const Result<> read = co_await readParameters(Priority::User, true);
        if (read && std::ranges::all_of(which, isAsExpected))
            co_return Done{};
        if (read && !m_state.filled.front().last())
            co_return unconfirmed(
                error(ErrorCode::Unsupported, Tr::tr("The screen does not report its slots.")));
        if (!read && (mine != session() || !read.wentUnanswered() || Clock::now() >= end))
            co_return unconfirmed(read.error());
        if (Clock::now() >= end)
            break;
        if (const Result<> rested = co_await flows().sleep(m_pacing.beforeBlocks); !rested)
            co_return unconfirmed(rested.error());
    }
    co_return error(ErrorCode::Refused,
                    filled
                        ? Tr::tr("The screen took the file but still shows the slot as empty. Try "
                                 "again, or try a smaller file.")
                        : Tr::tr("The screen did not empty the slot. Try again."));
}

Result<> Client::checkPlace(const Place &place) const
{
    if (place.kind != Place::Kind::Slot || place.slot.index() < m_state.slotCount)
        return Done{};
    return error(ErrorCode::BadInput, Tr::tr("This screen has no slot %1. Its last is slot %2.")
                                          .arg(place.slot.number())
                                          .arg(m_state.slotCount));
}

Task<Result<>> Client::deleteSlot(std::optional<Slot> slot)
{
    if (const Result<> idle = checkIdle(); !idle)
        co_return idle;
    if (const Result<> exists = checkPlace({.slot = slot.value_or(Slot())}); !exists)
        co_return exists;
    constexpr auto all = Slot::all();
    const QList<Slot> which = slot ? QList{*slot} : QList<Slot>(all.begin(), all.end());
    for (const Slot each : which)
        m_state.filled[each.index()].begin(false);
    Q_EMIT stateChanged();

    ++m_deletions;
    Task<Result<>> deleting = slot ? emptySlot(*slot) : sendLeniently(Command::deleteFile("all"));
    Result<> done = co_await deleting;
    if (done)
        done = co_await awaitSlots(which, false);
    --m_deletions;
    for (const Slot each : which)
        m_state.filled[each.index()].settle(done);
    Q_EMIT stateChanged();
    co_return done;
}

Task<Result<>> Client::upload(Place place, media::Format format, QByteArray bytes)
{
    if (const Result<> idle = checkIdle(); !idle)
        co_return idle;
    if (const Result<> exists = checkPlace(place); !exists)
        co_return exists;
    const qint64 limit = m_state.capabilities.limits.bytes;
    if (bytes.isEmpty() || bytes.size() > limit) {
        co_return error(ErrorCode::BadInput,
                        Tr::tr("The screen takes files of up to %1, and no empty ones.")
                            .arg(Phrase::dataSize(limit)));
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
    if (mine == session())
        done = co_await concludeUpload(done);
    if (!done)
        done = withAftermath(done.error());
    m_upload.reset();
    if (isForSlot)
        m_state.filled[place.slot.index()].finish();
    if (done && place.kind == Place::Kind::Background)
        setShowing(ScreenState::Showing::Background);
    Q_EMIT stateChanged();
    co_return done;
}

// Adds what a failed upload leaves behind.
Error Client::withAftermath(Error failure) const
{
    const Place &place = m_upload->place;
    if (m_upload->hasEmptiedSlot && m_upload->stage != Stage::Storing)
        failure.message += ' ' + Tr::tr("The slot's old file was deleted to make room.");
    if (place.kind == Place::Kind::Firmware && failure.code == ErrorCode::Unconfirmed)
        failure.message +=
            ' ' + Tr::tr("The screen may be updating itself: keep it powered and wait.");
    if (m_upload->timeoutToRestore) {
        failure.message +=
            ' '
            + Tr::tr("Its keep-alive timeout was raised for the upload; set it back to %1 s.")
                  .arg(*m_upload->timeoutToRestore);
    }
    return failure;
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
    const Command leaveLive = Command::liveMode(false);
    Result<> done = co_await sendLeniently(leaveLive);
    if (done)
        done = co_await readParameters(Priority::User);
    if (done || done.failedWith(ErrorCode::Refused) || done.failedWith(ErrorCode::BadReply))
        done = co_await raiseTimeout();
    if (done)
        done = co_await pauseInUpload(0ms);

    // A slot's flag proves an upload only if the slot was empty before.
    const Place place = m_upload->place;
    if (!done || place.kind != Place::Kind::Slot
        || m_state.filled[place.slot.index()].last() == false)
        co_return done;
    m_upload->hasEmptiedSlot = true;
    done = co_await emptySlot(place.slot);
    if (!done)
        co_return done;
    // To stop now could leave the slot with neither file.
    const QList<Slot> which{place.slot};
    if (const Result<> emptied = co_await awaitSlots(which, false); !emptied) {
        if (emptied.failedWith(ErrorCode::Cancelled))
            co_return emptied;
        if (!isConnected())
            co_return notConnected();
        m_upload->doubt =
            error(ErrorCode::Refused, Tr::tr("The slot was never seen empty, so it may "
                                             "still hold its old file."));
    }
    co_return Done{};
}

// It is not known whether blocks count as signs of life, so a long upload gets more time if the
// unit allows it.
Task<Result<>> Client::raiseTimeout()
{
    const std::optional<int> timeout = m_state.keepAliveSeconds.last();
    const int needed =
        static_cast<int>(secondsAroundBlocks + m_upload->bytes.size() / slowBytesPerSecond);
    if (timeout.value_or(0) == 0 || *timeout >= needed)
        co_return Done{};
    m_upload->timeoutToRestore = timeout;
    const Command raise = Command::keepAliveTimeout(3 * needed);
    const Request request{.frame = {}, .silenceIsNormal = true};
    const Result<Reply> raised = co_await exchange(raise, request);
    if (raised.failedWith(ErrorCode::Refused))
        m_upload->timeoutToRestore.reset();
    const bool goesOn = isConnected() && !raised.failedWith(ErrorCode::Cancelled);
    co_return goesOn ? Result<>(Done{}) : raised.outcome();
}

Task<Result<>> Client::sendFile()
{
    const QString fileName = m_upload->place.fileName(m_upload->format);
    const Command announcement =
        Command::announce(m_upload->place.type(), fileName, m_upload->bytes.size());
    const Request once{.frame = {}, .timeout = m_pacing.flagTimeout};
    const Result<Reply> reply = co_await exchange(announcement, once);
    if (!reply)
        co_return reply.error();
    if (!reply->saysSuccess())
        co_return error(ErrorCode::Refused,
                        Tr::tr("The screen would not take the file. Delete a slot to make room."));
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
    // Only a JPEG's acknowledgement is on record, and the vendor's program goes on without a
    // video's. Firmware that may be incomplete is never committed.
    const bool isFirmware = m_upload->place.kind == Place::Kind::Firmware;
    const Error late =
        error(ErrorCode::Timeout, Tr::tr("The screen did not acknowledge the data."));
    flows().limit(ack, m_pacing.blockAckTimeout * (isFirmware ? 5 : 1), late);
    const Result<> acknowledged = co_await ack;
    if (!acknowledged && (isFirmware || !acknowledged.failedWith(ErrorCode::Timeout)))
        co_return acknowledged;
    if (!acknowledged && m_upload->format == media::Format::Jpeg)
        m_upload->doubt = late;
    const Result<> paused = co_await pauseInUpload(m_pacing.beforeCommit);
    co_return paused && m_upload->refusal ? *m_upload->refusal : paused;
}

Task<Result<>> Client::commitFile()
{
    if (m_upload->place.kind == Place::Kind::Slot)
        m_state.filled[m_upload->place.slot.index()].markStale();
    enterStage(Stage::Storing);
    const Command commit = Command::commit(m_upload->place.fileName(m_upload->format));
    const Request once{.frame = {}, .timeout = m_pacing.storageTimeout};
    const Result<Reply> reply = co_await exchange(commit, once);
    if (m_upload->refusal)
        co_return Error(*m_upload->refusal);
    if (!reply)
        co_return reply.failedWith(ErrorCode::Refused) ? reply.error() : unconfirmed(reply.error());
    if (!reply->saysSuccess())
        co_return error(ErrorCode::Refused,
                        Tr::tr("The screen did not store the file. Delete a slot to make room."));
    co_return Done{};
}

// Also after a failure: the unit goes back to its slots, and says which of them are filled.
Task<Result<>> Client::concludeUpload(Result<> stored)
{
    const Place place = m_upload->place;
    const bool mayBeStored = stored || stored.failedWith(ErrorCode::Unconfirmed);
    const Result<> rested = co_await flows().sleep(m_pacing.afterCommit);
    if (rested && m_upload->timeoutToRestore) {
        const Command restore = Command::keepAliveTimeout(*m_upload->timeoutToRestore);
        const Request request{.frame = {}, .attempts = 2, .silenceIsNormal = true};
        if (const Result<Reply> restored = co_await exchange(restore, request); restored)
            m_upload->timeoutToRestore.reset();
    }
    // A unit may restart at once with new firmware.
    if (mayBeStored && place.kind == Place::Kind::Firmware)
        co_return stored;
    const Command leaveTransfer = Command::liveMode(false);
    if (!stored || place.kind != Place::Kind::Background)
        std::ignore = co_await sendLeniently(leaveTransfer);

    if (mayBeStored && place.kind == Place::Kind::Slot) {
        const QList<Slot> which{place.slot};
        stored = co_await awaitSlots(which, true);
    } else {
        std::ignore = co_await readParameters(Priority::User);
    }
    if (stored && m_upload->doubt)
        co_return unconfirmed(*m_upload->doubt);
    if (stored && m_upload->timeoutToRestore)
        co_return error(ErrorCode::Timeout, Tr::tr("The file is stored."));
    co_return stored;
}

} // namespace rackside::haf700
