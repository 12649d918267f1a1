// Where programs of one user keep their files and meet, and nobody else.
#pragma once

#include "core/base/result.h"

namespace rackside {

// For settings, journals and the first site: the system's usual place, or $RACKSIDE_DATA.
QString userDataFolder();

// Where this user's Racksides on this computer keep their locks. It does not outlive a restart.
Result<QString> privateFolder();

// A name for QLocalServer that is the same under a desktop, cron and systemd.
Result<QString> privateSocketName(const QString &name);

// Whether this user made the socket. Both ends ask it of their connection, since on Windows anybody
// can take a name first. `descriptor` is QLocalSocket::socketDescriptor().
bool isPrivateSocket(qintptr descriptor);

} // namespace rackside
