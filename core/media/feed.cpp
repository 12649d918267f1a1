#include "core/media/feed.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/media/filters.h"
#include "core/media/jpeg.h"
#include "core/media/picture.h"
#include "core/media/reel.h"
#include "core/media/tool.h"

#include <QPainter>
#include <QTime>

namespace rackside::media {
namespace {

// Large digits inside a ring, which suits the round screen.
QByteArray drawDial(const QString &text, double ringShare, const QColor &colour, QSize screen)
{
    QImage image(screen, QImage::Format_RGB32);
    image.fill(Qt::black);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    const double side = std::min(screen.width(), screen.height());
    const QRectF ring = QRectF(image.rect()).marginsRemoved(QMarginsF(1, 1, 1, 1) * side / 18);
    painter.setPen(QPen(QColor(0x30, 0x34, 0x3c), side / 30));
    painter.drawEllipse(ring);
    painter.setPen(QPen(colour, side / 30, Qt::SolidLine, Qt::FlatCap));
    painter.drawArc(ring, 90 * 16, qRound(-360 * 16 * ringShare));

    QFont font;
    font.setBold(true);
    font.setPixelSize(qRound(side / (text.size() > 5 ? 6.8 : 4.4)));
    painter.setFont(font);
    painter.setPen(ringShare > 0 ? QColor(Qt::white) : colour);
    painter.drawText(image.rect(), Qt::AlignCenter, text);
    painter.end();
    return encodeJpeg(image);
}

} // namespace

void Feed::play(const Source &source, const Recipe &recipe, const Limits &limits)
{
    stop();
    if (source.video)
        showVideo(source, recipe, limits);
    else
        showStill(source, recipe, limits.size);
}

void Feed::playClock(QSize screen)
{
    stop();
    showTime({}, 1min, screen);
}

void Feed::playCountdown(std::chrono::seconds length, QSize screen)
{
    stop();
    showTime(Clock::now() + length, length, screen);
}

void Feed::stop()
{
    ++m_run;
    m_flows.abortAll(FlowScope::cancelled());
}

Task<> Feed::showStill(Source source, Recipe recipe, QSize screen)
{
    const Pending<Converted> converting = m_flows.inBackground(
        [=] { return Result<Converted>(convertStill(source, recipe, screen, Format::Jpeg)); });
    if (const Result<Converted> still = co_await converting)
        Q_EMIT frame(still->bytes);
}

Task<> Feed::showVideo(Source source, Recipe recipe, Limits limits)
{
    recipe.ignoresFrameLimit = true;
    const Result<VideoPlan> plan = VideoPlan::make(*source.video, recipe, limits);
    const auto reel = std::make_shared<Reel>();
    const OutputHandler store = [reel](const QByteArray &bytes) { reel->add(bytes); };
    Result<> played = plan.outcome();
    if (played)
        pace(reel, plan->framesPerSecond);
    // A clip that is too long to keep is decoded again while its last frames still play.
    while (played && !reel->loops()) {
        if (reel->waiting() > plan->framesPerSecond * streamLead.count()) {
            played = co_await m_flows.sleep(100ms);
            continue;
        }
        Task<Result<QByteArray>> decoding =
            runTool(&m_flows, "ffmpeg", streamArguments(source, recipe, limits, *plan), store);
        played = (co_await decoding).outcome();
        if (played && !reel->endPass())
            played = badInput(Tr::tr("The video has no picture in that span."));
    }
    if (!played && !played.failedWith(ErrorCode::Cancelled)) {
        stop();
        Q_EMIT failed(played.error());
    }
}

Task<> Feed::pace(std::shared_ptr<Reel> reel, int framesPerSecond)
{
    const Clock::duration period = Clock::duration(1s) / framesPerSecond;
    Clock::time_point due = Clock::now();
    for (const quint64 mine = m_run; mine == m_run;) {
        std::optional<QByteArray> jpeg = reel->take();
        // After a hold-up here, frames are passed over; after one of ffmpeg's, the clock waits.
        for (; Clock::now() - due > 3 * period && reel->waiting() > 0; due += period)
            jpeg = reel->take();
        due = jpeg ? std::max(due + period, Clock::now() - 2 * period) : Clock::now() + 10ms;
        if (jpeg)
            Q_EMIT frame(*jpeg);
        const Milliseconds rest = std::chrono::ceil<Milliseconds>(due - Clock::now());
        if (const Result<> rested = co_await m_flows.sleep(std::max(0ms, rest)); !rested)
            co_return;
    }
}

Task<> Feed::showTime(std::optional<Clock::time_point> zeroAt, std::chrono::seconds length,
                      QSize screen)
{
    for (const quint64 mine = m_run; mine == m_run;) {
        const QTime now = QTime::currentTime();
        QString text = now.toString("HH:mm:ss");
        std::chrono::seconds onRing(now.second() + 1);
        Clock::time_point nextChange = Clock::now() + Milliseconds(1000 - now.msec());
        if (zeroAt) {
            onRing = std::max(0s, std::chrono::ceil<std::chrono::seconds>(*zeroAt - Clock::now()));
            text = countdownText(onRing);
            nextChange = *zeroAt - onRing + 1s;
        }
        const QColor colour = zeroAt && onRing <= 10s ? QColor(0xff5548) : QColor(0x4aa3ff);
        const double share = Seconds(onRing) / length;
        const Pending<QByteArray> drawing = m_flows.inBackground(
            [=] { return Result<QByteArray>(drawDial(text, share, colour, screen)); });
        const Result<QByteArray> jpeg = co_await drawing;
        if (!jpeg)
            co_return;
        Q_EMIT frame(*jpeg);
        const Milliseconds rest = std::chrono::ceil<Milliseconds>(nextChange - Clock::now());
        if (onRing == 0s)
            co_return;
        if (const Result<> rested = co_await m_flows.sleep(rest); !rested)
            co_return;
    }
}

QString countdownText(std::chrono::seconds left)
{
    const QString seconds = QString::number(left / 1s % 60).rightJustified(2, '0');
    const QString minutes = QString::number(left / 1min % 60);
    return left < 1h
               ? minutes + ':' + seconds
               : QString::number(left / 1h) + ':' + minutes.rightJustified(2, '0') + ':' + seconds;
}

Result<std::chrono::seconds> parseCountdown(const QString &text)
{
    const QStringList parts = text.split(':');
    std::chrono::seconds length(0);
    bool valid = parts.size() <= 3;
    for (qsizetype index = 0; valid && index < parts.size(); ++index) {
        const std::optional<int> number = parseInteger(parts[index], 0, index == 0 ? 86'400 : 59);
        valid = number.has_value();
        length = 60 * length + std::chrono::seconds(number.value_or(0));
    }
    if (valid && length > 0s && length <= 24h)
        return length;
    return badInput(Tr::tr("\"%1\" is not a length of up to a day, such as 90, 5:00 or 1:30:00.")
                        .arg(printable(text)));
}

} // namespace rackside::media
