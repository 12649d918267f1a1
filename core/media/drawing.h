// SVG drawings. The program rsvg-convert draws them, and can be stopped if one takes too long.
// Without it, Qt draws those that use nothing it would leave out.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

// No value for a file that is no drawing.
Task<Result<std::optional<Source>>> readDrawing(FlowScope *flows, QString path, QSize screen);

} // namespace rackside::media
