// LED walls, for the desk, scenes and the report.
#pragma once

#include "core/control/kind.h"

namespace rackside::mctrl {

constexpr auto kindKey = "wall";

std::shared_ptr<Kind> makeKind();

} // namespace rackside::mctrl
