// What the desk allows. desk_orders.cpp carries it out.
#include "core/control/desk.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace rackside {

namespace {

Result<QJsonObject> acceptedValues(const QJsonObject &given, const QList<Setting> &settings)
{
    QJsonObject values;
    for (const QString &key : given.keys()) {
        const std::optional<Setting> setting = findSetting(settings, key);
        if (!setting) {
            QStringList keys;
            for (const Setting &each : settings)
                keys.append(each.key);
            return badInput(Tr::tr("It has no setting \"%1\". It has: %2.")
                                .arg(printable(key).left(40),
                                     keys.isEmpty() ? Tr::tr("none") : Phrase(keys.join(", "))));
        }
        const std::optional<QJsonValue> value = setting->accepted(given[key]);
        if (!value) {
            return badInput(Tr::tr("%1 cannot be %2. Give %3.")
                                .arg(key, Setting().text(given[key]), setting->rangeText()));
        }
        if (!setting->durationOf.isEmpty() && !given.contains(setting->durationOf))
            return badInput(
                Tr::tr("%1 goes only with %2, in a scene.").arg(key, setting->durationOf));
        const Result<QJsonValue> settled = setting->settled(*value);
        if (!settled)
            return settled.error();
        values.insert(key, *settled);
    }
    return values;
}

// A duration makes a fade of its setting, and shares its fate.
Stakes stakesOf(const Order &order, const QList<Setting> &settings)
{
    Stakes stakes = order.stakes;
    for (const Setting &setting : settings) {
        if (!order.values.contains(setting.key) || order.stakes.contains(setting.key))
            continue;
        if (!setting.standsFor.isEmpty()) {
            for (const QString &other : setting.standsFor)
                stakes[setting.key].append({other});
        } else if (setting.durationOf.isEmpty()) {
            stakes[setting.key] = {
                {.setting = setting.key, .isStep = setting.isStep(order.values[setting.key])}};
        } else if (stakes.contains(setting.durationOf)) {
            stakes[setting.durationOf].first().isFade = order.values[setting.key].toDouble() > 0;
            stakes[setting.key] = stakes.value(setting.durationOf);
        }
    }
    return stakes;
}

// What a gang's member gets when its leader is given this value. A step moves the gang's own level,
// so each member takes its share of that by itself.
QJsonValue followingValue(const Setting &leader, const QJsonValue &value,
                          const QList<Setting> &ofMember)
{
    const double trim = findSetting(ofMember, leader.key).value_or(leader).trim;
    const QJsonValue level = leader.accepted(value).value_or(QJsonValue());
    if (trim == leader.trim || level.toInt() == 0)
        return leader.toggled(value);
    const double ofGang = std::min<double>(level.toInt() / leader.trim, leader.maximum);
    return std::clamp(qRound(ofGang * trim), 1, leader.maximum);
}

} // namespace

QString Origin::text() const
{
    if (way == Way::Timetable)
        return scene.isEmpty() ? QString("script (unattended)") : "scene " + scene + " (timetable)";
    constexpr std::array words{"window", "script", "osc", "http", "videohub"};
    QString who = QString("%1 %2").arg(words.at(static_cast<std::size_t>(way)), address).trimmed();
    if (scene.isEmpty())
        return who;
    return "scene " + scene + (address.isEmpty() ? QString() : " (" + who + ')');
}

QStringList Order::settingsOf(const QStringList &keys) const
{
    QStringList settings;
    for (const QString &key : keys) {
        for (const Stake &stake : stakes.value(key))
            settings.append(stake.setting);
    }
    return settings;
}

void Desk::setLocked(bool locked)
{
    if (std::exchange(m_locked, locked) != locked)
        Q_EMIT lockChanged();
}

Result<> Desk::checkUnlocked(const Caller &caller) const
{
    if (m_locked && !caller.worksWhileLocked)
        return Error{ErrorCode::Locked, Tr::tr("The panel is locked, so nothing was changed.")};
    return Done{};
}

Result<> Desk::checkCaller(const Caller &caller)
{
    if (caller.age ? *caller.age > oldestCue : m_stalls.isCatchingUp())
        return Error{ErrorCode::TooLate,
                     Tr::tr("That cue arrived too late, and was not carried out.")};
    return checkUnlocked(caller);
}

Result<> Desk::check(const Order &order) const
{
    return check(order, m_rack.settings(order.device));
}

Result<> Desk::check(const Order &order, const QList<Setting> &settings) const
{
    const Device *device = m_rack.device(order.device);
    if (!device)
        return badInput(Tr::tr("The site has no such device."));
    if (Result<> unlocked = checkUnlocked(order.caller); !unlocked)
        return unlocked;
    const QStringList changed = order.values.keys() + order.settingsOf(order.values.keys());
    for (const Setting &setting : settings) {
        if (!setting.flaw.isEmpty() && changed.contains(setting.key))
            return device->error(ErrorCode::BadInput, setting.settled({}).error().message);
        if (setting.lockedAs && order.values.contains(setting.key) && !order.passesLockedSettings) {
            return device->error(
                ErrorCode::BadInput,
                Tr::tr("Nothing was changed, because %1 is locked. Unlock it first.")
                    .arg(*setting.lockedAs));
        }
    }
    return Done{};
}

// The order as it is carried out: with its stakes, and with the values of a set made proper.
Result<Order> Desk::admit(Order order, bool isSet)
{
    const QList<Setting> settings = m_rack.settings(order.device);
    if (const Device *device = m_rack.device(order.device); device && isSet) {
        const Result<QJsonObject> values = acceptedValues(order.values, settings);
        if (!values)
            return device->error(values.error().code, values.error().message);
        order.values = *values;
    }
    if (const Result<> allowed = check(order, settings); !allowed)
        return allowed.error();
    if (const Result<> allowed = checkCaller(order.caller); !allowed)
        return allowed.error();
    order.stakes = stakesOf(order, settings);
    return order;
}

QStringList Desk::gangOf(const QString &id) const
{
    QStringList members{id};
    if (!m_rack.device(id))
        return members;
    const Kind &kind = m_rack.kindOf(id);
    const QString gang = folded(kind.gang(*m_rack.device(id)));
    if (gang.isEmpty())
        return members;
    for (const DeviceEntry &entry : m_rack.site().devices(kind.key())) {
        const Device *other = m_rack.device(entry.id);
        if (other && entry.id != id && folded(kind.gang(*other)) == gang)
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
        const QList<Setting> settings = m_rack.settings(leader.id);
        for (const QString &member : gang.mid(1)) {
            const QList<Setting> ofMember = m_rack.settings(member);
            for (const Setting &setting : settings) {
                const QJsonValue value = given[leader.id].value(setting.key);
                if (setting.followsGang && !value.isUndefined()
                    && !values.value(member).contains(setting.key))
                    values[member].insert(setting.key, followingValue(setting, value, ofMember));
            }
        }
    }
    return values;
}

Result<> Desk::setConnected(const Caller &caller, const QString &id, bool connected)
{
    const Order order{caller, id, {{"connect", connected}}};
    if (const Result<Order> admitted = admit(order, false); !admitted)
        return turnAway(order, admitted.error());
    Q_EMIT began(order);
    m_rack.setWanted(id, connected);
    // The journal is to have what became of it, such as that a password was wanted.
    if (Device *device = m_rack.device(id);
        connected && device->status().state == ConnectionStatus::State::Connecting)
        whenDone(device->connectDevice(), this, [this, order](const Result<> &outcome) {
            Q_EMIT ended(order, "connect", outcome);
        });
    else if (connected && !device->isConnected())
        Q_EMIT ended(order, "connect", device->status().error.value_or(FlowScope::cancelled()));
    else
        Q_EMIT ended(order, "connect", Done{});
    return Done{};
}

Result<> Desk::turnAway(const Order &order, const Error &reason, const KeyReport &report)
{
    Q_EMIT began(order);
    for (const QString &key : order.values.keys()) {
        Q_EMIT ended(order, key, reason);
        if (report)
            report(key, reason);
    }
    return reason;
}

} // namespace rackside
