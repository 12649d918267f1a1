#include "ui/show/wall_keys.h"

#include "core/base/tr.h"
#include "ui/common/widgets.h"

#include <QAction>

namespace rackside::ui {
namespace {

// With only one wall there is nothing to choose.
QString wallForKeys(Workspace &workspace)
{
    if (workspace.rack().device(workspace.chosenWall()))
        return workspace.chosenWall();
    QStringList walls;
    for (const Screen &screen : workspace.watch().screens().all()) {
        if (walls.size() < 2 && findSetting(workspace.rack().settings(screen.id), "blackout"))
            walls.append(screen.id);
    }
    return walls.size() == 1 ? walls.first() : QString();
}

} // namespace

QList<QAction *> makeWallKeys(Workspace &workspace, QObject *parent)
{
    const auto make = [&](const char *name, const char *keys, bool blacksOut) {
        auto *action = new QAction(parent);
        action->setObjectName(name);
        action->setShortcut(QKeySequence(keys));
        action->setAutoRepeat(false);
        const auto retitle = [&workspace, action, blacksOut] {
            const Device *wall = workspace.rack().device(wallForKeys(workspace));
            action->setText(literalText(joined({blacksOut ? Tr::tr("Blackout") : Tr::tr("Normal"),
                                                wall ? wall->name() : QString()},
                                               ": ")));
        };
        QObject::connect(&workspace, &Workspace::chosenWallChanged, action, retitle);
        QObject::connect(&workspace.watch().screens(), &Screens::rearranged, action, retitle);
        QObject::connect(action, &QAction::triggered, action, [&workspace, blacksOut] {
            const QString id = wallForKeys(workspace);
            if (id.isEmpty())
                Q_EMIT workspace.complaint(
                    Tr::tr("Select a wall first, on its tab or in the Show view."));
            else if (const Handle<Device> wall = workspace.handle<Device>(id); blacksOut)
                workspace.watchKey(wall.set("blackout", true));
            else
                workspace.watchKey(wall.showNormal());
        });
        retitle();
        return action;
    };
    return {make("blackoutWall", "Ctrl+B", true), make("normalWall", "Ctrl+Shift+B", false)};
}

} // namespace rackside::ui
