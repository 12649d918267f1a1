// What the first page of the handover report says: the verdict, and what it rests on.
#pragma once

#include "core/report/report_content.h"
#include "core/show/screen.h"

namespace rackside {

Report::Cover composeCover(const Rack &rack, const SiteReadings &readings,
                           const QList<Screen> &screens);

} // namespace rackside
