// A rack as scripts see it.
#pragma once

#include "core/control/rack.h"

namespace rackside {

// "confirmed"
QString certaintyKey(Certainty certainty);

// `name`, `kind`, `connected` and `values`. It asks no device.
QJsonObject deviceState(const Rack &rack, const QString &id);
// `devices`, by id.
QJsonObject siteState(const Rack &rack);

// The id of the one device that has this id, or this name in any letter case.
Result<QString> findDevice(const Site &site, const QString &idOrName);

} // namespace rackside
