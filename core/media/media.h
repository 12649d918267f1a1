// The values that describe a user's file, what is wanted of it, and what a screen can take.
#pragma once

#include "core/base/files.h"
#include "core/base/flow.h"

#include <QImage>

class QTemporaryDir;

namespace rackside::media {

constexpr qint64 maxPictureBytes = 128 * mebibyte;
constexpr qint64 maxSvgBytes = 8 * mebibyte;
constexpr qint64 maxVideoBytes = 2048 * mebibyte;
constexpr int maxPictureSide = 20000;
constexpr int maxPictureMegapixels = 64;
constexpr int maxJpegMegapixels = 120; // A JPEG is scaled while it is decoded.
constexpr int maxVideoSide = 8192;
constexpr int maxAnimationFrames = 3000; // Of a WebP, which is unpacked whole.
constexpr int maxAnimationMegapixels = 1000;

using Seconds = std::chrono::duration<double>;
// It is deleted with its last owner.
using TemporaryFolder = std::shared_ptr<const QTemporaryDir>;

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

// In ffmpeg's names.
struct VideoColours
{
    QString matrix = "bt601";
    bool isFullRange = false;
    QString hdrTransfer{};         // Empty for SDR.
    QString widePrimaries{};       // Empty for those that are near enough to sRGB's.
    bool needsDolbyVision = false; // Profile 5 has no plain picture beneath it.
};

// What ffmpeg must be told to decode a video as a player shows it.
struct VideoStream
{
    enum class Fields { Progressive, AsFlagged, Interlaced };
    enum class Seeking { None, Rough, ByIndex };

    int index = 0;
    VideoColours colours{};
    QString decoder{}; // Empty for ffmpeg's choice.
    bool hasAlpha = false;
    std::optional<int> alphaIndex{}; // Where the transparency is a stream of its own.
    Fields fields = Fields::Progressive;
    Seeking seeking = Seeking::None;
    Seconds delay{0}; // From the start of the sound to the first frame.
};

struct VideoInfo
{
    QSize size{};               // As it is shown: with square pixels, and upright.
    Seconds duration{0};        // Of the frames that are there.
    double framesPerSecond = 0; // Of its quick passages, where the rate varies.
    qint64 frames = 0;
    qint64 bytes = 0;
    bool hasSound = false;
    // Plain progressive 8-bit H.264 in an MP4, which needs no turning or stretching.
    bool isPlainH264 = false;
    bool hasVariableRate = false;
    bool isCutShort = false;
    double bitsPerSecond = 0;
    double peakBitsPerSecond = 0;          // In its fullest second.
    QString container{};                   // ffmpeg's name for it.
    std::optional<QString> unknownCodec{}; // Its tag, if ffmpeg does not know it.
    VideoStream stream{};
};

// What ffmpeg reads: the user's file, or a list of the frames that were unpacked from it.
struct VideoInput
{
    QString path{};
    QString demuxer{}; // Empty for ffmpeg's choice.
    TemporaryFolder folder{};
    QList<Milliseconds> frameTimes{};
    bool isCutShort = false;
};

// A file that has been looked at.
struct Source
{
    QString path;
    QImage still{}; // The picture, or a video's first frame; upright, sRGB, no larger than needed.
    std::optional<VideoInfo> video{};
    QByteArray plainJpeg{}; // The file itself, if a screen can take it as it is.
    QSize pictureSize{};
    Phrases losses{}; // Sentences on what no recipe brings to the screen.
    VideoInput input{};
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
