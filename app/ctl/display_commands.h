// racksidectl display ...
#pragma once

#include "app/ctl/command.h"

namespace rackside::ctl {

Group displayGroup();

} // namespace rackside::ctl
