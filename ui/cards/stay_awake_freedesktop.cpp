#include "ui/cards/stay_awake.h"

#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)

#include <QCoreApplication>
#include <QDBusConnection>
#include <QDBusPendingReply>

namespace rackside::ui {
namespace {

QDBusPendingCall callScreenSaver(const QString &method, const QVariantList &arguments)
{
    const QString name = "org.freedesktop.ScreenSaver";
    QDBusMessage call =
        QDBusMessage::createMethodCall(name, "/org/freedesktop/ScreenSaver", name, method);
    call.setArguments(arguments);
    return QDBusConnection::sessionBus().asyncCall(call);
}

} // namespace

void stayAwake(QObject &owner, const QString &reason)
{
    const QDBusPendingReply<uint> cookie = callScreenSaver("Inhibit", {"Rackside", reason});
    // The owner may go before the cookie comes.
    QObject::connect(&owner, &QObject::destroyed, qApp, [cookie] {
        auto *watcher = new QDBusPendingCallWatcher(cookie, qApp);
        QObject::connect(watcher, &QDBusPendingCallWatcher::finished, watcher, [cookie, watcher] {
            if (cookie.isValid())
                callScreenSaver("UnInhibit", {cookie.value()});
            watcher->deleteLater();
        });
    });
}

} // namespace rackside::ui

#endif
