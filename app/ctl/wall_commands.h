// racksidectl wall ...
#pragma once

#include "app/ctl/command.h"

namespace rackside::ctl {

Group wallGroup();

} // namespace rackside::ctl
