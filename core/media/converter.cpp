#include "core/media/converter.h"

#include "core/base/text.h"
#include "core/media/picture.h"
#include "core/media/tool.h"
#include "core/media/video.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace rackside::media {
namespace {

constexpr Milliseconds longestLook = 60s;

Error badVideo(const QString &path, const QString &cause)
{
    return badInput(
        Converter::tr("Cannot use %1: %2.").arg(printable(QFileInfo(path).fileName()), cause));
}

// A tool's own complaint needs the file's name; a missing tool or a cancellation does not.
Error aboutFile(const QString &path, const Error &error)
{
    return error.code == ErrorCode::BadInput ? badVideo(path, error.message) : error;
}

} // namespace

Task<Result<Source>> Converter::inspect(QString path, QSize screen)
{
    const auto reading = m_flows.inBackground([path, screen] { return readPicture(path, screen); });
    const Result<std::optional<Source>> picture = co_await reading;
    if (!picture)
        co_return picture.error();
    if (*picture)
        co_return **picture;

    Task<Result<QByteArray>> probing =
        runTool(&m_flows, "ffprobe", probeArguments(path), {}, longestLook);
    const Result<QByteArray> probe = co_await probing;
    if (!probe && !probe.failedWith(ErrorCode::BadInput))
        co_return probe.error();
    const std::optional<VideoInfo> video = probe ? parseProbe(*probe) : std::nullopt;
    if (!video)
        co_return badVideo(path, tr("it is neither a picture nor a video, or it is damaged"));
    if (std::max(video->size.width(), video->size.height()) > maxVideoSide)
        co_return badVideo(path, tr("the limit for a video is %1 pixels a side").arg(maxVideoSide));

    const Source unseen{path, {}, video};
    Result<Source> source = co_await seek(unseen, 0s, screen);
    // A still in a format that only ffmpeg knows.
    if (source
        && (video->frames == 1
            || (video->frames == 0 && video->duration > 0s && video->duration < 50ms)))
        source->video.reset();
    co_return source;
}

Task<Result<Source>> Converter::seek(Source source, Seconds at, QSize screen)
{
    Task<Result<QByteArray>> grabbing =
        runTool(&m_flows, "ffmpeg", stillArguments(source.path, at, screen), {}, longestLook);
    const Result<QByteArray> png = co_await grabbing;
    if (!png)
        co_return aboutFile(source.path, png.error());
    const Pending<QImage> decoding =
        m_flows.inBackground([bytes = *png] { return Result<QImage>(QImage::fromData(bytes)); });
    const Result<QImage> still = co_await decoding;
    if (!still)
        co_return still.error();
    if (still->isNull())
        co_return badVideo(source.path, tr("it has no picture at that time"));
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
    const QTemporaryDir folder;
    const QString output = plan->isUntouched ? source.path : folder.filePath("converted.mp4");

    if (!plan->isUntouched) {
        if (!folder.isValid())
            co_return Error{ErrorCode::Refused,
                            tr("Cannot make a temporary folder: %1.").arg(folder.errorString())};
        int frames = 0;
        const double total = std::max(1.0, plan->length.count() * plan->framesPerSecond);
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
            co_return badVideo(source.path, tr("it has no picture at that time"));
    }
    const Pending<QByteArray> reading =
        m_flows.inBackground([output, limit = limits.bytes] { return readFile(output, limit); });
    co_return co_await reading;
}

} // namespace rackside::media
