// What the handover report says about a venue.
#pragma once

#include "core/control/venue.h"

#include <QSet>

namespace rackside {

// What was asked for the report, beyond what the clients know anyway. By device id.
struct SiteReadings
{
    QSet<QString> answering;
    QHash<QString, QList<Report::Section>> surveys;
};

Report composeReport(const Venue &venue, const SiteReadings &readings);

} // namespace rackside
