// The values that describe a user's file, what is wanted of it, and what a screen can take.
#pragma once

#include "core/base/files.h"
#include "core/base/flow.h"

#include <QImage>

namespace rackside::media {

constexpr qint64 maxPictureBytes = 128 * mebibyte;
constexpr qint64 maxSvgBytes = 8 * mebibyte;
constexpr qint64 maxVideoBytes = 2048 * mebibyte;
constexpr int maxPictureSide = 20000;
constexpr int maxPictureMegapixels = 64;
constexpr int maxJpegMegapixels = 120; // A JPEG is scaled while it is decoded.
constexpr int maxVideoSide = 8192;

using Seconds = std::chrono::duration<double>;

struct Limits
{
    QSize size{480, 480};
    int framesPerSecond = 30;
    int frames = 1000;
    qint64 bytes = 20 * mebibyte;
};

struct Recipe
{
    enum class Framing { Fill, Fit };

    Framing framing = Framing::Fill;
    // Which part a fill keeps: 0 is the left or top end, 1 the right or bottom.
    QPointF crop{0.5, 0.5};
    QColor background = Qt::black; // Around a fit, and behind transparency.
    Seconds start{0};
    std::optional<Seconds> end{};
    bool ignoresFrameLimit = false;
};

struct VideoInfo
{
    QSize size;          // As it is shown: with square pixels, and upright.
    Seconds duration{0}; // Zero where the file does not say.
    double framesPerSecond = 0;
    qint64 frames = 0;
    qint64 bytes = 0;
    bool hasSound = false;
    // Plain progressive 8-bit H.264 in an MP4, which needs no turning or stretching.
    bool isPlainH264 = false;
};

// A file that has been looked at.
struct Source
{
    QString path;
    QImage still; // The picture, or a video's first frame; upright and no larger than needed.
    std::optional<VideoInfo> video{};
    QByteArray
        plainJpeg{}; // The file itself, if it is a baseline 4:2:0 JPEG that needs no turning.
    QSize pictureSize{};
    bool losesAnimation = false;
};

// What goes to a screen.
enum class Format { Jpeg, Mp4, Png, Other };

struct Converted
{
    Format format;
    QByteArray bytes;
    QImage preview{};
    bool isUntouched = false;
};

} // namespace rackside::media
