// Runs ffmpeg or ffprobe as a child process, with an argument list and never through a shell.
#pragma once

#include "core/base/flow.h"

#include <QStringList>

namespace rackside::media {

using OutputHandler = std::function<void(const QByteArray &)>;

// The value is the program's standard output, unless a handler takes that as it comes. Aborting
// or closing the scope kills the program.
Task<Result<QByteArray>> runTool(FlowScope *flows, QString program, QStringList arguments,
                                 OutputHandler onOutput = {},
                                 std::optional<Milliseconds> limit = {});

} // namespace rackside::media
