// Edits what the site remembers about a wall: its ceiling, its gang and when a cabinet is at fault.
#pragma once

#include "core/mctrl/settings.h"
#include "ui/common/workspace.h"

class QWidget;

namespace rackside::ui {

void openWallSettings(QWidget *parent, Workspace &workspace, const QString &id,
                      const mctrl::Settings &settings);

} // namespace rackside::ui
