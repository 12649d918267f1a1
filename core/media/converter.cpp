#include "core/media/converter.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/media/decoded.h"
#include "core/media/filters.h"
#include "core/media/picture.h"
#include "core/media/probe.h"
#include "core/media/readers.h"
#include "core/media/tool.h"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace rackside::media {
namespace {

constexpr Milliseconds longestLook = 60s;
constexpr Milliseconds longestScan = 5min; // It reads the whole file, perhaps from a slow stick.

// A tool's own complaint needs the file's name; a missing tool or a cancellation does not.
Error aboutFile(const QString &path, const Error &error)
{
    return error.code == ErrorCode::BadInput ? unusable(path, error.message) : error;
}

} // namespace

Task<Result<Source>> Converter::inspect(QString path, QSize screen)
{
    const auto reading = m_flows.inBackground([path, screen] { return readPicture(path, screen); });
    Result<std::optional<Source>> found = co_await reading;
    if (found && !*found)
        found = co_await readDrawing(&m_flows, path, screen);
    if (!found)
        co_return found.error();
    const Source unseen = found->value_or(Source{.path = path, .input = {path}});
    if (!unseen.still.isNull())
        co_return unseen;

    Result<Source> source = co_await probe(unseen);
    // ffmpeg takes a picture's name with a % in it for a pattern of numbered files.
    if (path.contains('%') && unseen.input.demuxer.isEmpty()
        && (source ? source->video->container == "image2"
                   : source.failedWith(ErrorCode::BadInput))) {
        const Source single{.path = path, .input = {path, "image2"}};
        source = co_await probe(single);
    }
    if (source)
        source = co_await scan(*source);
    if (source)
        source = co_await seek(*source, 0s, screen);
    // A still in a format that only ffmpeg knows.
    if (source && source->video->frames == 1) {
        source->losses = flawsOf(*source);
        source->video.reset();
    }
    co_return source;
}

Task<Result<Source>> Converter::probe(Source source)
{
    QString complaints;
    Task<Result<QByteArray>> probing =
        runTool(&m_flows, "ffprobe", probeArguments(source.input), {}, longestLook, &complaints);
    const Result<QByteArray> json = co_await probing;
    if (!json && !json.failedWith(ErrorCode::BadInput))
        co_return json.error();
    if (!json && complaints.contains("moov atom not found"))
        co_return unusable(source.path,
                           Tr::tr("the video is cut short, and lacks its index. Copy it again"));
    source.video = json ? parseProbe(*json) : std::nullopt;
    // ffmpeg also plays text as terminal art, and lists of other files.
    const QStringList notVideo{"tty", "bin", "xbin", "adf", "idf", "hls", "dash", "concat"};
    if (!source.video || (notVideo.contains(source.video->container) && !source.input.folder))
        co_return unusable(source.path,
                           Tr::tr("it is neither a picture nor a video, or it is damaged"));
    if (const std::optional<QString> tag = source.video->unknownCodec) {
        co_return unusable(source.path, Tr::tr("ffmpeg does not know its codec, \"%1\". Export it "
                                               "as H.264 or ProRes")
                                            .arg(printable(*tag)));
    }
    if (const QSize size = source.video->size; std::max(size.width(), size.height()) > maxVideoSide)
        co_return unusable(source.path,
                           Tr::tr("the limit for a video is %1 pixels a side").arg(maxVideoSide));
    co_return source;
}

Task<Result<Source>> Converter::scan(Source source)
{
    QString complaints;
    Task<Result<QByteArray>> scanning =
        runTool(&m_flows, "ffprobe", scanArguments(source.input, *source.video), {}, longestScan,
                &complaints);
    const Result<QByteArray> packets = co_await scanning;
    if (!packets)
        co_return aboutFile(source.path, packets.error());
    const Pending<VideoInfo> counting = m_flows.inBackground([=] {
        VideoInfo video = withScan(*source.video, source.input, *packets, complaints);
        // Uncompressed frames, and the padding of other containers, may be zeros by right.
        const QStringList tight{"matroska", "mpegts", "flv", "h264", "hevc"};
        video.isCutShort |=
            (tight.contains(video.container) || video.isPlainH264) && endsInZeros(source.path);
        return Result<VideoInfo>(video);
    });
    const Result<VideoInfo> video = co_await counting;
    if (!video)
        co_return video.error();
    if (video->frames == 0)
        co_return unusable(source.path, Tr::tr("the video is cut short before its first frame"));
    source.video = *video;
    co_return source;
}

Task<Result<Source>> Converter::seek(Source source, Seconds at, QSize screen)
{
    const QStringList arguments = stillArguments(source, at, screen);
    const Result<QImage> still =
        co_await pictureFromTool(&m_flows, "ffmpeg", arguments, longestLook);
    if (!still)
        co_return aboutFile(source.path, still.error());
    if (still->isNull())
        co_return unusable(source.path, Tr::tr("it has no picture at that time"));
    source.still = *still;
    co_return source;
}

Task<Result<Converted>> Converter::convertStill(Source source, Recipe recipe, QSize screen,
                                                Format format)
{
    const Pending<Converted> converting = m_flows.inBackground(
        [=] { return Result<Converted>(media::convertStill(source, recipe, screen, format)); });
    co_return co_await converting;
}

Task<Result<Converted>> Converter::convert(Source source, Recipe recipe, Limits limits,
                                           Format stillFormat)
{
    if (!source.video)
        co_return co_await convertStill(source, recipe, limits.size, stillFormat);

    const Result<Converted> still =
        co_await convertStill(source, recipe, limits.size, Format::Jpeg);
    if (!still)
        co_return still.error();
    const Result<QByteArray> bytes = co_await encodeVideo(source, recipe, limits);
    if (!bytes)
        co_return bytes.error();
    co_return Converted{Format::Mp4, *bytes, still->preview,
                        VideoPlan::make(*source.video, recipe, limits)->isUntouched};
}

Task<Result<QByteArray>> Converter::encodeVideo(Source source, Recipe recipe, Limits limits)
{
    const Result<VideoPlan> plan = VideoPlan::make(*source.video, recipe, limits);
    if (!plan)
        co_return plan.error();
    const Result<TemporaryFolder> folder =
        plan->isUntouched ? TemporaryFolder() : makeTemporaryFolder();
    if (!folder)
        co_return folder.error();
    const QString output = plan->isUntouched ? source.path : (*folder)->filePath("converted.mp4");

    if (!plan->isUntouched) {
        int frames = 0;
        const double total = double(plan->frames());
        const OutputHandler follow = [this, &frames, total](const QByteArray &lines) {
            static const QRegularExpression counter(R"(^frame=(\d+)$)",
                                                    QRegularExpression::MultilineOption);
            for (const QRegularExpressionMatch &match : counter.globalMatch(decodeText(lines).text))
                frames = match.captured(1).toInt();
            Q_EMIT progressed(std::min(1.0, frames / total));
        };
        Task<Result<QByteArray>> encoding = runTool(
            &m_flows, "ffmpeg", convertArguments(source, recipe, limits, *plan, output), follow);
        if (const Result<QByteArray> encoded = co_await encoding; !encoded)
            co_return aboutFile(source.path, encoded.error());
        if (frames == 0)
            co_return unusable(source.path, Tr::tr("it has no picture at that time"));
    }
    const Pending<QByteArray> reading =
        m_flows.inBackground([output, limit = limits.bytes] { return readFile(output, limit); });
    co_return co_await reading;
}

} // namespace rackside::media
