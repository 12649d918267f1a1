// What an EDID holds beyond its Description. It is only named, so that its loss can be told.
#pragma once

#include "core/edid/edid.h"

#include <QStringList>

namespace rackside::edid {

// "3D", "AMD FreeSync"
QStringList extras(const Edid &edid);

// The base block's descriptors that hold neither a mode nor the name.
QStringList descriptorNames(const Edid &edid);

} // namespace rackside::edid
