// ffmpeg's arguments for a still, an MP4 and a live stream. Nothing about colour is left to its
// defaults, which have changed between versions.
#pragma once

#include "core/media/video.h"

namespace rackside::media {

// One unframed frame as a PNG on standard output.
QStringList stillArguments(const Source &source, Seconds at, QSize screen);
// An MP4 in `output`, with progress on standard output.
QStringList convertArguments(const Source &source, const Recipe &recipe, const Limits &limits,
                             const VideoPlan &plan, const QString &output);

// How far a stream runs ahead of real time.
constexpr std::chrono::seconds streamLead(2);
// The plan's frames as JPEGs on standard output, once.
QStringList streamArguments(const Source &source, const Recipe &recipe, const Limits &limits,
                            const VideoPlan &plan);

} // namespace rackside::media
