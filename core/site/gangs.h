// Which of a venue's controllers drive one wall.
#pragma once

#include "core/mctrl/client.h"
#include "core/site/venue.h"

namespace rackside {

// This controller first, then the others of its gang.
QList<mctrl::Client *> gangOf(const Venue &venue, mctrl::Client &member);

} // namespace rackside
