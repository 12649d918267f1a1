// The scenes for the handover report: a column for each scene, and a row for each setting.
#pragma once

#include "core/control/rack.h"

namespace rackside {

// One for as many scenes as fit side by side, with only the rows that those scenes set.
QList<Report::Section> sceneGrids(const Rack &rack);

} // namespace rackside
