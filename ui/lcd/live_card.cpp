#include "ui/lcd/live_card.h"

#include "ui/common/folding_row.h"
#include "ui/lcd/media_card.h"

#include <QLineEdit>

namespace rackside::ui {

LiveCard::LiveCard(Handle<haf700::Client> screen, MediaCard &media)
    : Card(tr("Live")), m_screen(std::move(screen)), m_media(media)
{
    QPushButton *clock = makeButton("clock", tr("Clock"));
    QPushButton *countdown = makeButton("countdown", tr("Countdown"));
    auto *length = named(new QLineEdit("5:00"), "countdownLength", tr("Length of the countdown"));
    length->setAlignment(Qt::AlignRight);
    length->setFixedWidth(10 * fontMetrics().averageCharWidth());
    m_background->setToolTip(tr("Uploads the file, and the screen plays it by itself"));
    m_status->setForegroundRole(QPalette::PlaceholderText);

    layOut(
        m_controls,
        makeRow({new FoldingRow({makeRow({m_file, m_background, stretch()}),
                                 {makeRow({clock, countdown, length, stretch(), m_stop}), 1}})}));
    titleRow()->insertWidget(1, m_status);
    addAll(body(), {m_controls, m_banner});

    connect(m_file, &QPushButton::clicked, this, [this] {
        start([this](const media::Limits &limits) {
            m_feed.play(*m_media.source(), m_media.recipe(), limits);
        });
    });
    connect(clock, &QPushButton::clicked, this, [this] {
        start([this](const media::Limits &limits) { m_feed.playClock(limits.size); });
    });
    connect(countdown, &QPushButton::clicked, this, [this, length] {
        const Result<std::chrono::seconds> time = media::parseCountdown(length->text());
        m_banner->showOutcome(time.outcome());
        if (time)
            start([this, time](const media::Limits &limits) {
                m_feed.playCountdown(*time, limits.size);
            });
    });
    connect(m_background, &QPushButton::clicked, this, &LiveCard::backgroundRequested);
    connect(m_stop, &QPushButton::clicked, this, [this] {
        m_banner->watch(m_screen.perform({{"live", false}}, &haf700::Client::showSlots));
    });
    connect(&m_feed, &media::Feed::frame, this, [this](const QByteArray &jpeg) {
        m_streaming->showFrame(jpeg);
        m_media.mirror(jpeg);
        showStatus();
    });
    connect(&m_feed, &media::Feed::failed, this, [this](const Error &error) {
        m_banner->showOutcome(error);
        m_streaming->showSlots();
    });
}

void LiveCard::start(const std::function<void(const media::Limits &)> &play)
{
    const auto begin = [this](haf700::Client *screen) {
        return (m_streaming = screen)->startLive();
    };
    m_banner->watch(m_screen.perform({{"live", true}}, begin),
                    [this, play](Done) { play(m_screen->state().capabilities.limits); });
}

void LiveCard::showStatus()
{
    const haf700::ScreenState &state = m_screen->state();
    switch (state.showing) {
    case haf700::ScreenState::Showing::Slots:
        m_status->setText(tr("Ends when Rackside closes; the slots then return."));
        break;
    case haf700::ScreenState::Showing::Live:
        m_status->setText(tr("Streaming until Stop. Frames sent: %1, dropped: %2")
                              .arg(state.framesSent)
                              .arg(state.framesDropped));
        break;
    case haf700::ScreenState::Showing::Background:
        m_status->setText(tr("The background shows until Stop, or until Rackside closes."));
        break;
    }
}

void LiveCard::refresh(bool canChange)
{
    const haf700::ScreenState::Showing showing = m_screen->state().showing;
    if (showing != haf700::ScreenState::Showing::Live) {
        m_feed.stop();
        m_media.mirror({});
    }
    m_controls->setEnabled(canChange);
    m_file->setEnabled(m_media.source().has_value());
    m_background->setEnabled(m_media.source().has_value());
    m_stop->setEnabled(showing != haf700::ScreenState::Showing::Slots);
    showStatus();
}

} // namespace rackside::ui
