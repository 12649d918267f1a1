// racksidectl wall ...
#pragma once

#include "app/script/command.h"
#include "core/mctrl/orders.h"

namespace rackside::ctl {

Group wallGroup();

// The verbs that list, draw and locate cabinets; wall_cabinet_commands.cpp.
QList<Verb> wallCabinetVerbs();

namespace wall {
Task<Result<mctrl::Wall>> connect(Invocation *call);
}

} // namespace rackside::ctl
