// A site brought to life: one client for each of its devices, kept in step with it.
#pragma once

#include "core/link/device.h"
#include "core/site/site.h"

#include <map>

namespace rackside {

class HidBackend;
class HidWorker;

namespace tfvep {
class Network;
}

class Venue : public QObject
{
    Q_OBJECT

public:
    struct Options
    {
        TrafficLog *log = nullptr;
        // Connect devices as they appear, follow their state, and reconnect them. Not for scripts.
        bool keepsConnected = true;
        std::shared_ptr<HidBackend> hidBackend{}; // By default, hidapi.
    };

    Venue(Site &site, const Options &options);
    ~Venue() override;

    Site &site() const { return m_site; }
    TrafficLog *log() const { return m_options.log; }
    tfvep::Network &extenders();
    HidWorker &hid();

    // Null if there is none. A device whose address changes gets a new client.
    Device *device(const QString &id) const;
    template<typename Client>
    Client *client(const QString &id) const
    {
        return qobject_cast<Client *>(device(id));
    }

    // The user's Connect and Disconnect, which the site remembers.
    void setWanted(const QString &id, bool connected);

Q_SIGNALS:
    void clientAdded(const QString &id);
    void clientAboutToGo(const QString &id);
    // Its connection, its name or its warning.
    void clientStatusChanged(const QString &id);

private:
    struct Member
    {
        DeviceEntry entry;
        std::unique_ptr<Device> device;
        QString warning{};
    };

    std::unique_ptr<Device> makeClient(const DeviceEntry &entry);
    void add(const QString &id);
    void update(const QString &id);
    void remove(const QString &id);

    Site &m_site;
    Options m_options;
    std::shared_ptr<tfvep::Network> m_extenders;
    std::shared_ptr<HidWorker> m_hid;
    std::map<QString, Member> m_members;
};

// Whether a device of this kind could be at this address, before anything is sent there.
Result<> checkAddress(DeviceKind kind, const QString &address);

} // namespace rackside
