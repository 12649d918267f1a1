// Matrices, for the desk, scenes and the report.
#pragma once

#include "core/control/kind.h"
#include "core/vtrix/ports.h"

namespace rackside::vtrix {

constexpr auto kindKey = "matrix";

std::shared_ptr<Kind> makeKind();

// {"output_3": 2}
QJsonObject patchValues(const Patch &patch);

} // namespace rackside::vtrix
