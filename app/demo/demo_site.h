// The site that describes a running demo rig.
#pragma once

#include "core/sim/rig.h"
#include "core/site/venue.h"

namespace rackside {

// The simulated case LCD is behind no transport that another program could open.
enum class DemoUser { ThisProgram, AnotherProgram };

// With example scenes.
SiteData demoSite(const sim::Rig &rig, DemoUser user = DemoUser::ThisProgram);

// `options`, with whatever else a venue needs to reach the rig's devices and no real ones.
Venue::Options reachingDemo(Venue::Options options, const sim::Rig &rig);

} // namespace rackside
