// All that an owner does by itself: the timetable, the extenders that are kept connected, and the
// alerts. With the usual settings it does nothing at all.
#pragma once

#include "core/unattended/alerts.h"
#include "core/unattended/timekeeper.h"

namespace rackside {

// The key in a device's settings.
constexpr auto keepConnectedKey = "keep_connected";
bool isKeptConnected(const DeviceEntry &entry);

// It must not outlive the watch.
class Caretaker : public QObject
{
    Q_OBJECT

public:
    // Finds the login of the device with this id.
    using Logins = std::function<Task<std::optional<Login>>(const QString &)>;

    Caretaker(Desk &desk, Watch &watch) : m_desk(desk), m_watch(watch) {}

    const UnattendedSettings &settings() const { return m_settings; }
    void apply(const UnattendedSettings &settings);
    void setLogins(Logins logins) { m_logins = std::move(logins); }
    // Null unless it is on.
    Timekeeper *timekeeper() { return m_timekeeper ? &*m_timekeeper : nullptr; }
    // Only for an owner that has a way to end a pause, since this one outlives a restart.
    void setPaused(bool isPaused);
    void remembersPause() { m_remembersPause = true; }

Q_SIGNALS:
    // The settings, or anything about the timekeeper.
    void changed();
    void acted(const rackside::Phrase &what);

private:
    void restart();
    void makeRound();
    Task<> connectKept(QString id);

    Desk &m_desk;
    Watch &m_watch;
    UnattendedSettings m_settings;
    Logins m_logins;
    bool m_remembersPause = false;
    std::optional<Timekeeper> m_timekeeper;
    std::optional<Alerts> m_alerts;
    QHash<QString, BackOff> m_tries;
    QSet<QString> m_lackingLogin;
    Clock::time_point m_comeBackAt;
    OneShot m_roundTimer{this, &Caretaker::makeRound};
    FlowScope m_flows;
};

} // namespace rackside
