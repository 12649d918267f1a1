// A site brought to life: one client for each of its devices, kept in step with it.
#pragma once

#include "core/control/caller.h"
#include "core/control/kind.h"

#include <map>

namespace rackside {

class Rack : public QObject
{
    Q_OBJECT

public:
    struct Options
    {
        TrafficLog *log = nullptr;
        // Connect devices as they appear, follow their state, and reconnect them. Not for a script
        // on its own.
        bool keepsConnected = true;
        // Where nobody can press Connect, a device that has given way is tried again this often.
        std::optional<Milliseconds> comesBackEvery{};
    };

    // Every device of the site is of one of the kinds.
    Rack(Site &site, Kinds kinds, const Options &options);
    ~Rack() override;

    Site &site() const { return m_site; }
    TrafficLog *log() const { return m_options.log; }
    bool keepsConnected() const { return m_options.keepsConnected; }

    const Kinds &kinds() const { return m_kinds; }
    Kind *kind(const QString &key) const;
    // Of a device that is there.
    Kind &kindOf(const QString &id) const { return *kind(m_members.at(id).entry.kind); }

    // Null if there is none. A device whose address changes gets a new client.
    Device *device(const QString &id) const;
    template<typename Client>
    const Client *client(const QString &id) const
    {
        return qobject_cast<const Client *>(device(id));
    }
    // As Kind::placeOf() gives it, for a device that is there.
    QString placeOf(const QString &id) const
    {
        return kindOf(id).placeOf(m_members.at(id).entry.address);
    }
    // The other device of the site that is where this entry says, if any.
    std::optional<DeviceEntry> userOf(const DeviceEntry &entry) const;
    // Empty if there is no such device.
    QList<Setting> settings(const QString &id) const;
    // What cannot be read in the site's settings for a device that is there.
    Phrases flaws(const QString &id) const;

    // The user's Connect and Disconnect, which the site remembers. They come through the desk.
    void setWanted(const QString &id, bool connected);
    // Finds out whether a device is there, changing nothing on it. One that the user has
    // disconnected stays so, unless the caller may connect anything.
    Task<Result<>> reach(QString id, Caller caller = {});
    // Lets such a caller hold on to the client: the caller is cancelled before the client goes, and
    // a client that was idle is disconnected again after it.
    void lend(const QString &id, const Caller &caller);
    const QList<FlowScope *> &borrowers(const QString &id) const
    {
        return m_members.at(id).borrowers;
    }
    // Whether nobody but borrowers wants it connected.
    bool isOnlyLent(const QString &id) const { return m_members.at(id).isOnlyLent; }
    // Tries each device that has given way to another program.
    void comeBack();
    // An order counts as Connect for a device that has given way to another program. Returns
    // whether this is one.
    bool reclaim(const QString &id);
    // Why it is not connected, unless that is the user's choice. A borrower does not mend that.
    std::optional<Error> loss(const QString &id) const;

Q_SIGNALS:
    void clientAdded(const QString &id);
    void clientAboutToGo(const QString &id);
    // Before a client that was only lent is disconnected.
    void aboutToTakeBack();
    // Its connection, its name or its warning.
    void clientStatusChanged(const QString &id);
    // Anything known about the device.
    void clientStateChanged(const QString &id);

private:
    struct Member
    {
        DeviceEntry entry;
        std::unique_ptr<Device> device;
        Phrase warning{};
        QList<FlowScope *> borrowers{};
        bool isOnlyLent = false;
        std::optional<Error> gaveWay{}; // Before it was lent.
    };

    void add(const QString &id);
    void update(const QString &id);
    void remove(const QString &id);
    void rememberPort(const QString &id);
    void takeBack(const QString &id, const FlowScope *borrower);

    Site &m_site;
    Kinds m_kinds;
    Options m_options;
    std::map<QString, Member> m_members;
    QTimer m_comebackTimer;
};

} // namespace rackside
