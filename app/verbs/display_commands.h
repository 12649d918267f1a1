// racksidectl display ...
#pragma once

#include "app/verbs/command.h"

namespace rackside::ctl {

Group displayGroup();

} // namespace rackside::ctl
