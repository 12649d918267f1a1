// What to ask ffprobe about a video, and what its answers mean. A header may lack the length, or
// claim what a half-copied file no longer holds, so the packets are counted too.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

// The arguments that make ffprobe or ffmpeg read this input, and nothing else.
QStringList inputArguments(const VideoInput &input);

QStringList probeArguments(const VideoInput &input);
// No value if the file holds no moving or still picture.
std::optional<VideoInfo> parseProbe(const QByteArray &json);

// Lists the packets of the stream that parseProbe() chose.
QStringList scanArguments(const VideoInput &input, const VideoInfo &video);
// With the length, the rates and the state that the list and ffprobe's complaints show.
VideoInfo withScan(VideoInfo video, const VideoInput &input, const QByteArray &packets,
                   const QString &complaints);

// A copy that has stopped may already have its full size. It waits for the disk.
bool endsInZeros(const QString &path);

} // namespace rackside::media
