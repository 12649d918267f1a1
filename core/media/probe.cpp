#include "core/media/probe.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <algorithm>

namespace rackside::media {
namespace {

constexpr int mostPackets = 500'000;
constexpr double longestTime = 1e7; // In seconds. It keeps a spoilt time within an integer's reach.

double ratio(const QJsonValue &text, QChar separator)
{
    const double divisor = text.toString().section(separator, 1).toDouble();
    return divisor > 0 ? text.toString().section(separator, 0, 0).toDouble() / divisor : 0;
}

double boundedTime(double seconds)
{
    return std::abs(seconds) < longestTime ? seconds : 0;
}

QJsonValue sideData(const QJsonObject &stream, const QString &key)
{
    for (const QJsonValue side : stream["side_data_list"].toArray()) {
        if (!side[key].isUndefined())
            return side[key];
    }
    return QJsonValue::Undefined;
}

// An animated AVIF lists its cover as a stream too, and its transparency as a grey one.
std::pair<QJsonObject, QJsonObject> pictureAndAlpha(const QJsonArray &streams)
{
    QList<QJsonObject> moving;
    QList<QJsonObject> stills;
    for (const QJsonValue stream : streams) {
        if (stream["codec_type"] == "video" && stream["disposition"]["attached_pic"] != 1)
            (stream["nb_frames"] == "1" ? stills : moving).append(stream.toObject());
    }
    const QList<QJsonObject> pictures = moving + stills;
    const QJsonObject first = pictures.value(0);
    const QJsonObject next = pictures.value(1);
    const bool isAlpha = next["codec_name"] == "av1"
                         && next["pix_fmt"].toString().startsWith("gray")
                         && next["nb_frames"] == first["nb_frames"];
    return {first, isAlpha ? next : QJsonObject()};
}

VideoColours coloursIn(const QJsonObject &stream)
{
    static const QHash<QString, QString> matrices{
        {"bt709", "bt709"},     {"bt470bg", "bt601"},  {"smpte170m", "bt601"},    {"fcc", "fcc"},
        {"bt2020nc", "bt2020"}, {"bt2020c", "bt2020"}, {"smpte240m", "smpte240m"}};
    const QString transfer = stream["color_transfer"].toString();
    const QString primaries = stream["color_primaries"].toString();
    VideoColours colours;
    colours.isFullRange =
        stream["color_range"] == "pc" || stream["pix_fmt"].toString().startsWith("yuvj");
    if (transfer == "smpte2084" || transfer == "arib-std-b67")
        colours.hdrTransfer = transfer;
    if (primaries == "bt2020" || primaries == "smpte431" || primaries == "smpte432")
        colours.widePrimaries = primaries;
    else if (!colours.hdrTransfer.isEmpty() && primaries != "bt709")
        colours.widePrimaries = "bt2020";
    // Where a file does not say, players go by its size.
    const bool isHd = stream["width"].toInt() >= 1280 || stream["height"].toInt() > 576;
    const QString usual = colours.widePrimaries == "bt2020" ? "bt2020" : isHd ? "bt709" : "bt601";
    colours.matrix = matrices.value(stream["color_space"].toString(), usual);
    colours.needsDolbyVision = sideData(stream, "dv_profile") == 5;
    return colours;
}

VideoStream streamIn(const QJsonObject &stream, const QString &container)
{
    static const QRegularExpression withAlpha("^(yuva|gbrap|ya|pal8|argb|abgr|rgba|bgra)");
    using Seeking = VideoStream::Seeking;
    using Fields = VideoStream::Fields;
    VideoStream found{.index = stream["index"].toInt(), .colours = coloursIn(stream)};
    // ffmpeg's own decoders pass over the transparency of a WebM.
    const QString codec = stream["codec_name"].toString();
    const QJsonValue tags = stream["tags"];
    if ((tags["alpha_mode"] == "1" || tags["ALPHA_MODE"] == "1") && codec.startsWith("vp"))
        found.decoder = codec == "vp8" ? "libvpx" : "libvpx-vp9";
    found.hasAlpha = !found.decoder.isEmpty() || stream["pix_fmt"].toString().contains(withAlpha);

    const QString order = stream["field_order"].toString("unknown");
    if (order != "unknown" && order != "progressive")
        found.fields = Fields::Interlaced;
    else if (stream["pix_fmt"].toString().startsWith("yuv") && stream["height"].toInt() >= 240)
        found.fields = Fields::AsFlagged;

    const QStringList indexed{"mov", "matroska", "avi", "flv", "asf", "mxf", "ogg", "dv"};
    if (container == "mpegts" || container == "mpeg")
        found.seeking = Seeking::Rough;
    else if (indexed.contains(container))
        found.seeking = Seeking::ByIndex;
    return found;
}

bool isPlainH264(const QJsonObject &stream, const QJsonObject &format, const VideoColours &colours)
{
    constexpr int highestKnownLevel = 31;
    const QStringList profiles{"Constrained Baseline", "Baseline", "Main", "High"};
    const QString brand = format["tags"]["major_brand"].toString();
    return format["format_name"].toString().contains("mp4") && !brand.startsWith("qt")
           && !brand.startsWith("3g") && stream["codec_name"] == "h264"
           && profiles.contains(stream["profile"].toString()) && stream["pix_fmt"] == "yuv420p"
           && stream["level"].toInt() <= highestKnownLevel
           && stream["field_order"].toString("progressive") == "progressive"
           && sideData(stream, "displaymatrix").isUndefined() && !colours.isFullRange
           && colours.hdrTransfer.isEmpty() && colours.widePrimaries.isEmpty()
           && colours.matrix != "bt2020";
}

struct Packet
{
    double time;
    double length;
    qint64 bytes;
};

// Those that are shown, in the order that they are shown in.
QList<Packet> packetsIn(const QByteArray &list, const VideoInfo &video)
{
    const double usualLength = 1 / (video.framesPerSecond > 0 ? video.framesPerSecond : 25);
    QList<Packet> packets;
    for (const QByteArray &line : list.split('\n')) {
        const QByteArrayList fields = line.split(',');
        if (fields.size() < 4 || fields[3].contains('D'))
            continue;
        // A broadcast's clock may jump, and a bare stream has none.
        bool isTimed = false;
        double time = boundedTime(fields[0].toDouble(&isTimed));
        if (!isTimed || video.stream.seeking == VideoStream::Seeking::Rough)
            time = packets.isEmpty() ? 0 : packets.last().time + packets.last().length;
        const double length = boundedTime(fields[1].toDouble());
        packets.append({time, length > 0 ? length : usualLength, fields[2].toInt()});
    }
    std::ranges::sort(packets, {}, &Packet::time);
    return packets;
}

QList<Packet> packetsOf(const QList<Milliseconds> &frameTimes)
{
    QList<Packet> packets;
    Seconds time(0);
    for (const Seconds length : frameTimes)
        packets.append({std::exchange(time, time + length).count(), length.count(), 0});
    return packets;
}

void measureRates(VideoInfo &video, const QList<Packet> &packets)
{
    QList<double> steps{packets.last().length};
    qint64 bytes = 0;
    qint64 inSecond = 0;
    for (qsizetype index = 0, oldest = 0; index < packets.size(); ++index) {
        if (index > 0 && packets[index].time > packets[index - 1].time)
            steps.append(packets[index].time - packets[index - 1].time);
        bytes += packets[index].bytes;
        inSecond += packets[index].bytes;
        for (; packets[oldest].time < packets[index].time - 0.999; ++oldest)
            inSecond -= packets[oldest].bytes;
        video.peakBitsPerSecond = std::max(video.peakBitsPerSecond, 8.0 * double(inSecond));
    }
    const double seconds = std::max(video.duration.count(), 0.001);
    video.bitsPerSecond = 8.0 * double(bytes) / seconds;

    // The mean hides the quick frames of a GIF or a screen recording; a few are only jitter.
    std::ranges::sort(steps);
    const double quick = 1 / std::max(steps[steps.size() / 20], 0.001);
    const double mean = double(packets.size()) / seconds;
    video.hasVariableRate = quick > 1.15 * mean;
    if (video.hasVariableRate)
        video.framesPerSecond = std::round(quick);
    else if (video.framesPerSecond < 0.95 * mean || video.framesPerSecond > 1.05 * quick)
        video.framesPerSecond = mean;
}

} // namespace

// The prefix keeps a colon or a leading dash in a name from being a protocol or an option, and
// the list keeps a playlist from opening anything on the network.
QStringList inputArguments(const VideoInput &input)
{
    QStringList arguments{"-protocol_whitelist", "file"};
    if (!input.demuxer.isEmpty())
        arguments += {"-f", input.demuxer};
    if (input.demuxer == "image2")
        arguments += {"-pattern_type", "none"};
    if (input.demuxer == "concat")
        arguments += {"-safe", "0"}; // The list is our own, and sets its frames' time base.
    return arguments + QStringList{"-i", "file:" + QFileInfo(input.path).absoluteFilePath()};
}

QStringList probeArguments(const VideoInput &input)
{
    return QStringList{"-v", "error", "-of", "json", "-show_format", "-show_streams"}
           + inputArguments(input);
}

std::optional<VideoInfo> parseProbe(const QByteArray &json)
{
    const QJsonObject root = QJsonDocument::fromJson(json).object();
    const QJsonObject format = root["format"].toObject();
    const auto [stream, alpha] = pictureAndAlpha(root["streams"].toArray());
    VideoInfo video{.container = format["format_name"].toString().section(',', 0, 0)};
    bool hasOtherStreams = false;
    for (const QJsonValue other : root["streams"].toArray()) {
        hasOtherStreams |= other["index"] != stream["index"] && other["codec_name"] != "aac";
        video.hasSound |= other["codec_type"] == "audio";
    }
    const double stretch = ratio(stream["sample_aspect_ratio"], ':');
    const double width = stream["width"].toInt() * (stretch > 0 ? stretch : 1);
    video.size = QSize(qRound(std::clamp(width, 0.0, 1e6)), stream["height"].toInt());
    if (video.size.isEmpty())
        return std::nullopt;
    if (sideData(stream, "rotation").toInt() % 180 != 0)
        video.size.transpose();

    if (stream["codec_name"].toString("unknown") == "unknown")
        video.unknownCodec = stream["codec_tag_string"].toString();
    video.stream = streamIn(stream, video.container);
    if (!alpha.isEmpty())
        video.stream.alphaIndex = alpha["index"].toInt();
    if (video.stream.seeking == VideoStream::Seeking::ByIndex) {
        video.stream.delay = Seconds(boundedTime(stream["start_time"].toString().toDouble()
                                                 - format["start_time"].toString().toDouble()));
    }
    video.duration =
        Seconds(boundedTime(stream["duration"].toString(format["duration"].toString()).toDouble()));
    video.framesPerSecond = ratio(stream["avg_frame_rate"], '/');
    video.frames = stream["nb_frames"].toString().toLongLong();
    video.bytes = format["size"].toString().toLongLong();
    video.isPlainH264 = isPlainH264(stream, format, video.stream.colours) && !hasOtherStreams
                        && (stretch == 0 || stretch == 1);
    return video;
}

QStringList scanArguments(const VideoInput &input, const VideoInfo &video)
{
    return QString("-v warning -of csv=p=0 -select_streams %1 -read_intervals %+#%2 -show_entries "
                   "packet=pts_time,duration_time,size,flags")
               .arg(video.stream.index)
               .arg(mostPackets)
               .split(' ')
           + inputArguments(input);
}

VideoInfo withScan(VideoInfo video, const VideoInput &input, const QByteArray &packets,
                   const QString &complaints)
{
    static const QRegularExpression breaksOff(
        "partial file|ended prematurely|Packet corrupt|Invalid NAL unit size");
    const QList<Packet> shown =
        input.frameTimes.isEmpty() ? packetsIn(packets, video) : packetsOf(input.frameTimes);
    video.isCutShort = input.isCutShort || complaints.contains(breaksOff);
    // A list in fragments, or one that hides frames, is more than a screen is known to follow.
    video.isPlainH264 = video.isPlainH264 && video.frames == shown.size();
    video.frames = shown.size();
    if (shown.isEmpty())
        return video;

    const Seconds declared = video.duration;
    video.duration = Seconds(shown.last().time + shown.last().length - shown.first().time);
    measureRates(video, shown);
    if (packets.count('\n') >= mostPackets)
        video.duration = std::max(video.duration, declared);
    else if (video.container == "mov" && video.duration < 0.9 * declared - 0.5s
             && !video.hasVariableRate)
        video.isCutShort = true;
    return video;
}

bool endsInZeros(const QString &path)
{
    constexpr qint64 tail = 2 * kibibyte;
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.size() > tail && file.seek(file.size() - tail)
           && file.read(tail).count('\0') == tail;
}

} // namespace rackside::media
