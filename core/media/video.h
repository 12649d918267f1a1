// What a conversion will make of a video, and what that costs.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

// The most that a real screen is known to play.
constexpr double safeBitsPerSecond = 1'500'000;

struct VideoPlan
{
    // Refuses a trim that leaves nothing.
    static Result<VideoPlan> make(const VideoInfo &video, const Recipe &recipe,
                                  const Limits &limits);

    qint64 frames() const;

    bool isUntouched = false;
    int framesPerSecond = 0;
    Seconds length{0};
    bool isCutShort = false; // By the frame limit, beyond the user's own trim.
};

// Sentences on what the result will lack, to show before anything is converted.
Phrases whatIsLost(const Source &source, const Recipe &recipe, const Limits &limits);

// Those of them that come from the file alone, and so hold for a live stream too.
Phrases flawsOf(const Source &source);

} // namespace rackside::media
