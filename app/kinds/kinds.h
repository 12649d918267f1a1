// The kinds of device that the programs know.
#pragma once

#include "core/haf700/kind.h"
#include "core/mctrl/kind.h"
#include "core/sony/kind.h"
#include "core/tfvep/kind.h"
#include "core/vtrix/kind.h"

namespace rackside {

// In the report's order. With no back end, USB is reached through hidapi.
Kinds allKinds(const std::shared_ptr<HidBackend> &usb = {});

} // namespace rackside
