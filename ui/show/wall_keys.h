// Blackout and Normal for the chosen wall, whatever is in front.
#pragma once

#include "ui/common/workspace.h"

class QAction;

namespace rackside::ui {

// They are called "blackoutWall" and "normalWall", and their texts name the wall.
QList<QAction *> makeWallKeys(Workspace &workspace, QObject *parent);

} // namespace rackside::ui
