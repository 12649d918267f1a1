// Edits what the site remembers about a wall: its ceiling, its gang and when a cabinet is at fault.
#pragma once

#include "core/mctrl/settings.h"
#include "core/site/site.h"

class QWidget;

namespace rackside::ui {

void openWallSettings(QWidget *parent, Site &site, const QString &id,
                      const mctrl::Settings &settings);

} // namespace rackside::ui
