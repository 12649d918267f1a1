#include "core/timetable/schedule.h"

#include <QJsonArray>

namespace rackside {
namespace {

constexpr qsizetype mostSkipped = 50;

// A change by hand holds for as long as the occurrence that it went against.
QString stampOf(const Timetable::Occurrence &occurrence)
{
    return QString::number(occurrence.time.toSecsSinceEpoch()) + '/'
           + QString::number(occurrence.entry);
}

} // namespace

Schedule::Schedule(Desk &desk, ShowMemory &memory)
    : m_desk(desk), m_memory(memory), m_timetable(Timetable::of(desk.rack().site()))
{
    for (const auto signal : {&Site::edited, &Site::replaced})
        connect(&desk.rack().site(), signal, this, &Schedule::reload);
    connect(&desk, &Desk::ended, this, &Schedule::noteOrder);
}

void Schedule::setClock(const WallClock &clock)
{
    m_clock = clock;
    reload();
}

void Schedule::reload()
{
    m_timetable = Timetable::of(m_desk.rack().site());
    m_holdUntil = {};
    Q_EMIT changed();
}

bool Schedule::isSkipped(const Occurrence &occurrence) const
{
    return m_memory.value("skipped").toArray().contains(stampOf(occurrence));
}

QList<Schedule::Occurrence> Schedule::after(const QDateTime &moment, qsizetype count) const
{
    QList<Occurrence> found = m_timetable.after(moment, m_clock.zone(),
                                                count + m_memory.value("skipped").toArray().size());
    found.removeIf([this](const Occurrence &occurrence) { return isSkipped(occurrence); });
    return found.mid(0, count);
}

void Schedule::skip(const Occurrence &occurrence)
{
    QJsonArray skipped = m_memory.value("skipped").toArray();
    skipped.append(stampOf(occurrence));
    if (skipped.size() > mostSkipped)
        skipped.removeFirst();
    m_memory.set("skipped", skipped);
    reload();
}

const QHash<QString, Schedule::Rule> &Schedule::rulesOf(const QString &id)
{
    const QDateTime now = m_clock.now();
    if (m_holdUntil.isValid() && now >= m_holdFrom && now < m_holdUntil && m_zone == m_clock.zone())
        return m_rules[id];
    m_zone = m_clock.zone();
    m_holdFrom = now;
    const QList<Occurrence> next = m_timetable.after(now, m_zone, 1);
    m_holdUntil = next.isEmpty() ? now.addDays(1) : next.first().time;
    m_rules.clear();
    const QList<Scene> scenes = scenesOf(m_desk.rack().site());
    const auto counts = [this](const Occurrence &occurrence) { return !isSkipped(occurrence); };
    for (const Occurrence &occurrence : m_timetable.lastOfEach(now, m_zone, counts)) {
        const SiteValues values =
            m_desk.withGangs(findScene(scenes, occurrence.scene).value_or(Scene()).values);
        for (const auto &[device, ofDevice] : values.asKeyValueRange()) {
            for (const QString &key : ofDevice.keys())
                m_rules[device].insert(key, {occurrence, ofDevice[key]});
        }
    }
    return m_rules[id];
}

Schedule::InForce Schedule::inForce(const QString &id)
{
    if (m_timetable.entries.isEmpty())
        return {};
    const QHash<QString, Rule> &rules = rulesOf(id);
    const QJsonValue byHand = m_memory.value("by_hand")[id];
    InForce inForce;
    const Occurrence *latest = nullptr;
    for (const Setting &setting : rules.isEmpty() ? QList<Setting>() : m_desk.rack().settings(id)) {
        const auto rule = rules.constFind(setting.key);
        if (rule == rules.cend() || !setting.durationOf.isEmpty())
            continue;
        const QJsonValue changed = byHand[setting.key];
        const std::optional<QJsonValue> value = setting.accepted(
            changed["against"] == stampOf(rule->since) ? changed["value"] : rule->value);
        if (value && !setting.isStep(*value) && value != Setting::toggle)
            inForce.values.insert(setting.key, *value);
        if (!latest || *latest < rule->since)
            latest = &rule->since;
    }
    inForce.scene = latest ? latest->scene : QString();
    return inForce;
}

void Schedule::noteByHand(const QString &id, const QString &key, const QJsonValue &value)
{
    if (m_timetable.entries.isEmpty() || !rulesOf(id).contains(key))
        return;
    QJsonObject all = m_memory.value("by_hand").toObject();
    QJsonObject ofDevice = all.value(id).toObject();
    ofDevice[key] = QJsonObject{{"against", stampOf(rulesOf(id)[key].since)}, {"value", value}};
    all[id] = ofDevice;
    m_memory.set("by_hand", all);
}

void Schedule::noteOrder(const Order &order, const QString &key, const Result<> &outcome)
{
    const bool mayHaveChanged = outcome || outcome.failedWith(ErrorCode::Unconfirmed)
                                || outcome.failedWith(ErrorCode::Cancelled);
    if (m_timetable.entries.isEmpty() || order.caller.origin.way == Origin::Way::Timetable
        || !mayHaveChanged)
        return;
    const QList<Setting> settings = m_desk.rack().settings(order.device);
    for (const QString &changed : order.settingsOf({key})) {
        const std::optional<Setting> setting = findSetting(settings, changed);
        const bool isPlain = setting && !outcome.failedWith(ErrorCode::Cancelled)
                             && order.values.contains(changed)
                             && !setting->isStep(order.values[changed]);
        if (setting)
            noteByHand(order.device, changed,
                       isPlain ? order.values[changed] : setting->confirmed());
    }
}

} // namespace rackside
