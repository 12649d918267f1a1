// Remote control as a whole: runs the interfaces that are switched on. While all are off it does
// nothing at all.
#pragma once

#include "core/base/one_shot.h"
#include "core/control/cue.h"
#include "core/control/desk.h"
#include "core/remote/settings.h"
#include "core/remote/token.h"
#include "core/watch/watch.h"

namespace rackside::remote {

class Server;
class Switchboard;

class Hub : public QObject
{
    Q_OBJECT

public:
    struct Status
    {
        QString name; // "osc", "http" or "videohub"
        Result<Place> place;
        QStringList clients{};
    };

    Hub(Desk &desk, Watch &watch, QString dataFolder);
    ~Hub() override;

    const Settings &settings() const { return m_settings; }
    // Ends with the first failure. An interface that cannot listen, say on an adapter that is not
    // plugged in yet, keeps trying. One whose settings are the same keeps its clients.
    Task<Result<>> apply(Settings settings);
    // Drops everybody who came with the old token.
    Task<Result<>> renewToken();

    // Of the interfaces that are on.
    QList<Status> status() const;
    QString tokenFile() const;
    // With the token. Empty unless HTTP is listening.
    QString pairingUrl(Role role = Role::Crew) const;

    // With its value, as a line of text has it.
    QString oscAddress(const Cue &cue) const;
    QString curlCommand(const Cue &cue) const;
    // Where a program that is allowed in reaches OSC, if that is listening.
    std::optional<Place> oscPlace() const;

Q_SIGNALS:
    void changed();

private:
    struct Slot
    {
        const char *name;
        Interface Settings::*chosen;
        std::unique_ptr<Server> server{};
        std::optional<Error> problem{};
    };

    Result<> start();
    std::unique_ptr<Server> makeServer(const Slot &slot);
    Slot &httpSlot() { return m_slots[1]; }
    QString baseUrl() const;

    Desk &m_desk;
    Watch &m_watch;
    QString m_dataFolder;
    Settings m_settings;
    std::optional<Result<Token>> m_token;
    std::unique_ptr<Switchboard> m_board;
    std::array<Slot, 3> m_slots;
    OneShot m_retryTimer{this, [this] { std::ignore = start(); }};
    FlowScope m_flows;
};

} // namespace rackside::remote
