// An entry of the journal in a technician's words. Scripts and exports get the keys as they are.
#pragma once

#include "core/control/rack.h"
#include "core/watch/event.h"

namespace rackside {

// "Scene Keynote (OSC 10.0.0.7)"
Phrase originText(const Event &event);
// "Lobby: Video call", by the names that the site has now. `settings` are the device's.
Phrase eventText(const Event &event, const Rack &rack, const QList<Setting> &settings);
Phrase outcomeText(const Event &event);

} // namespace rackside
