#include "core/site/site.h"

#include "core/site/settings_reader.h"

#include <QScopedValueRollback>
#include <QUuid>

#include <algorithm>

namespace rackside {

void Site::replace(const SiteData &data)
{
    while (!m_data.devices.isEmpty())
        Q_EMIT deviceRemoved(m_data.devices.takeLast().id);
    QStringList keys = m_data.sections.keys() + data.sections.keys();
    keys.removeDuplicates();

    m_data = data;
    m_data.devices.clear();
    for (const DeviceEntry &entry : data.devices) {
        m_data.devices.append(entry);
        Q_EMIT deviceAdded(entry.id);
    }
    for (const QString &key : std::as_const(keys))
        Q_EMIT sectionChanged(key);
    Q_EMIT replaced();
}

void Site::restore(const SiteData &data)
{
    const QScopedValueRollback restoring(m_restoring, true);
    adopt(data);
}

void Site::adopt(const SiteData &data)
{
    m_data.unknownDevices = data.unknownDevices;
    for (const DeviceEntry &entry : QList(m_data.devices)) {
        if (std::ranges::count(data.devices, entry.id, &DeviceEntry::id) == 0)
            removeDevice(entry.id);
    }
    for (qsizetype index = 0; index < data.devices.size(); ++index) {
        const DeviceEntry &entry = data.devices[index];
        if (const qsizetype present = indexOf(entry.id); present >= 0) {
            m_data.devices.move(present, index);
            updateDevice(entry);
        } else {
            m_data.devices.insert(index, entry);
            Q_EMIT deviceAdded(entry.id);
        }
    }
    for (const QString &key : m_data.sections.keys() + data.sections.keys())
        setSection(key, data.sections.value(key));
    describe(data.name, data.notes);
}

void Site::describe(const QString &name, const QString &notes)
{
    m_data.name = name;
    m_data.notes = notes;
    Q_EMIT edited();
}

QList<DeviceEntry> Site::devices(const QString &kind) const
{
    QList<DeviceEntry> entries = m_data.devices;
    entries.removeIf([&kind](const DeviceEntry &entry) { return entry.kind != kind; });
    return entries;
}

qsizetype Site::indexOf(const QString &id) const
{
    if (const qsizetype last = m_lastPlaces.value(id);
        last < devices().size() && devices()[last].id == id)
        return last;
    const auto found = std::ranges::find(devices(), id, &DeviceEntry::id);
    return found == devices().end() ? -1 : m_lastPlaces[id] = found - devices().begin();
}

std::optional<DeviceEntry> Site::device(const QString &id) const
{
    const qsizetype index = indexOf(id);
    return index < 0 ? std::nullopt : std::optional(m_data.devices[index]);
}

QString Site::distinctName(const QString &id) const
{
    const DeviceEntry entry = device(id).value_or(DeviceEntry());
    const bool isShared = std::ranges::count(m_data.devices, entry.name, &DeviceEntry::name) > 1;
    return isShared && !entry.address.isEmpty() ? QString("%1 (%2)").arg(entry.name, entry.address)
                                                : entry.name;
}

QString Site::addDevice(DeviceEntry entry)
{
    // Random, so that an old scene never reaches a new device through a reused id.
    entry.id = entry.kind + '-' + QUuid::createUuid().toString(QUuid::Id128).left(8);
    m_data.devices.append(entry);
    Q_EMIT deviceAdded(entry.id);
    Q_EMIT edited();
    return entry.id;
}

void Site::updateDevice(const DeviceEntry &entry)
{
    const qsizetype index = indexOf(entry.id);
    if (index < 0 || m_data.devices[index] == entry)
        return;
    m_data.devices[index] = entry;
    Q_EMIT deviceChanged(QString(entry.id));
    Q_EMIT edited();
}

void Site::changeSettings(const QString &id, const QJsonObject &changes)
{
    std::optional<DeviceEntry> entry = device(id);
    if (!entry)
        return;
    for (auto change = changes.begin(); change != changes.end(); ++change) {
        for (const QString &typed : entry->allSettings().keys()) {
            if (isSameKey(typed, change.key())) {
                entry->settings.remove(typed);
                entry->unknownKeys.remove(typed);
            }
        }
        if (!change->isNull())
            entry->settings.insert(change.key(), *change);
    }
    updateDevice(*entry);
}

void Site::removeDevice(const QString &id)
{
    const qsizetype index = indexOf(id);
    if (index < 0)
        return;
    Q_EMIT deviceRemoved(m_data.devices.takeAt(index).id);
    Q_EMIT edited();
}

void Site::setSection(const QString &key, const QJsonValue &value)
{
    if (section(key) == value)
        return;
    m_data.sections.insert(key, value);
    Q_EMIT sectionChanged(key);
    Q_EMIT edited();
}

} // namespace rackside
