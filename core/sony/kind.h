// Displays, for the desk, scenes and the report.
#pragma once

#include "core/control/kind.h"

namespace rackside::sony {

constexpr auto kindKey = "display";

std::shared_ptr<Kind> makeKind();

} // namespace rackside::sony
