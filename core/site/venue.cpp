#include "core/site/venue.h"

namespace rackside {

Venue::Venue(Site &site, const Options &options) : m_site(site), m_options(options)
{
    connect(&m_site, &Site::deviceAdded, this, &Venue::add);
    connect(&m_site, &Site::deviceChanged, this, &Venue::update);
    connect(&m_site, &Site::deviceRemoved, this, &Venue::remove);
    for (const DeviceEntry &entry : m_site.devices())
        add(entry.id);
}

Venue::~Venue()
{
    while (!m_members.empty())
        remove(QString(m_members.begin()->first));
}

Device *Venue::device(const QString &id) const
{
    const auto found = m_members.find(id);
    return found == m_members.end() ? nullptr : found->second.device.get();
}

void Venue::setWanted(const QString &id, bool connected)
{
    std::optional<DeviceEntry> entry = m_site.device(id);
    if (!entry)
        return;
    entry->autoConnect = connected;
    m_site.updateDevice(*entry);
    if (connected)
        device(id)->connectDevice();
    else
        device(id)->disconnectDevice();
}

void Venue::add(const QString &id)
{
    const DeviceEntry entry = *m_site.device(id);
    std::unique_ptr<Device> made = makeClient(entry);
    Device *client = made.get();
    m_members.emplace(id, Member{entry, std::move(made)});
    client->setTrafficLog(m_options.log);
    client->setReconnects(m_options.keepsConnected);
    client->setFollowsState(m_options.keepsConnected);
    client->applySettings(entry.settings);

    connect(client, &Device::statusChanged, this, [this, id] { Q_EMIT clientStatusChanged(id); });
    connect(client, &Device::stateChanged, this, [this, id, client] {
        const QString warning = client->warning();
        if (std::exchange(m_members.at(id).warning, warning) != warning)
            Q_EMIT clientStatusChanged(id);
    });
    Q_EMIT clientAdded(id);

    // Connecting to an extender wakes its stream, which only the user may ask for.
    if (m_options.keepsConnected && entry.autoConnect && entry.kind != DeviceKind::Extender)
        client->connectDevice();
}

void Venue::update(const QString &id)
{
    const DeviceEntry entry = *m_site.device(id);
    const auto found = m_members.find(id);
    if (found == m_members.end() || !found->second.entry.isReachedLike(entry)) {
        remove(id);
        add(id);
        return;
    }
    Member &member = found->second;
    const DeviceEntry before = std::exchange(member.entry, entry);
    member.device->setName(entry.name);
    if (before.settings != entry.settings)
        member.device->applySettings(entry.settings);
}

void Venue::remove(const QString &id)
{
    if (!m_members.contains(id))
        return;
    Q_EMIT clientAboutToGo(id);
    // Out of the map before it dies, because its last flows may ask for it.
    const auto node = m_members.extract(id);
    node.mapped().device->disconnect(this);
}

} // namespace rackside
