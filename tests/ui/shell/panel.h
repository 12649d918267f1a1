// The whole window on the demo rig.
#pragma once

#include "app/tabs/tabs.h"
#include "tests/support/ui/gestures.h"
#include "ui/shell/main_window.h"

#include <QAction>
#include <QMenu>
#include <QTabWidget>

namespace rackside::test {

struct Panel : DemoRoom
{
    explicit Panel(ui::Workspace::Kind kind = ui::Workspace::Kind::Demo,
                   const QStringList &kinds = {})
        : DemoRoom(kinds, kind), window(*workspace, allTabs())
    {
        showWindow(window);
    }

    void trigger(const QString &action) const
    {
        for (QMenu *menu : window.menuWidget()->findChildren<QMenu *>())
            Q_EMIT menu->aboutToShow();
        window.findChild<QAction *>(action)->trigger();
    }
    QTabWidget &tabs() const { return *find<QTabWidget>(window, "tabs"); }
    bool allConnected() const
    {
        return std::ranges::all_of(site.devices(), [this](const DeviceEntry &entry) {
            return entry.kind == tfvep::kindKey || rack->device(entry.id)->isConnected();
        });
    }

    ui::MainWindow window;
};

} // namespace rackside::test
