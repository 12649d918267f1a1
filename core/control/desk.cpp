#include "core/control/desk.h"

#include "core/base/text.h"

#include <algorithm>

namespace rackside {
namespace {

// A line for each failure. A cancellation counts only if nothing else went wrong.
Result<> joinedOutcome(const Result<> &first, const Result<> &second)
{
    if (first || (!second && first.failedWith(ErrorCode::Cancelled)))
        return second;
    if (second || second.failedWith(ErrorCode::Cancelled)
        || first.error().message.contains(second.error().message))
        return first;
    return Error{first.error().code, first.error().message + '\n' + second.error().message};
}

// The tasks run side by side, so a dead member of a gang holds back no other.
Task<Result<>> outcomeOfAll(std::vector<Task<Result<>>> tasks)
{
    Result<> outcome = Done{};
    for (Task<Result<>> &task : tasks) {
        const Result<> done = co_await task;
        outcome = joinedOutcome(outcome, done);
    }
    co_return outcome;
}

Order partOf(Order order, const QStringList &keys)
{
    for (const QString &key : order.values.keys()) {
        if (!keys.contains(key))
            order.values.remove(key);
    }
    return order;
}

void reportKeys(const Desk::KeyReport &report, const QStringList &keys, const Result<> &outcome)
{
    for (const QString &key : report ? keys : QStringList())
        report(key, outcome);
}

} // namespace

QString Origin::text() const
{
    constexpr std::array words{"window", "script", "scene", "osc", "http", "videohub"};
    return QString("%1 %2").arg(words.at(static_cast<std::size_t>(way)), detail).trimmed();
}

void Desk::setLocked(bool locked)
{
    if (std::exchange(m_locked, locked) != locked)
        Q_EMIT lockChanged();
}

Result<> Desk::checkUnlocked(const Origin &origin) const
{
    if (m_locked && !origin.worksWhileLocked)
        return Error{ErrorCode::Locked, tr("The panel is locked, so nothing was changed.")};
    return Done{};
}

Result<> Desk::check(const Order &order) const
{
    const Device *device = m_rack.device(order.device);
    if (!device)
        return badInput(tr("The site has no such device."));
    if (Result<> unlocked = checkUnlocked(order.origin); !unlocked)
        return unlocked;
    for (const Setting &setting : m_rack.settings(order.device)) {
        if (setting.lockedAs && order.values.contains(setting.key)) {
            return device->error(ErrorCode::BadInput,
                                 tr("Nothing was changed, because %1 is locked. Unlock it first.")
                                     .arg(*setting.lockedAs));
        }
    }
    return Done{};
}

QStringList Desk::gangOf(const QString &id) const
{
    QStringList members{id};
    if (!m_rack.device(id))
        return members;
    const Kind &kind = m_rack.kindOf(id);
    const QString gang = kind.gang(*m_rack.device(id));
    if (gang.isEmpty())
        return members;
    for (const DeviceEntry &entry : m_rack.site().devices(kind.key())) {
        const Device *other = m_rack.device(entry.id);
        if (other && entry.id != id && kind.gang(*other).compare(gang, Qt::CaseInsensitive) == 0)
            members.append(entry.id);
    }
    return members;
}

SiteValues Desk::withGangs(SiteValues values) const
{
    const SiteValues given = values;
    for (const DeviceEntry &leader : m_rack.site().devices()) {
        const QStringList gang = given.contains(leader.id) ? gangOf(leader.id) : QStringList();
        if (gang.size() < 2)
            continue;
        for (const Setting &setting : m_rack.settings(leader.id)) {
            if (!setting.followsGang || !given[leader.id].contains(setting.key))
                continue;
            for (const QString &member : gang) {
                if (!values[member].contains(setting.key))
                    values[member].insert(setting.key, given[leader.id].value(setting.key));
            }
        }
    }
    return values;
}

Result<QJsonObject> Desk::acceptedValues(const Order &order) const
{
    const Device *device = m_rack.device(order.device);
    if (!device)
        return check(order).error();
    const QList<Setting> settings = m_rack.settings(order.device);
    QJsonObject values;
    for (const QString &key : order.values.keys()) {
        const std::optional<Setting> setting = findSetting(settings, key);
        if (!setting) {
            QStringList keys;
            for (const Setting &each : settings)
                keys.append(each.key);
            return device->error(
                ErrorCode::BadInput,
                tr("It has no setting \"%1\". It has: %2.")
                    .arg(printable(key).left(40), keys.isEmpty() ? tr("none") : keys.join(", ")));
        }
        const std::optional<QJsonValue> value = setting->accepted(order.values[key]);
        if (!value) {
            return device->error(
                ErrorCode::BadInput,
                tr("%1 cannot be %2. Give %3.")
                    .arg(key, Setting().text(order.values[key]), setting->rangeText()));
        }
        if (!setting->durationOf.isEmpty() && !order.values.contains(setting->durationOf)) {
            return device->error(
                ErrorCode::BadInput,
                tr("%1 goes only with %2, in a scene.").arg(key, setting->durationOf));
        }
        values.insert(key, setting->withinCeiling(*value));
    }
    return values;
}

Result<> Desk::setConnected(const Origin &origin, const QString &id, bool connected)
{
    const Order order{origin, id, {{"connect", connected}}};
    Result<> allowed = check(order);
    Q_EMIT began(order);
    if (allowed)
        m_rack.setWanted(id, connected);
    Q_EMIT ended(order, allowed);
    return allowed;
}

Task<Result<>> Desk::set(Order order, KeyReport report)
{
    SiteValues values{{order.device, order.values}};
    if (order.reach == Reach::Gang && acceptedValues(order))
        values = withGangs(values);

    std::vector<Task<Result<>>> tasks;
    tasks.push_back(setOne(order, std::move(report)));
    for (const auto &[id, ofMember] : values.asKeyValueRange()) {
        if (id != order.device)
            tasks.push_back(setOne({order.origin, id, ofMember}, {}));
    }
    return outcomeOfAll(std::move(tasks));
}

Task<Result<>> Desk::perform(const Order &order, const Operation &operation)
{
    std::vector<Task<Result<>>> tasks;
    for (const QString &id :
         order.reach == Reach::Gang ? gangOf(order.device) : QStringList{order.device})
        tasks.push_back(performOne({order.origin, id, order.values}, operation));
    return outcomeOfAll(std::move(tasks));
}

// A script connects what it needs. After a success, this desk and the client are still there.
Task<Result<>> Desk::admit(Order order)
{
    Result<> admitted = check(order);
    if (!admitted || !Errand::current())
        co_return admitted;
    if (Errand::isOver())
        co_return FlowScope::cancelled();

    m_rack.lend(order.device);
    if (m_rack.device(order.device)->isConnected() || m_rack.kindOf(order.device).wakesOnConnect())
        co_return Done{};
    admitted = co_await m_rack.reach(order.device);
    co_return admitted ? check(order) : admitted;
}

Result<> Desk::turnAway(const Order &order, const Error &reason)
{
    Q_EMIT began(order);
    Q_EMIT ended(order, reason);
    return reason;
}

Task<Result<>> Desk::setOne(Order order, KeyReport report)
{
    const QPointer<Desk> self(this);
    const Result<QJsonObject> values = acceptedValues(order);
    Result<> outcome = values.outcome();
    if (outcome)
        outcome = co_await admit(order);
    if (!outcome) {
        reportKeys(report, order.values.keys(), outcome);
        co_return turnAway(order, outcome.error());
    }

    order.values = *values;
    const QPointer<Device> device = m_rack.device(order.device);
    const quint64 session = device->session();
    const QList<Write> writes = m_rack.kindOf(order.device).writes(device, order.values);
    Result<> done = Done{};
    for (const Write &write : writes) {
        // The rest must not reach a device over its next connection.
        if (self && device && device->session() == session && !Errand::isOver()) {
            const Order part = partOf(order, write.keys);
            Q_EMIT began(part);
            done = co_await write.start();
            if (self)
                Q_EMIT ended(part, done);
        } else if (done) {
            done = FlowScope::cancelled();
        }
        reportKeys(report, write.keys, done);
        outcome = joinedOutcome(outcome, done);
    }
    co_return outcome;
}

Task<Result<>> Desk::performOne(Order order, Operation operation)
{
    const QPointer<Desk> self(this);
    Result<> outcome = co_await admit(order);
    if (!outcome)
        co_return turnAway(order, outcome.error());

    Q_EMIT began(order);
    outcome = co_await operation(*m_rack.device(order.device));
    if (self)
        Q_EMIT ended(order, outcome);
    co_return outcome;
}

} // namespace rackside
