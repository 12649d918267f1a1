// What the handover report says about a venue.
#pragma once

#include "core/edid/library.h"
#include "core/site/report.h"
#include "core/site/venue.h"

#include <QSet>

namespace rackside {

// What was asked for the report, beyond what the clients know anyway.
struct SiteReadings
{
    QSet<QString> answering;
    std::map<edid::Port, edid::Edid> edids;
};

Report composeReport(const Venue &venue, const SiteReadings &readings);

} // namespace rackside
