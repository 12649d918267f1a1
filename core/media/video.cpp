#include "core/media/video.h"

#include "core/base/tr.h"

#include <algorithm>
#include <cmath>

namespace rackside::media {
namespace {

Phrase tenths(double number)
{
    return Phrase::number(number, 'f', 1);
}

int frameRateFor(const VideoInfo &video, Seconds length, const Limits &limits)
{
    double rate = std::ceil(video.framesPerSecond - 0.05);
    // Uneven frames keep their times best at the highest rate that has room.
    if (video.hasVariableRate)
        rate = std::max(rate, std::floor(limits.frames / length.count()));
    return static_cast<int>(std::clamp(rate, 1.0, static_cast<double>(limits.framesPerSecond)));
}

bool isTooDense(const VideoInfo &video)
{
    return video.bitsPerSecond > safeBitsPerSecond
           || video.peakBitsPerSecond > 2 * safeBitsPerSecond;
}

bool hasScreensForm(const VideoInfo &video, const Limits &limits)
{
    return video.isPlainH264 && video.size == limits.size && !video.hasVariableRate
           && !video.isCutShort && video.framesPerSecond <= limits.framesPerSecond + 0.01;
}

} // namespace

Result<VideoPlan> VideoPlan::make(const VideoInfo &video, const Recipe &recipe,
                                  const Limits &limits)
{
    const Seconds whole = video.duration;
    const Seconds wanted = std::min(recipe.end.value_or(whole), whole) - recipe.start;
    if (wanted <= 0s) {
        return badInput(Tr::tr("The trim leaves nothing of the video, which is %1 s long.")
                            .arg(tenths(whole.count())));
    }
    VideoPlan plan{.framesPerSecond = frameRateFor(video, wanted, limits), .length = wanted};
    plan.isUntouched = hasScreensForm(video, limits) && !isTooDense(video) && wanted == whole
                       && (video.frames <= limits.frames || recipe.ignoresFrameLimit)
                       && video.bytes <= limits.bytes;
    if (!plan.isUntouched && plan.frames() > limits.frames && !recipe.ignoresFrameLimit) {
        plan.length = Seconds(static_cast<double>(limits.frames) / plan.framesPerSecond);
        plan.isCutShort = true;
    }
    return plan;
}

qint64 VideoPlan::frames() const
{
    return std::max(1LL, qRound64(length.count() * framesPerSecond));
}

Phrases flawsOf(const Source &source)
{
    Phrases flaws = source.losses;
    if (source.video && source.video->isCutShort) {
        flaws.append(Tr::tr("The file is cut short or damaged, so some of the video may be "
                            "missing. Copy it again."));
    }
    if (source.video && source.video->stream.colours.needsDolbyVision)
        flaws.append(
            Tr::tr("It has only Dolby Vision, so its colours will be wrong. Export it as SDR."));
    return flaws;
}

Phrases whatIsLost(const Source &source, const Recipe &recipe, const Limits &limits)
{
    Phrases losses = flawsOf(source);
    if (!source.video)
        return losses;
    const VideoInfo &video = *source.video;
    const Result<VideoPlan> plan = VideoPlan::make(video, recipe, limits);
    if (!plan)
        return {plan.error().message};
    if (plan->isUntouched)
        return losses;
    if (plan->isCutShort) {
        losses.append(Tr::tr("The screen takes %1 frames, so the video ends after %2 s.")
                          .arg(limits.frames)
                          .arg(tenths(plan->length.count())));
    }
    if (video.framesPerSecond > limits.framesPerSecond + 0.05)
        losses.append(Tr::tr("The frame rate drops to %1 a second.").arg(plan->framesPerSecond));
    if (hasScreensForm(video, limits) && isTooDense(video)) {
        losses.append(
            Tr::tr("The bit rate drops to %1 Mb/s, the most that the screen is known to play.")
                .arg(tenths(safeBitsPerSecond / 1e6)));
    }
    if (!video.stream.colours.hdrTransfer.isEmpty())
        losses.append(Tr::tr("The screen has no HDR, so the highlights are toned down."));
    if (video.hasSound)
        losses.append(Tr::tr("The sound is left out."));
    return losses;
}

} // namespace rackside::media
