// Finds out whether a device is there, changing nothing on it.
#pragma once

#include "core/link/device.h"

namespace rackside {

// Connects, unless the user of the panel has disconnected it. An extender is only asked and
// listened to, since connecting would wake its stream.
Task<Result<>> reach(QPointer<Device> device);

} // namespace rackside
