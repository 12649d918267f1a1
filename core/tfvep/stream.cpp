#include "core/tfvep/stream.h"

#include <QBuffer>
#include <QImageReader>

#include <algorithm>

namespace rackside::tfvep {
namespace {

// Senders put video levels, 16 to 235, into a format that is read as 0 to 255.
void expandLevels(QImage &picture)
{
    constexpr int black = 16;
    constexpr int white = 235;
    std::array<uchar, 256> table{};
    for (int level = 0; level < 256; ++level)
        table[level] =
            static_cast<uchar>(std::clamp((level - black) * 255 / (white - black), 0, 255));

    const uchar *expanded = table.data();
    uchar *byte = picture.bits();
    for (const uchar *end = byte + picture.sizeInBytes(); byte != end; byte += 4) {
        byte[0] = expanded[byte[0]];
        byte[1] = expanded[byte[1]];
        byte[2] = expanded[byte[2]];
        byte[3] = expanded[byte[3]];
    }
}

Result<QImage> decodeFrame(const QByteArray &jpeg, QSize room)
{
    // JPEG can be decoded straight to a half, a quarter or an eighth, which saves most of the work.
    const QSize whole = JpegOutline::read(jpeg).size;
    const int needed = whole.scaled(room, Qt::KeepAspectRatio).width();
    int divisor = 1;
    while (divisor < 8 && whole.width() / (2 * divisor) >= needed)
        divisor *= 2;

    QBuffer buffer;
    buffer.setData(jpeg);
    QImageReader reader(&buffer, "jpeg");
    if (divisor > 1)
        reader.setScaledSize(whole / divisor);
    QImage picture = reader.read().convertToFormat(QImage::Format_RGB32);
    if (picture.isNull())
        return Error{ErrorCode::BadReply, reader.errorString()};
    expandLevels(picture);
    return picture;
}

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
    m_measureTimer.start(1s);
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

void Stream::setPictureSize(QSize size)
{
    m_pictureSize = size;
    decodeNewest();
}

void Stream::collect()
{
    {
        const QMutexLocker lock(&m_inbox->mutex);
        m_frame = std::exchange(m_inbox->frame, {});
    }
    m_pictureIsOld = true;
    decodeNewest();
    Q_EMIT frameArrived();
}

void Stream::measure()
{
    const StreamTotals now = totals();
    m_rates = StreamRates::between(m_measured, now, Clock::now() - m_measuredAt);
    m_measured = now;
    m_measuredAt = Clock::now();
    Q_EMIT ratesChanged();
}

Task<> Stream::decodeNewest()
{
    if (m_decoding)
        co_return;
    m_decoding = true;
    while (m_pictureIsOld && !m_pictureSize.isEmpty()) {
        m_pictureIsOld = false;
        const Pending<QImage> decoding = m_flows.inBackground(
            [jpeg = m_frame, room = m_pictureSize] { return decodeFrame(jpeg, room); });
        const Result<QImage> picture = co_await decoding;
        if (picture.failedWith(ErrorCode::Cancelled))
            co_return;
        if (picture) {
            m_picture = *picture;
            // Queued, so that the next frame is being decoded while this one is painted.
            QMetaObject::invokeMethod(this, &Stream::pictureChanged, Qt::QueuedConnection);
        }
    }
    m_decoding = false;
}

} // namespace rackside::tfvep
