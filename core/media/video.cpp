#include "core/media/video.h"

#include "core/base/tr.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace rackside::media {
namespace {

constexpr double safeBitsPerSecond = 1'500'000;

// The prefix keeps a colon or a leading dash in a name from being a protocol or an option, and
// the list keeps a playlist from opening anything on the network.
QStringList inputArguments(const QString &path)
{
    return {"-protocol_whitelist", "file", "-i", "file:" + QFileInfo(path).absoluteFilePath()};
}

QString decimal(double number)
{
    return QString::number(number, 'f', 3);
}

QString secondsText(Seconds time)
{
    return QLocale().toString(time.count(), 'f', 1);
}

double ratio(const QJsonValue &text, QChar separator)
{
    const double divisor = text.toString().section(separator, 1).toDouble();
    return divisor > 0 ? text.toString().section(separator, 0, 0).toDouble() / divisor : 0;
}

int rotationOf(const QJsonObject &stream)
{
    for (const QJsonValue side : stream["side_data_list"].toArray()) {
        if (const double degrees = side["rotation"].toDouble(); degrees != 0)
            return qRound(degrees);
    }
    return 0;
}

bool isPlainH264(const QJsonObject &stream, const QJsonObject &format)
{
    const QStringList profiles{"Constrained Baseline", "Baseline", "Main", "High"};
    const QString brand = format["tags"]["major_brand"].toString();
    return format["format_name"].toString().contains("mp4") && !brand.startsWith("qt")
           && !brand.startsWith("3g") && stream["codec_name"] == "h264"
           && profiles.contains(stream["profile"].toString()) && stream["pix_fmt"] == "yuv420p"
           && stream["field_order"].toString("progressive") == "progressive"
           && rotationOf(stream) == 0;
}

// Square pixels, scaled to fill or to fit.
QString scaleFilter(QSize screen, bool fills)
{
    return QString("scale=w='max(2,%3(%1,%2*dar))':h='max(2,%3(%2,%1/dar))',setsar=1")
        .arg(screen.width())
        .arg(screen.height())
        .arg(fills ? "max" : "min");
}

// The same framing as compose(), over the same background.
QString frameFilter(const Recipe &recipe, QSize screen, int framesPerSecond)
{
    const bool fills = recipe.framing == Recipe::Framing::Fill;
    const QString size = QString("%1:%2").arg(screen.width()).arg(screen.height());
    const QString place = fills ? QString("crop=%1:(iw-ow)*%2:(ih-oh)*%3")
                                      .arg(size, decimal(recipe.crop.x()), decimal(recipe.crop.y()))
                                : QString("pad=%1:(ow-iw)/2:(oh-ih)/2:black@0").arg(size);
    const QColor &back = recipe.background;
    return QString("[0:V:0]fps=%1:eof_action=pass,%2,format=rgba,%3,split[shape][picture];"
                   "[shape]lutrgb=r=%4:g=%5:b=%6:a=255[back];[back][picture]overlay=format=rgb")
        .arg(QString::number(framesPerSecond), scaleFilter(screen, fills), place)
        .arg(back.red())
        .arg(back.green())
        .arg(back.blue());
}

int frameRateFor(const VideoInfo &video, const Limits &limits)
{
    if (video.framesPerSecond <= 0)
        return limits.framesPerSecond;
    return static_cast<int>(std::clamp(std::ceil(video.framesPerSecond - 0.01), 1.0,
                                       static_cast<double>(limits.framesPerSecond)));
}

} // namespace

QStringList probeArguments(const QString &path)
{
    return QStringList{"-v", "error", "-of", "json", "-show_format", "-show_streams"}
           + inputArguments(path);
}

std::optional<VideoInfo> parseProbe(const QByteArray &json)
{
    const QJsonObject root = QJsonDocument::fromJson(json).object();
    const QJsonObject format = root["format"].toObject();
    // ffmpeg also plays text as terminal art, and lists of other files.
    const QStringList notVideo{"tty", "bin", "xbin", "adf", "idf", "hls", "dash", "concat"};
    if (notVideo.contains(format["format_name"].toString()))
        return std::nullopt;

    QJsonObject picture;
    VideoInfo video{};
    bool hasOtherStreams = false;
    for (const QJsonValue stream : root["streams"].toArray()) {
        if (picture.isEmpty() && stream["codec_type"] == "video"
            && stream["disposition"]["attached_pic"] != 1)
            picture = stream.toObject();
        else
            hasOtherStreams = hasOtherStreams || stream["codec_name"] != "aac";
        video.hasSound = video.hasSound || stream["codec_type"] == "audio";
    }
    const QJsonObject &stream = picture;
    const double stretch = ratio(stream["sample_aspect_ratio"], ':');
    const double width = stream["width"].toInt() * (stretch > 0 ? stretch : 1);
    video.size = QSize(qRound(std::min(width, 1e6)), stream["height"].toInt());
    if (video.size.isEmpty())
        return std::nullopt;
    if (rotationOf(stream) % 180 != 0)
        video.size.transpose();

    video.duration = Seconds(stream["duration"].toString(format["duration"].toString()).toDouble());
    // The average would hide the quick frames of a GIF; the highest is a guess in other files.
    video.framesPerSecond =
        ratio(stream[stream["codec_name"] == "gif" ? "r_frame_rate" : "avg_frame_rate"], '/');
    video.frames = stream["nb_frames"].toString().toLongLong();
    video.bytes = format["size"].toString().toLongLong();
    video.isPlainH264 =
        isPlainH264(stream, format) && !hasOtherStreams && (stretch == 0 || stretch == 1);
    return video;
}

Result<VideoPlan> VideoPlan::make(const VideoInfo &video, const Recipe &recipe,
                                  const Limits &limits)
{
    const bool knowsLength = video.duration > 0s;
    const Seconds whole = knowsLength ? video.duration : Seconds(24h);
    const Seconds wanted = std::min(recipe.end.value_or(whole), whole) - recipe.start;
    if (wanted <= 0s) {
        return badInput(Tr::tr("The trim leaves nothing of the video, which is %1 s long.")
                            .arg(secondsText(video.duration)));
    }
    VideoPlan plan{.framesPerSecond = frameRateFor(video, limits), .length = wanted};
    plan.isUntouched = video.isPlainH264 && video.size == limits.size && wanted == whole
                       && video.framesPerSecond <= limits.framesPerSecond + 0.01 && video.frames > 0
                       && (video.frames <= limits.frames || recipe.ignoresFrameLimit)
                       && video.bytes <= limits.bytes;
    const Seconds longest(static_cast<double>(limits.frames) / plan.framesPerSecond);
    if (!plan.isUntouched && wanted > longest && (!recipe.ignoresFrameLimit || !knowsLength)) {
        plan.length = longest;
        plan.isCutShort = true;
    }
    return plan;
}

QStringList whatIsLost(const Source &source, const Recipe &recipe, const Limits &limits)
{
    QStringList losses;
    if (source.losesAnimation)
        losses.append(Tr::tr("Only the first frame of this animation is used."));
    const Result<VideoPlan> plan = source.video ? VideoPlan::make(*source.video, recipe, limits)
                                                : VideoPlan{.isUntouched = true};
    if (!plan)
        return {plan.error().message};
    if (plan->isUntouched)
        return losses;
    if (plan->isCutShort) {
        losses.append(Tr::tr("The screen takes %1 frames, so the video ends after %2 s.")
                          .arg(limits.frames)
                          .arg(secondsText(plan->length)));
    }
    if (source.video->framesPerSecond > limits.framesPerSecond + 0.01)
        losses.append(Tr::tr("The frame rate drops to %1 a second.").arg(plan->framesPerSecond));
    if (source.video->hasSound)
        losses.append(Tr::tr("The sound is left out."));
    return losses;
}

QStringList stillArguments(const QString &path, Seconds at, QSize screen)
{
    const QStringList seek = at > 0s ? QStringList{"-ss", decimal(at.count())} : QStringList();
    return QStringList{"-v", "error", "-nostdin"} + seek + inputArguments(path)
           + QStringList{"-map",      "0:V:0", "-vf",  scaleFilter(screen, true),
                         "-frames:v", "1",     "-c:v", "png",
                         "-pix_fmt",  "rgba",  "-f",   "image2pipe",
                         "pipe:1"};
}

QStringList convertArguments(const Source &source, const Recipe &recipe, const Limits &limits,
                             const VideoPlan &plan, const QString &output)
{
    // One second more for the encoder's buffer, and a tenth for the container.
    const double fitting = 0.9 * 8 * static_cast<double>(limits.bytes) / (plan.length.count() + 1);
    const QString rate = QString::number(qRound(std::min(safeBitsPerSecond, fitting)));
    const qint64 frames = std::max(1LL, qRound64(plan.length.count() * plan.framesPerSecond));
    return QStringList{"-v",     "error",         "-nostdin", "-y",  "-progress",
                       "pipe:1", "-stats_period", "0.2",      "-ss", decimal(recipe.start.count())}
           + inputArguments(source.path)
           + QStringList{"-filter_complex",
                         frameFilter(recipe, limits.size, plan.framesPerSecond),
                         "-frames:v",
                         QString::number(frames),
                         "-an",
                         "-sn",
                         "-dn",
                         "-map_metadata",
                         "-1",
                         "-map_chapters",
                         "-1",
                         "-c:v",
                         "libx264",
                         "-preset",
                         "veryfast",
                         "-profile:v",
                         "baseline",
                         "-pix_fmt",
                         "yuv420p",
                         "-crf",
                         "20",
                         "-maxrate",
                         rate,
                         "-bufsize",
                         rate,
                         "-movflags",
                         "+faststart",
                         "-f",
                         "mp4",
                         "file:" + output};
}

QStringList streamArguments(const Source &source, const Recipe &recipe, const Limits &limits)
{
    QStringList arguments{"-v", "error", "-nostdin", "-re"};
    if (recipe.start > 0s)
        arguments += {"-ss", decimal(recipe.start.count())};
    if (recipe.end)
        arguments += {"-to", decimal(recipe.end->count())};
    if (recipe.start == 0s && !recipe.end)
        arguments += {"-stream_loop", "-1"};
    const int rate = frameRateFor(*source.video, limits);
    return arguments + inputArguments(source.path)
           + QStringList{"-filter_complex",
                         frameFilter(recipe, limits.size, rate),
                         "-an",
                         "-c:v",
                         "mjpeg",
                         "-pix_fmt",
                         "yuvj420p",
                         "-q:v",
                         "4",
                         "-huffman",
                         "default",
                         "-flush_packets",
                         "1",
                         "-f",
                         "image2pipe",
                         "pipe:1"};
}

} // namespace rackside::media
