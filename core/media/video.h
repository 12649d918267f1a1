// What to ask of ffprobe and ffmpeg, and what their answers mean. Nothing here runs them.
#pragma once

#include "core/media/media.h"

#include <QStringList>

namespace rackside::media {

QStringList probeArguments(const QString &path);
// No value if the file holds no moving or still picture.
std::optional<VideoInfo> parseProbe(const QByteArray &json);

// What a conversion will make of a video.
struct VideoPlan
{
    // Refuses a trim that leaves nothing.
    static Result<VideoPlan> make(const VideoInfo &video, const Recipe &recipe,
                                  const Limits &limits);

    bool isUntouched = false;
    int framesPerSecond = 0;
    Seconds length{0};
    bool isCutShort = false; // By the frame limit, beyond the user's own trim.
};

// Sentences on what the result will lack, to show before anything is converted.
QStringList whatIsLost(const Source &source, const Recipe &recipe, const Limits &limits);

// One unframed frame as a PNG on standard output.
QStringList stillArguments(const QString &path, Seconds at, QSize screen);
// An MP4 in `output`, with progress on standard output.
QStringList convertArguments(const Source &source, const Recipe &recipe, const Limits &limits,
                             const VideoPlan &plan, const QString &output);
// JPEG frames on standard output, in real time. It loops by itself unless it is trimmed.
QStringList streamArguments(const Source &source, const Recipe &recipe, const Limits &limits);

} // namespace rackside::media
