// racksidectl extender ...
#pragma once

#include "app/verbs/command.h"

namespace rackside::ctl {

Group extenderGroup();

} // namespace rackside::ctl
