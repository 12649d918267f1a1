#include "core/watch/journal_keeper.h"

#include <algorithm>

namespace rackside {
namespace {

// Later than the bytes and the feedback, which must not wait for the journal.
constexpr Milliseconds recordedAfter = 100ms;
constexpr Milliseconds sampleRound = 10s;
constexpr Milliseconds shortestBetweenSamples = 1min;
constexpr Milliseconds dragPauses = 1500ms;

// An order's key may also be a setting's for one part of a device, or a step of it.
bool concerns(const Order &order, const QString &key)
{
    return std::ranges::any_of(order.values.keys(), [&key](const QString &ordered) {
        return ordered.endsWith(key) || ordered.startsWith(key + '_');
    });
}

} // namespace

JournalKeeper::JournalKeeper(Desk &desk, Journal &journal) : m_desk(desk), m_journal(journal)
{
    m_soonTimer.setSingleShot(true);
    m_soonTimer.callOnTimeout(this, &JournalKeeper::catchUp);
    m_sampleTimer.setTimerType(Qt::VeryCoarseTimer);
    m_sampleTimer.callOnTimeout(this, &JournalKeeper::takeSamples);
    if (desk.rack().keepsConnected())
        m_sampleTimer.start(sampleRound);

    connect(&desk, &Desk::began, this, [this](const Order &order) { m_underWay.append(order); });
    connect(&desk, &Desk::ended, this, [this](const Order &order, const Result<> &outcome) {
        const auto begun = std::ranges::find_if(m_underWay, [&order](const Order &other) {
            return other.device == order.device && other.values == order.values;
        });
        if (begun != m_underWay.end())
            m_underWay.erase(begun);
        const Device *device = m_desk.rack().device(order.device);
        m_ended.append({order, outcome, device ? device->name() : order.device,
                        QDateTime::currentDateTimeUtc()});
        m_changed.insert(order.device);
        catchUpSoon();
    });
    connect(&desk, &Desk::lockChanged, this, [this] {
        catchUp();
        m_journal.add(Event{.time = QDateTime::currentDateTimeUtc(),
                            .origin = Origin().text(),
                            .key = "lock",
                            .value = m_desk.isLocked(),
                            .outcome = "done"});
    });
    connect(&desk.rack(), &Rack::clientStateChanged, this, [this](const QString &id) {
        m_changed.insert(id);
        catchUpSoon();
    });
    // What a script has confirmed goes stale as it leaves.
    connect(&desk.rack(), &Rack::aboutToTakeBack, this, &JournalKeeper::catchUp);
}

JournalKeeper::~JournalKeeper()
{
    catchUp();
}

void JournalKeeper::forget()
{
    m_confirmed.clear();
    m_lastChanges.clear();
    m_lastSamples.clear();
}

void JournalKeeper::catchUpSoon()
{
    if (!m_soonTimer.isActive())
        m_soonTimer.start(recordedAfter);
}

void JournalKeeper::catchUp()
{
    QList<Order> orders = m_underWay;
    for (const Ended &ended : std::exchange(m_ended, {})) {
        record(ended);
        if (ended.outcome)
            orders.append(ended.order);
    }
    for (const QString &id : std::exchange(m_changed, {})) {
        QList<Order> its = orders;
        its.removeIf([&id](const Order &order) { return order.device != id; });
        compare(id, its);
    }
}

void JournalKeeper::record(const Ended &ended)
{
    const Order &order = ended.order;
    const QList<Setting> settings = m_desk.rack().settings(order.device);
    for (const QString &key : order.values.keys()) {
        Event event{.time = ended.time,
                    .deviceId = order.device,
                    .deviceName = ended.deviceName,
                    .origin = order.origin.text(),
                    .key = key.left(100),
                    .value = order.values[key],
                    .outcome = ended.outcome ? "done" : errorKey(ended.outcome.error().code),
                    .text = ended.outcome ? QString() : ended.outcome.error().message};
        if (event.value.isArray() || event.value.isObject() || event.value.toString().size() > 200)
            event.value = Setting().text(event.value);
        const bool isLevel = std::ranges::any_of(settings, [&key](const Setting &setting) {
            return setting.choices.isEmpty() && key.endsWith(setting.key);
        });
        const Name name{order.device, event.key};
        const auto last = m_lastChanges.constFind(name);
        // A drag is one entry, and so is a flood of one refusal.
        event.replacesLast = last != m_lastChanges.cend() && last->origin == event.origin
                             && Milliseconds(last->time.msecsTo(event.time)) < dragPauses
                             && order.origin.way != Origin::Way::Script
                             && order.origin.way != Origin::Way::Scene
                             && (isLevel
                                 || (!ended.outcome && last->outcome == event.outcome
                                     && last->value == event.value));
        const bool wasOvertaken =
            event.replacesLast && ended.outcome.failedWith(ErrorCode::Cancelled);
        if (!wasOvertaken)
            m_journal.add(event);
        m_lastChanges.insert(name, event);

        // Wherever it has got to, that is not the device's own doing.
        const bool wasSent = !ended.outcome.failedWith(ErrorCode::Locked)
                             && !ended.outcome.failedWith(ErrorCode::BadInput);
        for (const Setting &setting : settings) {
            if (!ended.outcome && wasSent && setting.canBeAsked && concerns(order, setting.key))
                m_confirmed.remove({order.device, setting.key});
        }
    }
    m_lastChanges.removeIf([&ended](QHash<Name, Event>::iterator last) {
        return Milliseconds(last->time.msecsTo(ended.time)) > dragPauses;
    });
}

// Nothing if it is no news: an order of its own has been recorded, or it is the first reading.
std::optional<QString> JournalKeeper::originOfChange(const Setting &setting, bool wasKnown,
                                                     const QList<Order> &orders) const
{
    if (std::ranges::any_of(
            orders, [&setting](const Order &order) { return concerns(order, setting.key); }))
        return std::nullopt;
    // Such as a preset, whose routes only the device knows.
    const auto action = std::ranges::find(orders, true, [&setting](const Order &order) {
        return !setting.canBeAsked
               && !order.values.keys().value(0).startsWith(setting.key.section('_', 0, 0));
    });
    if (action != orders.end())
        return action->origin.text();
    return wasKnown || !setting.canBeAsked ? std::optional<QString>("device") : std::nullopt;
}

void JournalKeeper::compare(const QString &id, const QList<Order> &orders)
{
    const QDateTime now = QDateTime::currentDateTimeUtc();
    for (const Setting &setting : m_desk.rack().settings(id)) {
        const Name name{id, setting.key};
        const QJsonValue before = m_confirmed.value(name, QJsonValue::Undefined);
        if (!setting.canBeAsked && setting.certainty == Certainty::Failed && !before.isNull()) {
            m_confirmed.insert(name, {});
            m_journal.add(Memory{id, setting.key, {}, now});
        }
        if (setting.confirmed().isNull() || before == setting.last)
            continue;
        m_confirmed.insert(name, setting.last);
        if (!setting.canBeAsked)
            m_journal.add(Memory{id, setting.key, setting.last, now});
        if (const std::optional<QString> origin =
                originOfChange(setting, !before.isUndefined(), orders)) {
            m_journal.add(Event{.time = now,
                                .deviceId = id,
                                .deviceName = m_desk.rack().device(id)->name(),
                                .origin = *origin,
                                .key = setting.key,
                                .value = setting.last,
                                .outcome = "done"});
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
