// Temperature and voltage over time, for one cabinet or for the wall's worst.
#pragma once

#include "core/mctrl/health.h"
#include "ui/common/workspace.h"

class QWidget;

namespace rackside::ui {

// Its lists are called "cabinet" and "period", and its plots "celsius" and "volts".
void openHealthHistory(QWidget *parent, Workspace &workspace, const QString &id,
                       const std::optional<mctrl::CabinetPlace> &first = {});

} // namespace rackside::ui
