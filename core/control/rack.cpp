#include "core/control/rack.h"

#include "core/base/tr.h"
#include "core/control/wiring.h"

#include <algorithm>

namespace rackside {

Rack::Rack(Site &site, Kinds kinds, const Options &options)
    : m_site(site), m_kinds(std::move(kinds)), m_options(options)
{
    connect(&m_site, &Site::deviceAdded, this, &Rack::add);
    connect(&m_site, &Site::deviceChanged, this, &Rack::update);
    connect(&m_site, &Site::deviceRemoved, this, &Rack::remove);
    for (const DeviceEntry &entry : m_site.devices())
        add(entry.id);
    m_comebackTimer.callOnTimeout(this, &Rack::comeBack);
    if (options.comesBackEvery)
        m_comebackTimer.start(*options.comesBackEvery);
}

Rack::~Rack()
{
    while (!m_members.empty())
        remove(QString(m_members.begin()->first));
}

Kind *Rack::kind(const QString &key) const
{
    const auto found = std::ranges::find(m_kinds, key, &Kind::key);
    return found == m_kinds.end() ? nullptr : found->get();
}

Device *Rack::device(const QString &id) const
{
    const auto found = m_members.find(id);
    return found == m_members.end() ? nullptr : found->second.device.get();
}

std::optional<DeviceEntry> Rack::userOf(const DeviceEntry &entry) const
{
    const QString place = kind(entry.kind)->placeOf(entry.address);
    for (const DeviceEntry &other : m_site.devices()) {
        // One without a serial number takes whichever is plugged in.
        const bool takesAny = other.kind == entry.kind && other.address.isEmpty()
                              && kindOf(other.id).addressing() == Kind::Addressing::UsbSerialNumber;
        const QString reached = device(other.id)->reachedAddress();
        const bool hasReachedIt = !reached.isEmpty() && kindOf(other.id).placeOf(reached) == place;
        if (other.id != entry.id && (takesAny || hasReachedIt || placeOf(other.id) == place))
            return other;
    }
    return std::nullopt;
}

QList<Setting> Rack::settings(const QString &id) const
{
    const Device *client = device(id);
    return client ? kindOf(id).settings(*client) : QList<Setting>();
}

Phrases Rack::flaws(const QString &id) const
{
    return device(id)->flaws() + Wiring::of(m_members.at(id).entry).flaws.values();
}

void Rack::setWanted(const QString &id, bool connected)
{
    std::optional<DeviceEntry> entry = m_site.device(id);
    if (!entry)
        return;
    m_members.at(id).isOnlyLent = false;
    entry->autoConnect = connected;
    m_site.updateDevice(*entry);
    if (connected)
        device(id)->connectDevice();
    else
        device(id)->disconnectDevice();
}

Task<Result<>> Rack::reach(QString id, Caller caller)
{
    if (caller.hasGone())
        co_return FlowScope::cancelled();
    Device *client = device(id);
    const ConnectionStatus &status = client->status();
    const bool isLeftAlone = m_options.keepsConnected && !kindOf(id).wakesOnConnect()
                             && status.state == ConnectionStatus::State::Disconnected
                             && !status.error;
    if (isLeftAlone && caller.connects != Caller::Connects::Anything)
        co_return client->error(ErrorCode::Disconnected,
                                Tr::tr("Not connected. Connect it first."));
    lend(id, caller);
    co_return co_await kindOf(id).reach(client);
}

void Rack::lend(const QString &id, const Caller &caller)
{
    FlowScope *borrower = caller.flows.get();
    Member &member = m_members.at(id);
    if (!borrower || caller.hasGone() || member.borrowers.contains(borrower))
        return;
    if (const Device &client = *member.device; member.borrowers.isEmpty()) {
        member.isOnlyLent = client.status().state == ConnectionStatus::State::Disconnected;
        member.gaveWay = client.hasGivenWay() ? client.status().error : std::nullopt;
    }
    member.borrowers.append(borrower);
    connect(
        borrower, &FlowScope::closed, member.device.get(),
        [this, id, borrower] { takeBack(id, borrower); }, Qt::SingleShotConnection);
}

void Rack::takeBack(const QString &id, const FlowScope *borrower)
{
    Member &member = m_members.at(id);
    member.borrowers.removeOne(borrower);
    if (member.borrowers.isEmpty() && std::exchange(member.isOnlyLent, false)) {
        Q_EMIT aboutToTakeBack();
        if (member.gaveWay)
            member.device->giveWay(*member.gaveWay);
        else
            member.device->disconnectDevice();
    }
}

void Rack::comeBack()
{
    for (const auto &[id, member] : m_members) {
        if (member.device->hasGivenWay() && !kindOf(id).wakesOnConnect())
            member.device->connectDevice();
    }
}

bool Rack::reclaim(const QString &id)
{
    Member &member = m_members.at(id);
    const bool gaveWay =
        member.isOnlyLent ? member.gaveWay.has_value() : member.device->hasGivenWay();
    if (!gaveWay || kindOf(id).wakesOnConnect())
        return false;
    member.isOnlyLent = false;
    return true;
}

std::optional<Error> Rack::loss(const QString &id) const
{
    const Member &member = m_members.at(id);
    const std::optional<Error> &error = m_options.keepsConnected && member.isOnlyLent
                                            ? member.gaveWay
                                            : member.device->status().error;
    if (error && (error->code == ErrorCode::Cancelled || kindOf(id).awaitsUser(*member.device)))
        return std::nullopt;
    return error;
}

void Rack::add(const QString &id)
{
    const DeviceEntry entry = *m_site.device(id);
    std::unique_ptr<Device> made = kind(entry.kind)->makeClient(entry, *this);
    Device *client = made.get();
    m_members.emplace(id, Member{entry, std::move(made)});
    client->setTrafficLog(m_options.log);
    client->setReconnects(m_options.keepsConnected);
    client->setFollowsState(m_options.keepsConnected);
    client->applySettings(entry.allSettings());

    connect(client, &Device::statusChanged, this, [this, id] {
        rememberPort(id);
        Q_EMIT clientStatusChanged(id);
    });
    connect(client, &Device::stateChanged, this, [this, id, client] {
        const Phrase warning = client->warning();
        if (std::exchange(m_members.at(id).warning, warning) != warning)
            Q_EMIT clientStatusChanged(id);
        Q_EMIT clientStateChanged(id);
    });
    Q_EMIT clientAdded(id);

    // Undoing an edit sends nothing.
    if (m_options.keepsConnected && entry.autoConnect && !kindOf(id).wakesOnConnect()
        && !m_site.isRestoring())
        client->connectDevice();
}

void Rack::update(const QString &id)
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
    if (before.allSettings() == entry.allSettings())
        return;
    member.device->applySettings(entry.allSettings());
    Q_EMIT clientStateChanged(id);
}

// The adapter's socket tells it from its look-alikes next time.
void Rack::rememberPort(const QString &id)
{
    Member &member = m_members.at(id);
    const std::optional<SerialEndpoint> port = member.device->serialPort();
    if (!port || !m_options.keepsConnected || !member.device->isConnected())
        return;
    // Noted here first, so that the client stays.
    member.entry.address = port->path;
    member.entry.usb = port->usb;
    m_site.updateDevice(DeviceEntry(member.entry));
}

void Rack::remove(const QString &id)
{
    if (!m_members.contains(id))
        return;
    for (FlowScope *borrower : QList(m_members.at(id).borrowers))
        borrower->close();
    Q_EMIT clientAboutToGo(id);
    // Out of the map before it dies, because its last flows may ask for it.
    const auto node = m_members.extract(id);
    node.mapped().device->disconnect(this);
}

} // namespace rackside
