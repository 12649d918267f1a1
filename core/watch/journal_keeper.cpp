#include "core/watch/journal_keeper.h"

#include "core/watch/event_wording.h"

namespace rackside {
namespace {

// Later than the bytes and the feedback, which must not wait for the journal.
constexpr Milliseconds recordedAfter = 100ms;
constexpr Milliseconds sampleRound = 10s;
constexpr Milliseconds shortestBetweenSamples = 1min;
constexpr Milliseconds dragPauses = 1500ms;

// Nothing if it is no news: an order has been recorded for it, or it is the first reading.
std::optional<QString> originOfChange(const Setting &setting, bool wasKnown,
                                      const QList<Order> &orders)
{
    std::optional<QString> origin;
    if (wasKnown || !setting.canBeAsked)
        origin = "device";
    for (const Order &order : orders) {
        if (!order.settingsOf(order.values.keys()).contains(setting.key))
            continue;
        if (setting.canBeAsked || order.values.contains(setting.key))
            return std::nullopt;
        origin =
            order.caller.origin.text(); // Such as a preset, whose routes only the device knows.
    }
    return origin;
}

} // namespace

JournalKeeper::JournalKeeper(Desk &desk, Journal &journal)
    : m_desk(desk), m_journal(journal), m_held(desk.rack(), journal)
{
    m_sampleTimer.setTimerType(Qt::VeryCoarseTimer);
    m_sampleTimer.callOnTimeout(this, &JournalKeeper::takeSamples);
    if (desk.rack().keepsConnected())
        m_sampleTimer.start(sampleRound);

    connect(&desk, &Desk::ended, this,
            [this](const Order &order, const QString &key, const Result<> &outcome) {
                const Device *device = m_desk.rack().device(order.device);
                m_ended.append({order, key, outcome, device ? device->name() : order.device,
                                QDateTime::currentDateTimeUtc()});
                m_changed.insert(order.device);
                m_soonTimer.startIfIdle(recordedAfter);
            });
    connect(&desk, &Desk::lockChanged, this, [this] {
        catchUp();
        add(Event{.time = QDateTime::currentDateTimeUtc(),
                  .origin = Origin().text(),
                  .key = "lock",
                  .value = m_desk.isLocked(),
                  .outcome = "done"});
    });
    connect(&desk.rack(), &Rack::clientStateChanged, this, [this](const QString &id) {
        m_changed.insert(id);
        m_soonTimer.startIfIdle(recordedAfter);
    });
    // What a script has confirmed goes stale as it leaves.
    connect(&desk.rack(), &Rack::aboutToTakeBack, this, &JournalKeeper::catchUp);
}

void JournalKeeper::add(Event event, const QList<Setting> &settings)
{
    event.wording =
        Phrase("%1 %2 %3")
            .arg(originText(event), eventText(event, m_desk.rack(), settings), outcomeText(event));
    m_journal.add(event);
}

void JournalKeeper::forget()
{
    m_held.forget();
    m_confirmed.clear();
    m_lastChanges.clear();
    m_lastSamples.clear();
}

void JournalKeeper::catchUp()
{
    QHash<QString, QList<Order>> orders;
    for (const Order &order : m_desk.underWay())
        orders[order.device].append(order);
    QHash<QString, QList<Setting>> settings;
    for (const QString &id : std::as_const(m_changed))
        settings.insert(id, m_desk.rack().settings(id));
    QHash<QString, QStringList> ordered;
    for (const Ended &ended : std::exchange(m_ended, {})) {
        record(ended, settings[ended.order.device]);
        if (ended.outcome) {
            orders[ended.order.device].append(ended.order);
            ordered[ended.order.device] += ended.order.settingsOf({ended.key});
        }
    }
    m_lastChanges.removeIf(
        [now = QDateTime::currentDateTimeUtc()](QHash<Name, Ended>::iterator last) {
            return Milliseconds(last->time.msecsTo(now)) > dragPauses;
        });
    for (const QString &id : std::exchange(m_changed, {})) {
        compare(id, settings[id], orders[id], ordered[id]);
        m_held.note(id, settings[id], ordered[id]);
    }
}

// A drag is one entry, and so is a flood of one refusal.
bool JournalKeeper::isOneMove(const Ended &last, const Ended &next, bool isLevel)
{
    const Origin &origin = next.order.caller.origin;
    if (origin.way == Origin::Way::Script || !origin.scene.isEmpty()
        || origin.text() != last.order.caller.origin.text()
        || Milliseconds(last.time.msecsTo(next.time)) >= dragPauses)
        return false;
    if (last.outcome || last.outcome.wasCalledOff())
        return isLevel;
    return (isLevel && next.outcome.wasCalledOff())
           || (next.outcome.failedWith(last.outcome.error().code)
               && (isLevel || last.order.values[last.key] == next.order.values[next.key]));
}

void JournalKeeper::record(const Ended &ended, const QList<Setting> &settings)
{
    const auto &[order, key, outcome, deviceName, time] = ended;
    bool isLevel = false;
    const bool isOnlySent = findSetting(settings, key).value_or(Setting()).isOnlySent;
    const char *success = isOnlySent ? "sent" : "done";
    for (const Stake &stake : order.stakes.value(key, {{key}})) {
        const std::optional<Setting> setting = findSetting(settings, stake.setting);
        isLevel = setting && setting->isLevel() && !stake.isStep;
        // Wherever it has got to, that is not the device's own doing.
        if (!outcome && order.stakes.contains(key) && setting && setting->canBeAsked)
            m_confirmed.remove({order.device, stake.setting});
    }
    Event event{.time = time,
                .deviceId = order.device,
                .deviceName = deviceName,
                .origin = order.caller.origin.text(),
                .key = key.left(100),
                .value = order.values[key],
                .outcome = outcome ? success : errorKey(outcome.error().code),
                .text = outcome ? Phrase() : outcome.error().message};
    if (event.value.isArray() || event.value.isObject() || event.value.toString().size() > 200)
        event.value = Setting().text(event.value).english();

    const Name name{order.device, event.key};
    const auto last = m_lastChanges.constFind(name);
    event.replacesLast = last != m_lastChanges.cend() && isOneMove(*last, ended, isLevel);
    // A drag's entry has its newest value, whichever ends last.
    if (event.replacesLast && order.caller.number < last->order.caller.number)
        return;
    add(event, settings);
    m_lastChanges.insert(name, ended);
}

void JournalKeeper::compare(const QString &id, const QList<Setting> &settings,
                            const QList<Order> &orders, const QStringList &ordered)
{
    const QDateTime now = QDateTime::currentDateTimeUtc();
    for (const Setting &setting : settings) {
        const Name name{id, setting.key};
        const QJsonValue before = m_confirmed.value(name, QJsonValue::Undefined);
        if (!setting.canBeAsked && setting.certainty == Certainty::Failed && !before.isNull()) {
            m_confirmed.insert(name, {});
            m_journal.add(Memory{id, setting.key, {}, now});
        }
        if (setting.confirmed().isNull() || !setting.standsFor.isEmpty())
            continue;
        // The same value sent again is remembered with its new time.
        if (!setting.canBeAsked && (before != setting.last || ordered.contains(setting.key)))
            m_journal.add(Memory{id, setting.key, setting.last, now});
        if (before == setting.last)
            continue;
        m_confirmed.insert(name, setting.last);
        if (const std::optional<QString> origin =
                originOfChange(setting, !before.isUndefined(), orders)) {
            add(Event{.time = now,
                      .deviceId = id,
                      .deviceName = m_desk.rack().device(id)->name(),
                      .origin = *origin,
                      .key = setting.key,
                      .value = setting.last,
                      .outcome = "done"},
                settings);
        }
    }
}

void JournalKeeper::takeSamples()
{
    const Rack &rack = m_desk.rack();
    const QDateTime now = QDateTime::currentDateTimeUtc();
    for (const DeviceEntry &entry : rack.site().devices()) {
        for (const Measurement &measured :
             rack.kindOf(entry.id).measurements(*rack.device(entry.id))) {
            Sample &last = m_lastSamples[{entry.id, measured.series}];
            const bool hasMoved = std::abs(measured.value - last.value) >= measured.resolution;
            if (last.time.isValid()
                && Milliseconds(last.time.msecsTo(now))
                       < (hasMoved ? shortestBetweenSamples : longestBetweenSamples))
                continue;
            last = {entry.id, measured.series, now, measured.value};
            m_journal.add(last);
        }
    }
}

} // namespace rackside
