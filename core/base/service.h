// Tells systemd how a service is doing. Under anything else these do nothing.
#pragma once

#include <QByteArray>

namespace rackside {

// Such as "READY=1".
void tellServiceManager(const QByteArray &state);

} // namespace rackside
