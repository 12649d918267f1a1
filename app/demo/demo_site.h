// The site that describes a running demo rig.
#pragma once

#include "core/sim/rig.h"
#include "core/site/venue.h"

namespace rackside {

SiteData demoSite(const sim::Rig &rig);

// `options`, with whatever else a venue needs to reach the rig's devices and no real ones.
Venue::Options reachingDemo(Venue::Options options, const sim::Rig &rig);

} // namespace rackside
