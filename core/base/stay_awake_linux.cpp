#include "core/base/stay_awake.h"

#include <QCoreApplication>
#include <QDBusConnection>
#include <QDBusPendingReply>
#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace rackside {
namespace {

struct BusService
{
    QDBusPendingCall call(const QString &method, const QVariantList &arguments) const
    {
        QDBusMessage message = QDBusMessage::createMethodCall(name, path, name + suffix, method);
        message.setArguments(arguments);
        message.setAutoStartService(false); // That of another desktop may be installed too.
        return bus.asyncCall(message);
    }

    QDBusConnection bus;
    QString name;
    QString path;
    QString suffix{}; // What the interface's name has more than the service's.
};

// A desktop answers with a cookie, which `release` takes back.
void inhibitDesktop(QObject &owner, const BusService &desktop, const QVariantList &arguments,
                    const QString &release)
{
    const QDBusPendingReply<uint> cookie = desktop.call("Inhibit", arguments);
    // The owner may go before the cookie comes.
    QObject::connect(&owner, &QObject::destroyed, qApp, [=] {
        auto *watcher = new QDBusPendingCallWatcher(cookie, qApp);
        QObject::connect(watcher, &QDBusPendingCallWatcher::finished, watcher, [=] {
            if (cookie.isValid())
                desktop.call(release, {cookie.value()});
            watcher->deleteLater();
        });
    });
}

// No one service is heeded everywhere, and one that is absent costs nothing.
void inhibitAll(QObject &owner, Awake what, const QString &reason)
{
    const QString who = "Rackside";
    const BusService logind{QDBusConnection::systemBus(), "org.freedesktop.login1",
                            "/org/freedesktop/login1", ".Manager"};
    // One by one, since a user who is not at the seat is allowed only the first.
    for (const QString lock : {"idle", "sleep"}) {
        // The reply holds a file descriptor, and the lock lasts until that is closed.
        new QDBusPendingCallWatcher(logind.call("Inhibit", {lock, who, reason, "block"}), &owner);
    }

    const QDBusConnection session = QDBusConnection::sessionBus();
    constexpr uint noWindow = 0;
    constexpr uint suspending = 4;
    inhibitDesktop(owner, {session, "org.gnome.SessionManager", "/org/gnome/SessionManager"},
                   {who, noWindow, reason, suspending}, "Uninhibit");
    inhibitDesktop(owner,
                   {session, "org.freedesktop.PowerManagement",
                    "/org/freedesktop/PowerManagement/Inhibit", ".Inhibit"},
                   {who, reason}, "UnInhibit");
    if (what == Awake::Screens) {
        inhibitDesktop(owner,
                       {session, "org.freedesktop.ScreenSaver", "/org/freedesktop/ScreenSaver"},
                       {who, reason}, "UnInhibit");
    }
}

} // namespace

void stayAwake(QObject &owner, Awake what, const QString &reason)
{
    auto *reaching = new QFutureWatcher<void>(&owner);
    QObject::connect(reaching, &QFutureWatcherBase::finished, reaching,
                     [=] { inhibitAll(*reaching, what, reason); });
    // Reaching a bus for the first time waits for it.
    reaching->setFuture(QtConcurrent::run([] {
        QDBusConnection::systemBus();
        QDBusConnection::sessionBus();
    }));
}

} // namespace rackside
