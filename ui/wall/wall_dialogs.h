// The dialogs of a wall's page that need no class of their own.
#pragma once

#include "core/mctrl/health.h"
#include "core/mctrl/settings.h"
#include "ui/common/workspace.h"

class QWidget;

namespace rackside::ui {

// Temperature and voltage over time, for one cabinet or for the wall's worst.
// Its lists are called "cabinet" and "period", and its plots "celsius" and "volts".
void openHealthHistory(QWidget *parent, Workspace &workspace, const QString &id,
                       const std::optional<mctrl::CabinetPlace> &first = {});

// Edits what the site remembers about a wall: its ceiling, its gang and when a cabinet is at fault.
void openWallSettings(QWidget *parent, Workspace &workspace, const QString &id,
                      const mctrl::Settings &settings);

} // namespace rackside::ui
