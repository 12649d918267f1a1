#include "core/haf700/uploader.h"

#include "core/base/stay_awake.h"
#include "core/base/tr.h"
#include "core/media/video.h"

#include <cmath>

namespace rackside::haf700 {

QJsonObject UploadJob::description() const
{
    return {{"upload", place.name().english() + ": " + printable(QFileInfo(path).fileName())}};
}

Phrase Progress::stageName() const
{
    switch (stage) {
    case Stage::Converting: return Tr::tr("Converting");
    case Stage::Preparing: return Tr::tr("Preparing");
    case Stage::Sending: return Tr::tr("Sending");
    case Stage::Storing: return Tr::tr("Storing");
    }
    return {};
}

Phrase Progress::detail() const
{
    Phrases parts;
    if (bytesPerSecond)
        parts.append(Tr::tr("%1 MB/s").arg(Phrase::number(*bytesPerSecond / 1e6, 'f', 1)));
    if (timeLeft)
        parts.append(Tr::tr("%1 s left").arg(qRound64(std::ceil(timeLeft->count()))));
    return joined(parts, ", ");
}

Result<> checkSuits(const Place &place, const media::Source &source)
{
    if (place.kind == Place::Kind::BootVideo && !source.video)
        return badInput(Tr::tr("The boot video must be a video or an animated GIF."));
    if (place.kind == Place::Kind::Overlay && source.video)
        return badInput(Tr::tr("The overlay must be a picture, best one with transparency."));
    return Done{};
}

Uploader::Uploader(const Client &client)
{
    connect(&m_converter, &media::Converter::progressed, this,
            [this](double share) { advance(Stage::Converting, share); });
    connect(&client, &Client::uploadAdvanced, this, [this](Stage stage, qint64 sent) {
        const bool isSending = stage == Stage::Sending;
        advance(stage, isSending ? static_cast<double>(sent) / static_cast<double>(m_size) : 0,
                isSending ? std::optional(sent) : std::nullopt);
    });
}

Uploader::~Uploader()
{
    blockSignals(true);
    cancel();
    m_flows.close();
    m_preparation.close();
}

Task<Result<media::Converted>> Uploader::enqueue(Client *client, UploadJob job)
{
    m_client = client;
    const Pending<media::Converted> outcome = m_flows.expect<media::Converted>();
    m_jobs.push_back(job);
    m_outcomes.push_back(outcome);
    if (m_jobs.size() == 1)
        work();
    Q_EMIT changed();
    co_return co_await outcome;
}

void Uploader::cancel()
{
    if (m_jobs.empty())
        return;
    for (; m_jobs.size() > 1; m_jobs.pop_back(), m_outcomes.pop_back())
        m_outcomes.back().finish(FlowScope::cancelled());
    m_converter.cancel();
    m_preparation.abortAll(FlowScope::cancelled());
    m_client->cancelUpload();
    Q_EMIT changed();
}

Task<> Uploader::work()
{
    QObject working;
    stayAwake(working, Awake::Computer, Tr::tr("An upload is under way").shown());
    while (!m_jobs.empty()) {
        const UploadJob job = m_jobs.front();
        m_progress = {};
        m_stageStart = Clock::now();
        Q_EMIT changed();
        Result<media::Converted> file = co_await prepare(job);
        if (file) {
            m_size = file->bytes.size();
            const Pending<> uploading =
                m_flows.follow(m_client->upload(job.place, file->format, file->bytes));
            if (const Result<> stored = co_await uploading; !stored)
                file = stored.error();
        }
        m_outcomes.front().finish(file);
        m_outcomes.pop_front();
        m_jobs.pop_front();
    }
    Q_EMIT changed();
}

Task<Result<media::Converted>> Uploader::prepare(UploadJob job)
{
    m_convertingWeight = 0.1;
    if (const Result<> exists = m_client->checkPlace(job.place); !exists)
        co_return exists.error();
    if (job.place.kind == Place::Kind::Firmware) {
        const Pending<QByteArray> reading =
            m_preparation.inBackground([job] { return readFirmware(job.path); });
        const Result<QByteArray> bytes = co_await reading;
        if (!bytes)
            co_return bytes.error();
        co_return media::Converted{media::Format::Other, *bytes};
    }

    const Capabilities screen = m_client->state().capabilities;
    const auto inspecting = m_preparation.follow(m_converter.inspect(job.path, screen.limits.size));
    const Result<media::Source> source = co_await inspecting;
    if (!source)
        co_return source.error();
    if (const Result<> suits = checkSuits(job.place, *source); !suits)
        co_return suits.error();
    const bool isOverlay = job.place.kind == Place::Kind::Overlay;
    if ((source->video && !screen.playsH264) || (isOverlay && !screen.hasOverlay))
        co_return m_client->error(ErrorCode::Unsupported,
                                  Tr::tr("This screen says that it cannot show that."));

    if (source->video)
        m_convertingWeight = 0.6;
    Q_EMIT willLose(media::whatIsLost(*source, job.recipe, screen.limits));
    const auto converting = m_preparation.follow(m_converter.convert(
        *source, job.recipe, screen.limits, isOverlay ? media::Format::Png : media::Format::Jpeg));
    co_return co_await converting;
}

void Uploader::advance(Stage stage, double share, std::optional<qint64> bytesSent)
{
    constexpr double storingFrom = 0.9;
    if (m_jobs.empty())
        return;
    if (std::exchange(m_progress.stage, stage) != stage)
        m_stageStart = Clock::now();
    if (stage == Stage::Converting)
        m_progress.fraction = m_convertingWeight * share;
    else if (stage == Stage::Storing)
        m_progress.fraction = storingFrom;
    else
        m_progress.fraction = std::lerp(m_convertingWeight, storingFrom, share);

    const media::Seconds spent = Clock::now() - m_stageStart;
    const bool canTell = share > 0 && spent > 0s;
    m_progress.timeLeft =
        canTell && share < 1 ? std::optional(spent * (1 - share) / share) : std::nullopt;
    if (!canTell || !bytesSent)
        m_progress.bytesPerSecond.reset();
    else
        m_progress.bytesPerSecond = static_cast<double>(*bytesSent) / spent.count();
    Q_EMIT changed();
}

} // namespace rackside::haf700
