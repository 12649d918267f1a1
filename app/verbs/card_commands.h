// racksidectl card ...
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

Group cardGroup();

} // namespace rackside::ctl
