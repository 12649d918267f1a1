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

// Whether it is of a kind that sends a picture.
bool hasPicture(const Rack &rack, const QString &id);

// "Stage wall" becomes "stage-wall".
QString slugOf(const QString &name);
// The id of the one device that has this id, this name in any letter case, or this name's slug.
// With a kind, only those count, and also by their address.
Result<QString> findDevice(const Site &site, const QString &word, const QString &kind = {});

} // namespace rackside
