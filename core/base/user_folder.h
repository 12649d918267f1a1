// Where programs of one user meet, and nobody else.
#pragma once

#include "core/base/result.h"

namespace rackside {

// A name for QLocalServer that is the same under a desktop, cron and systemd.
Result<QString> privateSocketName(const QString &name);

} // namespace rackside
