// Starts the simulators of the demo.
#pragma once

#include "core/sim/rig.h"

namespace rackside::sim {

// All kinds, or only the one with this key, which is quicker for a single command.
Result<> startDemo(Rig &rig, const QString &onlyKind = {});

} // namespace rackside::sim
