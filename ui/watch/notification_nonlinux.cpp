#include "ui/watch/problem_dock.h"

#include <QSystemTrayIcon>
#include <QWidget>

namespace rackside::ui {

void notifyDesktop(QWidget &window, const QString &title, const QString &text)
{
    auto *tray = window.findChild<QSystemTrayIcon *>();
    if (!tray)
        tray = new QSystemTrayIcon(window.windowIcon(), &window);
    tray->show();
    tray->showMessage(title, text, QSystemTrayIcon::Warning);
}

} // namespace rackside::ui
