// racksidectl matrix ...
#pragma once

#include "app/verbs/command.h"

namespace rackside::ctl {

Group matrixGroup();

} // namespace rackside::ctl
