#include "ui/watch/problem_dock.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QThreadPool>

namespace rackside::ui {

// Not through a tray icon, since GNOME has no tray.
void notifyDesktop(QWidget & /*window*/, const QString &title, const QString &text)
{
    QDBusMessage call = QDBusMessage::createMethodCall("org.freedesktop.Notifications",
                                                       "/org/freedesktop/Notifications",
                                                       "org.freedesktop.Notifications", "Notify");
    // The body is markup, and the title is not.
    call.setArguments({"Rackside", 0U, "rackside", title, text.toHtmlEscaped(), QStringList(),
                       QVariantMap{{"desktop-entry", "rackside"}, {"suppress-sound", true}}, -1});
    // Reaching the bus for the first time waits for it.
    QThreadPool::globalInstance()->start([call] { QDBusConnection::sessionBus().send(call); });
}

} // namespace rackside::ui
