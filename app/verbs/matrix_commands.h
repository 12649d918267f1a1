// racksidectl matrix ...
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

Group matrixGroup();

} // namespace rackside::ctl
