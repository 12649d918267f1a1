#include "core/watch/held_values.h"

namespace rackside {
namespace {

constexpr QLatin1String heldPrefix("held/");

} // namespace

QJsonValue HeldValues::Record::heldAt(const QDateTime &now) const
{
    const bool counts = !found.isNull() && Milliseconds(foundAt.msecsTo(now)) >= foundCountsAfter;
    return counts ? found : value;
}

HeldValues::HeldValues(const Rack &rack, Journal &journal) : m_rack(rack), m_journal(journal)
{
    connect(&rack, &Rack::clientAboutToGo, this, [this](const QString &id) { m_seen.remove(id); });
    connect(&rack, &Rack::clientStatusChanged, this, [this](const QString &id) {
        if (!m_rack.device(id)->isConnected())
            m_seen.remove(id);
    });
}

bool HeldValues::holds(const Setting &setting)
{
    return setting.durationOf.isEmpty() && setting.standsFor.isEmpty() && !setting.isRecall;
}

QJsonObject HeldValues::of(const QString &id, const QDateTime &now) const
{
    QJsonObject values;
    const QHash<QString, Record> records = m_records.value(id);
    for (const auto &[key, record] : records.asKeyValueRange()) {
        if (const QJsonValue held = record.heldAt(now); !held.isNull())
            values.insert(key, held);
    }
    return values;
}

void HeldValues::forget()
{
    m_records.clear();
    m_seen.clear();
    m_isRecalled = false;
}

void HeldValues::recall(const QList<Memory> &memories)
{
    for (const Memory &memory : memories) {
        const QString key = memory.key.mid(heldPrefix.size());
        if (!memory.key.startsWith(heldPrefix) || m_records[memory.deviceId].contains(key))
            continue;
        const QJsonValue found = memory.value[1];
        m_records[memory.deviceId].insert(
            key, {memory.value[0], found, found.isNull() ? QDateTime() : memory.time});
    }
    // An earlier version kept only what cannot be asked for.
    for (const Memory &memory : memories) {
        if (!memory.key.startsWith(heldPrefix) && !m_records[memory.deviceId].contains(memory.key))
            m_records[memory.deviceId].insert(memory.key, {memory.value});
    }
    m_isRecalled = true;
    for (const DeviceEntry &entry : m_rack.site().devices()) {
        if (const Device *device = m_rack.device(entry.id); device && device->isConnected())
            note(entry.id, m_rack.settings(entry.id), {});
    }
}

void HeldValues::note(const QString &id, const QList<Setting> &settings, const QStringList &ordered)
{
    for (const Setting &setting : settings) {
        const QJsonValue value = setting.isOnlySent ? setting.sent : setting.confirmed();
        if (!holds(setting) || (value.isNull() && !setting.isUneven))
            continue;
        const QJsonValue before = m_seen[id].value(setting.key);
        if (ordered.contains(setting.key) || (!before.isUndefined() && before != value))
            keep(id, setting.key, {value});
        else if (!m_isRecalled || value.isNull())
            continue;
        else if (before.isUndefined())
            noteFound(id, setting.key, value);
        if (const Device *device = m_rack.device(id); device && device->isConnected())
            m_seen[id].insert(setting.key, value);
    }
}

void HeldValues::noteFound(const QString &id, const QString &key, const QJsonValue &value)
{
    const QDateTime now = QDateTime::currentDateTimeUtc();
    const Record record = m_records[id].value(key, {value});
    if (value == record.heldAt(now))
        keep(id, key, {value});
    else if (value != record.found)
        keep(id, key, {record.heldAt(now), value, now});
}

void HeldValues::keep(const QString &id, const QString &key, const Record &record)
{
    if (std::exchange(m_records[id][key], record) != record) {
        m_journal.add(Memory{id, heldPrefix + key, QJsonArray{record.value, record.found},
                             QDateTime::currentDateTimeUtc()});
        Q_EMIT changed();
    }
}

} // namespace rackside
