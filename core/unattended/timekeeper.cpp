#include "core/unattended/timekeeper.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside {
namespace {

constexpr Milliseconds clockLookInterval =
    2s; // A timer cannot tell of sleep or of a changed clock.
// A device's parts are read one by one, so they differ for a moment after any change.
constexpr Milliseconds unevenAtMost = 6s;

bool setsAll(const Rack &rack, const CueList &cues, const QString &scene, Order order)
{
    const Scene named = cues.scenes().value(cues.placeOf(scene));
    for (const SceneStep &step : planDevice(rack, order.device, named.values.value(order.device))) {
        if (order.values.value(step.key) == step.wanted)
            order.values.remove(step.key);
    }
    return order.values.isEmpty();
}

} // namespace

Timekeeper::Timekeeper(Desk &desk, Watch &watch, bool worksWhileLocked, bool isPaused)
    : m_desk(desk), m_watch(watch), m_schedule(watch.schedule()),
      m_worksWhileLocked(worksWhileLocked), m_isPaused(isPaused)
{
    const Rack &rack = desk.rack();
    connect(&m_schedule, &Schedule::changed, this, &Timekeeper::plan);
    connect(&desk, &Desk::lockChanged, this, &Timekeeper::followHold);
    connect(&rack, &Rack::clientStateChanged, this, &Timekeeper::noteState);
    connect(&rack, &Rack::clientStatusChanged, this, [this, &rack](const QString &id) {
        if (!rack.device(id)->isConnected())
            m_wards[id].isDue = true;
        else if (m_wards[id].isDue)
            m_timer.start(0ms);
    });
    connect(&rack, &Rack::clientAdded, this, &Timekeeper::catchUpSoon);
    connect(&rack, &Rack::clientAboutToGo, this, [this](const QString &id) { m_wards.erase(id); });
    m_timer.start(0ms);
}

Caller Timekeeper::caller(const QString &scene) const
{
    // Its cues have waited in no queue, whatever has piled up behind a stall.
    return {.origin = {Origin::Way::Timetable, {}, scene},
            .worksWhileLocked = m_worksWhileLocked,
            .age = 0ms};
}

bool Timekeeper::isHeld() const
{
    return m_isPaused || !m_desk.checkUnlocked(caller({}));
}

bool Timekeeper::hasWorkLeft() const
{
    return !m_lookedAt.isValid() || std::ranges::any_of(m_wards, [](const auto &entry) {
        return entry.second.isDue || entry.second.isBusy;
    });
}

std::optional<Timekeeper::Occurrence> Timekeeper::next() const
{
    return m_missedRunAt.isValid() ? Occurrence{m_missedRunAt, m_missed.last().scene} : m_next;
}

void Timekeeper::plan()
{
    const QList<Occurrence> coming =
        m_schedule.after(m_lookedAt.isValid() ? m_lookedAt : m_schedule.clock().now(), 1);
    m_next = coming.isEmpty() ? std::nullopt : std::optional(coming.first());
    Q_EMIT changed();
}

void Timekeeper::skipNext()
{
    const QList<Occurrence> skipped = m_missedRunAt.isValid() ? std::exchange(m_missed, {})
                                      : m_next                ? QList{*m_next}
                                                              : QList<Occurrence>();
    m_missedRunAt = {};
    for (const Occurrence &occurrence : skipped)
        m_schedule.skip(occurrence);
}

void Timekeeper::setPaused(bool isPaused)
{
    m_isPaused = isPaused;
    followHold();
}

void Timekeeper::followHold()
{
    if (isHeld() || m_missed.isEmpty())
        m_missedRunAt = {};
    else if (!m_missedRunAt.isValid())
        m_missedRunAt = m_schedule.clock().now().addMSecs(warning.count());
    Q_EMIT changed();
}

void Timekeeper::owe()
{
    for (const DeviceEntry &entry : m_desk.rack().site().devices())
        m_wards[entry.id].isDue = true;
}

void Timekeeper::look()
{
    const QDateTime now = m_schedule.clock().now();
    const QTimeZone zone = m_schedule.clock().zone();
    const Milliseconds gone(m_lookedAt.msecsTo(now));
    const bool hasJumped =
        !m_lookedAt.isValid() || std::chrono::abs(gone) > warning || zone != m_zone;
    const bool isNewHour =
        hasJumped || now.toSecsSinceEpoch() / 3600 != m_lookedAt.toSecsSinceEpoch() / 3600;
    const QDateTime before = m_lookedAt;
    // A clock that is put back a little must not run an entry twice.
    m_lookedAt = hasJumped ? now : std::max(now, m_lookedAt);
    m_zone = zone;
    if (isNewHour)
        m_watch.examineTimetable();

    if (hasJumped) {
        // Missed entries are not played one by one. One that a hold keeps back is announced later.
        const auto any = [](const Occurrence &) { return true; };
        const QList<Occurrence> past = m_schedule.timetable().lastOfEach(now, zone, any);
        m_missed = isHeld() && !past.isEmpty() ? QList{past.last()} : QList<Occurrence>();
        m_missedRunAt = {};
        owe();
        plan();
    } else if (m_next && m_next->time <= now) {
        for (const Occurrence &occurrence : m_schedule.after(before, Timetable::maxEntries)) {
            if (occurrence.time > now)
                break;
            run(occurrence);
        }
        plan();
    }
    if (m_missedRunAt.isValid() && m_missedRunAt <= now) {
        m_missedRunAt = {};
        m_missed.clear();
        owe();
        Q_EMIT changed();
    }
    if (!isHeld() && m_missed.isEmpty())
        catchUpWhatIsDue(now);
    const Milliseconds untilNext(m_next ? now.msecsTo(m_next->time) : clockLookInterval.count());
    m_timer.start(std::clamp(untilNext, 1ms, clockLookInterval));
}

void Timekeeper::catchUpWhatIsDue(const QDateTime &now)
{
    for (const DeviceEntry &entry : QList(m_desk.rack().site().devices())) {
        Ward &ward = m_wards[entry.id];
        if (Milliseconds(ward.unevenSince.msecsTo(now)) > unevenAtMost) {
            ward.unevenSince = {};
            ward.isDue = true;
        }
        if (ward.isDue)
            catchUp(entry.id);
    }
}

void Timekeeper::run(const Occurrence &occurrence)
{
    if (isHeld()) {
        m_missed.append(occurrence);
        m_missed = m_missed.mid(m_missed.size() - Timetable::maxEntries);
    }
    const CueList &cues = m_watch.cues();
    const int place = cues.placeOf(occurrence.scene);
    if (m_isPaused || place < 0)
        return;
    const auto finish = [this, occurrence](const Result<CueList::Outcome> &ran) {
        const Result<> whole = ran ? verdictOn(ran->steps) : ran.outcome();
        Q_EMIT acted(joined({Tr::tr("The timetable ran \"%1\".").arg(occurrence.scene),
                             whole ? Phrase() : whole.error().message},
                            " "));
        for (const SceneStep &step : ran ? ran->steps : SceneRunner::Steps()) {
            if (step.isTrouble() && m_desk.rack().device(step.deviceId))
                catchUpSoon(step.deviceId);
        }
    };
    whenDone(m_watch.cues().run(cues.scenes()[place], caller(occurrence.scene)), this, finish);
}

// A value that changes before our eyes was changed by a person at the device. One that is different
// after we had lost sight of it, as when only the cabinets lose power, has to be caught up.
void Timekeeper::noteState(const QString &id)
{
    const QJsonObject inForce = m_schedule.inForce(id).values;
    if (inForce.isEmpty())
        return;
    const bool isOrdered = std::ranges::count(m_desk.underWay(), id, &Order::device) > 0;
    Ward &ward = m_wards[id];
    bool isUneven = false;
    for (const Setting &setting : m_desk.rack().settings(id)) {
        if (!inForce.contains(setting.key))
            continue;
        isUneven |= setting.isUneven;
        if (setting.isUneven)
            continue;
        const QJsonValue now = setting.confirmed();
        const QJsonValue before = std::exchange(ward.confirmed[setting.key], now);
        if (isOrdered || now.isNull() || now == before || now == inForce[setting.key])
            continue;
        if (!before.isNull() && !ward.isDue)
            m_schedule.noteByHand(id, setting.key, now);
        else
            catchUpSoon(id);
    }
    if (!isUneven || !ward.unevenSince.isValid())
        ward.unevenSince = isUneven ? m_schedule.clock().now() : QDateTime();
}

void Timekeeper::catchUpSoon(const QString &id)
{
    m_wards[id].isDue = true;
    m_timer.start(0ms);
}

// All in one order and without a fade, so that a wall goes straight to its level.
Task<> Timekeeper::catchUp(QString id)
{
    const Rack &rack = m_desk.rack();
    Ward &ward = m_wards[id];
    const Schedule::InForce inForce = m_schedule.inForce(id);
    ward.isDue = !inForce.values.isEmpty();
    if (!ward.isDue || ward.isBusy || !rack.device(id)->isConnected()
        || std::ranges::count(m_desk.underWay(), id, &Order::device) > 0)
        co_return;
    // A display that is to stay in standby takes nothing else.
    const Showing showing = rack.kindOf(id).showing(*rack.device(id)).value_or(Showing());
    const bool rests =
        showing.cause == Showing::Cause::Standby && inForce.values[showing.culprit] == false;
    Order order{caller(inForce.scene), id, {}};
    bool differs = false;
    for (const SceneStep &step : planDevice(rack, id, inForce.values)) {
        if (step.isSent)
            order.values.insert(step.key, step.wanted);
        differs |= step.isSent && step.outcome == SceneStep::Outcome::WillChange;
    }
    ward.isDue = differs && !rests;
    if (!ward.isDue || !ward.tries.allows(m_schedule.clock().now()))
        co_return;

    // A person's value, or an earlier entry's, is not put down to this scene.
    if (!setsAll(rack, m_watch.cues(), inForce.scene, order))
        order.caller = caller({});
    ward.isDue = false;
    ward.isBusy = true;
    const QString name = rack.device(id)->name();
    const Pending<> sending = m_flows.follow(m_desk.set(order));
    const Result<> done = co_await sending;
    if (m_flows.isClosed() || !m_wards.contains(id))
        co_return;
    m_wards[id].isBusy = false;
    m_wards[id].isDue |= !done && !done.failedWith(ErrorCode::Overtaken);
    Q_EMIT acted(done || done.wasCalledOff()
                     ? Tr::tr("%1 was brought to what is in force.").arg(name)
                     : Tr::tr("%1 could not be brought to what is in force. %2")
                           .arg(name, done.error().message));
}

} // namespace rackside
