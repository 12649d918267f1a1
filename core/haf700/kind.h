// Case LCDs, for the desk, scenes and the report.
#pragma once

#include "core/control/kind.h"

namespace rackside {
class HidBackend;
class HidWorker;
} // namespace rackside

namespace rackside::haf700 {

constexpr auto kindKey = "lcd";

// With no back end, hidapi.
std::shared_ptr<Kind> makeKind(std::shared_ptr<HidBackend> backend = {});

// The thread that all screens of a rack share. It starts when it is first asked for.
HidWorker &hidOf(const Rack &rack);

} // namespace rackside::haf700
