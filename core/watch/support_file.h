// One archive of all that a maintainer needs to understand a fault. It holds no password or token.
#pragma once

#include "core/watch/watch.h"

namespace rackside {

// A ZIP file with version.txt, site.rackside, problems.json, journal.csv and traffic.txt.
Task<Result<>> writeSupportFile(Watch *watch, const Rack *rack, const QString &path);

} // namespace rackside
