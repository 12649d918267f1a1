// racksidectl matrix ...
#pragma once

#include "app/ctl/command.h"

namespace rackside::ctl {

Group matrixGroup();

} // namespace rackside::ctl
