#include "app/demo/demo_site.h"

namespace rackside {

SiteData demoSite(const sim::Rig &rig)
{
    SiteData site{"Demo", "Every device of this site is simulated."};
    for (const sim::Rig::Unit &unit : rig.units()) {
        site.devices.append({.id = unit.id,
                             .kind = *kindFromKey(unit.kind),
                             .name = unit.name,
                             .address = unit.address,
                             .adapter = unit.adapter,
                             .settings = unit.settings});
    }
    return site;
}

Venue::Options reachingDemo(Venue::Options options, const sim::Rig & /*rig*/)
{
    return options;
}

} // namespace rackside
