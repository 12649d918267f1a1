// racksidectl card ...
#pragma once

#include "app/verbs/command.h"

namespace rackside::ctl {

Group cardGroup();

} // namespace rackside::ctl
