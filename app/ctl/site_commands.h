// racksidectl scene ... and site ...
#pragma once

#include "app/ctl/command.h"

namespace rackside::ctl {

Group sceneGroup();
Group siteGroup();

} // namespace rackside::ctl
