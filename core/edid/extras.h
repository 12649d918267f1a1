// What an EDID holds beyond its Description. It is only named, so that its loss can be told.
#pragma once

#include "core/base/phrase.h"
#include "core/edid/edid.h"

namespace rackside::edid {

// "3D", "AMD FreeSync"
Phrases extras(const Edid &edid);

// The base block's descriptors that hold neither a mode nor the name.
Phrases descriptorNames(const Edid &edid);

} // namespace rackside::edid
