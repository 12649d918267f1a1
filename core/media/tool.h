// Runs ffmpeg, ffprobe or rsvg-convert as a child process, with an argument list and never through
// a shell.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

using OutputHandler = std::function<void(const QByteArray &)>;

// The value is the program's standard output, unless a handler takes that as it comes. Aborting
// or closing the scope kills the program. `complaints` gets the end of its standard error.
Task<Result<QByteArray>> runTool(FlowScope *flows, QString program, QStringList arguments,
                                 OutputHandler onOutput = {},
                                 std::optional<Milliseconds> limit = {},
                                 QString *complaints = nullptr);

// The picture that the program writes to its standard output; null if it writes none.
Task<Result<QImage>> pictureFromTool(FlowScope *flows, QString program, QStringList arguments,
                                     Milliseconds limit);

Result<TemporaryFolder> makeTemporaryFolder();

} // namespace rackside::media
