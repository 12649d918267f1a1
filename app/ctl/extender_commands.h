// racksidectl extender ...
#pragma once

#include "app/ctl/command.h"

namespace rackside::ctl {

Group extenderGroup();

} // namespace rackside::ctl
