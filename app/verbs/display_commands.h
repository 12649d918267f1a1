// racksidectl display ...
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

Group displayGroup();

} // namespace rackside::ctl
