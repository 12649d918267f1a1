// What the audience sees on a wall.
#pragma once

#include "core/control/showing.h"
#include "core/mctrl/client.h"

namespace rackside::mctrl {

Showing wallShowing(const Client &wall);

} // namespace rackside::mctrl
