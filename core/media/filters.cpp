#include "core/media/filters.h"

#include "core/media/colour.h"
#include "core/media/probe.h"

namespace rackside::media {
namespace {

constexpr auto exactScaling = "flags=bicubic+accurate_rnd+full_chroma_int";

QString decimal(double number)
{
    return QString::number(number, 'f', 3);
}

// Where ffmpeg starts to read. A rough seek may land after the key frame that is needed.
Seconds seekTime(const VideoStream &stream, Seconds start)
{
    switch (stream.seeking) {
    case VideoStream::Seeking::ByIndex: return start;
    case VideoStream::Seeking::Rough: return std::max(Seconds(0), start - 10s);
    default: return 0s;
    }
}

QStringList readingArguments(const Source &source, Seconds start)
{
    const VideoStream &stream = source.video->stream;
    QStringList arguments{"-v", "error", "-nostdin"};
    if (const Seconds seek = seekTime(stream, start); seek > 0s)
        arguments += {"-noaccurate_seek", "-ss", decimal(seek.count())};
    if (!stream.decoder.isEmpty())
        arguments += {"-c:v", stream.decoder};
    return arguments + inputArguments(source.input);
}

// Whole frames at a constant rate, from `start` on.
QString timeFilter(const VideoStream &stream, Seconds start, int framesPerSecond)
{
    using Fields = VideoStream::Fields;
    QString filter;
    if (stream.fields != Fields::Progressive) {
        filter = QString("bwdif=mode=send_frame:deint=%1,")
                     .arg(stream.fields == Fields::Interlaced ? "all" : "interlaced");
    }
    const Seconds skipped = start - seekTime(stream, start) + stream.delay;
    return filter
           + QString("setpts=PTS-(%1)/TB,fps=%2:eof_action=pass,trim=start_pts=0")
                 .arg(decimal(skipped.count()))
                 .arg(framesPerSecond);
}

// Square pixels, scaled to fill or to fit.
QString scaleFilter(QSize screen, bool fills)
{
    return QString("scale=w='max(2,%3(%1,%2*dar))':h='max(2,%3(%2,%1/dar))':%4")
        .arg(screen.width())
        .arg(screen.height())
        .arg(fills ? "max" : "min", exactScaling);
}

// Through linear light to BT.709, whose primaries are sRGB's.
QString gamutFilter(const VideoColours &colours)
{
    const bool isHdr = !colours.hdrTransfer.isEmpty();
    const QString primaries = colours.widePrimaries.isEmpty() ? "bt709" : colours.widePrimaries;
    QString filter = QString("zscale=min=gbr:rin=pc:pin=%1:tin=%2:m=gbr:r=pc:p=%1:t=linear:npl=%3,"
                             "format=gbrapf32le,zscale=p=bt709,")
                         .arg(primaries, isHdr ? colours.hdrTransfer : "bt709")
                         .arg(hdrWhiteNits);
    if (isHdr) {
        filter += QString("tonemap=mobius:param=%1:desat=0:peak=%2,")
                      .arg(decimal(hdrKnee), decimal(double(hdrPeakNits) / hdrWhiteNits));
    }
    return filter + "zscale=t=bt709,format=gbrap";
}

// The source as it should look: RGBA, at the size that it has on the screen.
QString pictureGraph(const VideoStream &stream, Seconds start, int framesPerSecond, QSize screen,
                     bool fills)
{
    const VideoColours &colours = stream.colours;
    const QString scale = scaleFilter(screen, fills);
    const QString coding = QString("in_color_matrix=%1:in_range=%2")
                               .arg(colours.matrix, colours.isFullRange ? "pc" : "tv");
    const QString times = timeFilter(stream, start, framesPerSecond);
    QString graph = QString("[0:%1]%2,").arg(stream.index).arg(times);
    const bool changesGamut = !colours.hdrTransfer.isEmpty() || !colours.widePrimaries.isEmpty();
    if (stream.hasAlpha || stream.alphaIndex) {
        graph += QString("scale=%1:%2,format=gbrap").arg(exactScaling, coding);
        if (stream.alphaIndex) {
            graph += QString("[colours];[0:%1]%2,format=gray[alpha];[colours][alpha]alphamerge")
                         .arg(*stream.alphaIndex)
                         .arg(times);
        }
        // Otherwise the colour of what is transparent bleeds into the edges.
        graph +=
            QString(",premultiply=inplace=1,%1,format=gbrap,unpremultiply=inplace=1").arg(scale);
    } else {
        graph += scale + ':' + coding;
    }
    if (changesGamut)
        graph += ",format=gbrap16le," + gamutFilter(colours);
    return graph + ",setsar=1,format=rgba";
}

// The same framing as compose(), over the same background, and then BT.601 in this range.
QString screenGraph(const Source &source, const Recipe &recipe, QSize screen, int framesPerSecond,
                    const QString &range)
{
    const bool fills = recipe.framing == Recipe::Framing::Fill;
    const QString size = QString("%1:%2").arg(screen.width()).arg(screen.height());
    const QString place = fills ? QString("crop=%1:(iw-ow)*%2:(ih-oh)*%3")
                                      .arg(size, decimal(recipe.crop.x()), decimal(recipe.crop.y()))
                                : QString("pad=%1:(ow-iw)/2:(oh-ih)/2:black@0").arg(size);
    const QColor &back = recipe.background;
    return pictureGraph(source.video->stream, recipe.start, framesPerSecond, screen, fills)
           + QString(",%1,split[shape][picture];[shape]lutrgb=r=%2:g=%3:b=%4:a=255[back];"
                     "[back][picture]overlay=format=rgb,")
                 .arg(place)
                 .arg(back.red())
                 .arg(back.green())
                 .arg(back.blue())
           + QString("scale=%1:out_color_matrix=bt601:out_range=%2,format=%3,setparams=range=%2:"
                     "colorspace=smpte170m:color_primaries=bt709:color_trc=bt709:field_mode=prog")
                 .arg(exactScaling, range, range == "pc" ? "yuvj420p" : "yuv420p");
}

} // namespace

QStringList stillArguments(const Source &source, Seconds at, QSize screen)
{
    constexpr int steps = 100; // A second, for finding the frame that is shown at that time.
    return readingArguments(source, at)
           + QStringList{"-filter_complex",
                         pictureGraph(source.video->stream, at, steps, screen, true)}
           + QString("-an -frames:v 1 -c:v png -pix_fmt rgba -f image2pipe pipe:1").split(' ');
}

QStringList convertArguments(const Source &source, const Recipe &recipe, const Limits &limits,
                             const VideoPlan &plan, const QString &output)
{
    // The encoder may spend its buffer on top of the rate, and the container takes a tenth.
    constexpr double bufferSeconds = 0.5;
    const double seconds = plan.length.count();
    const double bits = std::min(safeBitsPerSecond * seconds, 0.9 * 8 * double(limits.bytes));
    const double rate = std::max(8000.0, bits / (seconds + bufferSeconds));
    return readingArguments(source, recipe.start)
           + QStringList{"-filter_complex",
                         screenGraph(source, recipe, limits.size, plan.framesPerSecond, "tv")}
           + QString("-y -progress pipe:1 -stats_period 0.2 -frames:v %1 -r %2 -an -sn -dn "
                     "-map_metadata -1 -map_chapters -1 -c:v libx264 -preset veryfast -profile:v "
                     "baseline -pix_fmt yuv420p -color_range tv -colorspace smpte170m "
                     "-color_primaries bt709 -color_trc bt709 -crf 20 -maxrate %3 -bufsize %4 "
                     "-movflags +faststart -f mp4")
                 .arg(plan.frames())
                 .arg(plan.framesPerSecond)
                 .arg(qRound(rate))
                 .arg(qRound(rate * bufferSeconds))
                 .split(' ')
           + QStringList{"file:" + output};
}

QStringList streamArguments(const Source &source, const Recipe &recipe, const Limits &limits,
                            const VideoPlan &plan)
{
    // A pipe would not hold ffmpeg back, since QProcess reads all that comes.
    const QString throttle = QString(",setpts='max(0,PTS-%1/TB)',realtime,setpts=N/(%2*TB)")
                                 .arg(streamLead.count())
                                 .arg(plan.framesPerSecond);
    return readingArguments(source, recipe.start)
           + QStringList{"-filter_complex",
                         screenGraph(source, recipe, limits.size, plan.framesPerSecond, "pc")
                             + throttle}
           + QString("-an -frames:v %1 -r %2 -c:v mjpeg -threads 1 -pix_fmt yuvj420p -q:v 4 "
                     "-huffman default -flush_packets 1 -f image2pipe pipe:1")
                 .arg(plan.frames())
                 .arg(plan.framesPerSecond)
                 .split(' ');
}

} // namespace rackside::media
