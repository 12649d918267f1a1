// racksidectl wall ...
#pragma once

#include "app/verbs/command.h"

namespace rackside::ctl {

Group wallGroup();

} // namespace rackside::ctl
