// The EDID for one source on mixed screens: it offers only what every one of them accepts.
#pragma once

#include "core/edid/compose.h"

namespace rackside::edid {

struct CommonEdid
{
    Edid edid;
    Phrases limits; // Sentences on which display holds the others back, and what is left out.
};

// Fails if the displays share no mode.
Result<CommonEdid> commonEdid(const QList<NamedEdid> &displays);

} // namespace rackside::edid
