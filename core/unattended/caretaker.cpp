#include "core/unattended/caretaker.h"

#include "core/base/stay_awake.h"
#include "core/base/tr.h"
#include "core/site/settings_reader.h"

namespace rackside {
namespace {

constexpr Milliseconds caretakersRound = 5s;
constexpr Milliseconds comeBackInterval = 5min;

} // namespace

bool isKeptConnected(const DeviceEntry &entry)
{
    return SettingsReader(entry.allSettings()).flag(keepConnectedKey).value_or(false);
}

void Caretaker::apply(const UnattendedSettings &settings)
{
    const UnattendedSettings before = std::exchange(m_settings, settings);
    if (before.alerts != settings.alerts)
        m_alerts.emplace(m_desk.rack().site(), m_watch.problems(), settings.alerts, Alerts::Pace());
    if (before.isOn != settings.isOn || before.worksWhileLocked != settings.worksWhileLocked)
        restart();
    Q_EMIT changed();
}

void Caretaker::restart()
{
    m_timekeeper.reset();
    m_roundTimer.start(0ms);
    if (!m_settings.isOn)
        return;
    const bool isPaused = m_remembersPause && m_watch.memory().value("paused").toBool();
    Timekeeper &timekeeper =
        m_timekeeper.emplace(m_desk, m_watch, m_settings.worksWhileLocked, isPaused);
    connect(&timekeeper, &Timekeeper::changed, this, &Caretaker::changed);
    connect(&timekeeper, &Timekeeper::acted, this, &Caretaker::acted);
    // Another site has its own timetable, and its own pause.
    connect(&m_watch, &Watch::opened, this, &Caretaker::restart, Qt::UniqueConnection);
    stayAwake(timekeeper, Awake::Computer, Tr::tr("It is running unattended").shown());
}

void Caretaker::setPaused(bool isPaused)
{
    m_watch.memory().set("paused", isPaused);
    if (m_timekeeper)
        m_timekeeper->setPaused(isPaused);
}

void Caretaker::makeRound()
{
    Rack &rack = m_desk.rack();
    QSet<QString> lacking;
    for (const DeviceEntry &entry :
         m_settings.isOn ? rack.site().devices() : QList<DeviceEntry>()) {
        const Kind &kind = rack.kindOf(entry.id);
        if (!kind.wakesOnConnect() || !entry.autoConnect || !isKeptConnected(entry))
            continue;
        const Device &device = *rack.device(entry.id);
        if (kind.awaitsUser(device) && !device.isConnected()) {
            lacking.insert(entry.id);
            m_watch.problems().report(
                "login/" + entry.id,
                Fault{"login/" + entry.id, Fault::Severity::Error,
                      Tr::tr("%1 cannot be kept connected without its password.").arg(entry.name),
                      Tr::tr("Connect it once in the window and tick Remember password, or give "
                             "site serve --password-stdin.")});
        }
        if (device.status().state == ConnectionStatus::State::Disconnected
            && m_desk.checkUnlocked({.worksWhileLocked = m_settings.worksWhileLocked})
            && m_tries[entry.id].allows(QDateTime::currentDateTimeUtc()))
            connectKept(entry.id);
    }
    for (const QString &id : std::exchange(m_lackingLogin, lacking) - lacking)
        m_watch.problems().report("login/" + id, {});
    if (!m_settings.isOn)
        return;
    if (Clock::now() >= m_comeBackAt) {
        m_comeBackAt = Clock::now() + comeBackInterval;
        rack.comeBack();
    }
    m_roundTimer.start(caretakersRound);
}

Task<> Caretaker::connectKept(QString id)
{
    const Pending<std::optional<Login>> finding = m_flows.expect<std::optional<Login>>();
    if (m_logins)
        whenDone(m_logins(id), this,
                 [finding](const std::optional<Login> &login) { finding.finish(login); });
    else
        finding.finish(std::optional<Login>());
    const Result<std::optional<Login>> login = co_await finding;
    if (!login || !m_desk.rack().device(id))
        co_return;
    if (*login)
        std::ignore = m_desk.rack().kindOf(id).offerLogin(*m_desk.rack().device(id), **login);
    const Caller caller{.origin = {Origin::Way::Timetable},
                        .worksWhileLocked = m_settings.worksWhileLocked,
                        .age = 0ms};
    std::ignore = m_desk.setConnected(caller, id, true);
}

} // namespace rackside
