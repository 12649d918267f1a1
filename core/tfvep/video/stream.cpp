#include "core/tfvep/video/stream.h"

namespace rackside::tfvep {
namespace {

constexpr Milliseconds frameLifetime = 2s;

} // namespace

StreamRates StreamRates::between(const StreamTotals &before, const StreamTotals &after,
                                 Clock::duration time)
{
    const double seconds = std::chrono::duration<double>(time).count();
    const auto rate = [&](qint64 StreamTotals::*count) {
        return static_cast<double>(after.*count - before.*count) / seconds;
    };
    return {rate(&StreamTotals::packets), rate(&StreamTotals::wholeFrames),
            rate(&StreamTotals::lostFrames), rate(&StreamTotals::bytes) * 8 / 1e6,
            after.audioPackets > before.audioPackets};
}

double StreamRates::lossPercent() const
{
    return lostPerSecond > 0 ? 100 * lostPerSecond / (lostPerSecond + framesPerSecond) : 0;
}

Stream::Stream(Receiver &receiver, const StreamSource &source)
    : m_receiver(receiver), m_source(source)
{
    m_inbox->onFrame = [this] {
        QMetaObject::invokeMethod(this, &Stream::collect, Qt::QueuedConnection);
    };
    QMetaObject::invokeMethod(
        &receiver, [&receiver, source, inbox = m_inbox] { receiver.watch(source, inbox); });
    connect(&m_measureTimer, &QTimer::timeout, this, &Stream::measure);
    connect(&m_peakTimer, &QTimer::timeout, this,
            [this] { Q_EMIT peaksMeasured(takeAudioPeaks()); });
    m_measureTimer.start(1s);
    m_expiryTimer.setSingleShot(true);
    connect(&m_expiryTimer, &QTimer::timeout, this, &Stream::expire);
}

Stream::~Stream()
{
    m_flows.close();
    QMetaObject::invokeMethod(
        &m_receiver, [&receiver = m_receiver, inbox = m_inbox] { receiver.forget(inbox); });
    const QMutexLocker lock(&m_inbox->mutex);
    m_inbox->onFrame = nullptr;
}

StreamTotals Stream::totals() const
{
    const QMutexLocker lock(&m_inbox->mutex);
    return m_inbox->totals;
}

AudioPeaks Stream::takeAudioPeaks()
{
    const QMutexLocker lock(&m_inbox->mutex);
    return std::exchange(m_inbox->peaks, {});
}

void Stream::expire()
{
    if (m_frame.isEmpty())
        return;
    drawSlate(std::exchange(m_frame, {}));
    m_picture = {};
    m_pictureIsOld = false;
    Q_EMIT pictureChanged();
}

void Stream::setView(const QObject *viewer, const View &view)
{
    if (view.size.isEmpty())
        m_views.remove(viewer);
    else
        m_views.insert(viewer, view);
    const QSize before =
        std::exchange(m_wanted, m_views.isEmpty() ? View{} : *m_views.begin()).size;
    for (const View &each : std::as_const(m_views))
        m_wanted = {m_wanted.size.expandedTo(each.size),
                    std::min(m_wanted.interval, each.interval)};
    if (m_wanted.size != before && !m_frame.isEmpty())
        m_pictureIsOld = true;
    if (m_views.isEmpty())
        m_peakTimer.stop();
    else if (!m_peakTimer.isActive())
        m_peakTimer.start(50ms);
    decodeNewest();
}

void Stream::copyTo(const std::shared_ptr<Tape> &tape)
{
    const QMutexLocker lock(&m_inbox->mutex);
    m_inbox->tapes.emplace_back(tape);
}

void Stream::collect()
{
    {
        const QMutexLocker lock(&m_inbox->mutex);
        m_frame = std::exchange(m_inbox->frame, {});
    }
    m_expiryTimer.start(frameLifetime);
    if (const Clock::time_point now = Clock::now(); now >= m_pictureDueAt) {
        m_pictureDueAt = std::max(m_pictureDueAt + m_wanted.interval, now);
        m_pictureIsOld = true;
        decodeNewest();
    }
    Q_EMIT frameArrived();
}

void Stream::measure()
{
    const StreamTotals now = totals();
    m_rates = StreamRates::between(m_measured, now, Clock::now() - m_measuredAt);
    m_measured = now;
    m_measuredAt = Clock::now();
    Q_EMIT ratesChanged();
    if (m_frame.isEmpty() && !m_slate.isEmpty())
        Q_EMIT slateDue(m_slate);
}

Task<> Stream::drawSlate(QByteArray lastFrame)
{
    const Pending<QByteArray> drawing =
        m_flows.inBackground([lastFrame] { return Result<QByteArray>(slateFor(lastFrame)); });
    if (const Result<QByteArray> slate = co_await drawing)
        m_slate = *slate;
}

Task<> Stream::decodeNewest()
{
    if (m_decoding)
        co_return;
    m_decoding = true;
    while (m_pictureIsOld && !m_wanted.size.isEmpty()) {
        m_pictureIsOld = false;
        const Pending<QImage> decoding =
            m_flows.inBackground([jpeg = m_frame, room = m_wanted.size] {
                return Result<QImage>(framePicture(jpeg, room));
            });
        const Result<QImage> picture = co_await decoding;
        if (picture.failedWith(ErrorCode::Cancelled))
            co_return;
        if (picture && !picture->isNull() && !m_frame.isEmpty()) {
            m_picture = *picture;
            // Queued, so that the next frame is being decoded while this one is painted.
            QMetaObject::invokeMethod(this, &Stream::pictureChanged, Qt::QueuedConnection);
        }
    }
    m_decoding = false;
}

} // namespace rackside::tfvep
