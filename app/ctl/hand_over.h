// Has the program that owns a site run a command for this one.
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

// Nothing if the site has no owner. It needs an application object.
std::optional<Ending> handToOwner(Call call);

} // namespace rackside::ctl
