// A run of JPEG frames for a live display: a still, a video, a clock or a countdown.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

class Reel;

class Feed : public QObject
{
    Q_OBJECT

public:
    // Each replaces what was playing. A video loops.
    void play(const Source &source, const Recipe &recipe, const Limits &limits);
    void playClock(QSize screen);
    // It stays at zero.
    void playCountdown(std::chrono::seconds length, QSize screen);
    void stop();

Q_SIGNALS:
    void frame(const QByteArray &jpeg);
    void failed(const rackside::Error &error);

private:
    Task<> showStill(Source source, Recipe recipe, QSize screen);
    Task<> showVideo(Source source, Recipe recipe, Limits limits);
    Task<> pace(std::shared_ptr<Reel> reel, int framesPerSecond);
    Task<> showTime(std::optional<Clock::time_point> zeroAt, std::chrono::seconds length,
                    QSize screen);

    quint64 m_run = 0;
    FlowScope m_flows;
};

// "4:05", or "1:00:00".
QString countdownText(std::chrono::seconds left);
// Takes those forms, or a number of seconds. At most a day.
Result<std::chrono::seconds> parseCountdown(const QString &text);

} // namespace rackside::media
