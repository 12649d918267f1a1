// What a site file is held to, beyond its own format.
#pragma once

#include "core/control/kind.h"
#include "core/site/site_format.h"

namespace rackside {

// Devices of other kinds are kept as they are, and a site whose scenes are damaged does not open.
SiteRules siteRules(const Kinds &kinds);

} // namespace rackside
