// Everything that is remembered about one venue. It holds no passwords and talks to no device.
#pragma once

#include "core/site/device_entry.h"

#include <QHash>
#include <QJsonArray>
#include <QObject>

namespace rackside {

struct SiteData
{
    static constexpr qsizetype maxDevices = 1000;

    QString name{};
    QString notes{};
    QList<DeviceEntry> devices{};
    QJsonArray unknownDevices{}; // Of kinds that a later version added.
    QJsonObject sections{};      // Every other top-level key: scenes, EDIDs, and those unknown.

    bool operator==(const SiteData &) const = default;
};

class Site : public QObject
{
    Q_OBJECT

public:
    explicit Site(SiteData data = {}) : m_data(std::move(data)) {}

    const SiteData &data() const { return m_data; }
    // Another site takes this one's place: every device is removed, then the new ones are added.
    void replace(const SiteData &data);
    // Goes to another version of this site, with signals only for what differs.
    void restore(const SiteData &data);
    // The same for a version that was edited elsewhere, in which new devices are connected.
    void adopt(const SiteData &data);
    bool isRestoring() const { return m_restoring; }
    void describe(const QString &name, const QString &notes);

    const QList<DeviceEntry> &devices() const { return m_data.devices; }
    QList<DeviceEntry> devices(const QString &kind) const;
    std::optional<DeviceEntry> device(const QString &id) const;
    // Its name, and its address too if another device has that name.
    QString distinctName(const QString &id) const;
    // Gives the entry an id of its own, and returns it.
    QString addDevice(DeviceEntry entry);
    void updateDevice(const DeviceEntry &entry);
    // Sets these keys of the device's settings and keeps all others. Null removes a key.
    void changeSettings(const QString &id, const QJsonObject &changes);
    void removeDevice(const QString &id);

    QJsonValue section(const QString &key) const { return m_data.sections.value(key); }
    void setSection(const QString &key, const QJsonValue &value);

Q_SIGNALS:
    void deviceAdded(const QString &id);
    void deviceChanged(const QString &id);
    void deviceRemoved(const QString &id);
    void sectionChanged(const QString &key);
    void replaced(); // After the signals for each device and section.
    void edited();   // After any change but replace().

private:
    qsizetype indexOf(const QString &id) const;

    SiteData m_data;
    mutable QHash<QString, qsizetype> m_lastPlaces; // Where each id was last found.
    bool m_restoring = false;
};

} // namespace rackside
