// What the screen shows only while this program runs: a live file, a clock, a countdown.
#pragma once

#include "core/control/handle.h"
#include "core/haf700/client.h"
#include "core/media/feed.h"
#include "ui/common/banner.h"
#include "ui/common/icons.h"

namespace rackside::ui {

class MediaCard;

class LiveCard : public Card
{
    Q_OBJECT

public:
    LiveCard(Handle<haf700::Client> screen, MediaCard &media);

    void refresh(bool canChange);

Q_SIGNALS:
    void backgroundRequested();

private:
    void start(const std::function<void(const media::Limits &)> &play);
    void showStatus();

    Handle<haf700::Client> m_screen;
    MediaCard &m_media;
    media::Feed m_feed;
    QWidget *m_controls = new QWidget;
    ElidedLabel *m_status = new ElidedLabel;
    QPushButton *m_file = makeButton("liveFile", tr("Stream file"), icon("play"));
    QPushButton *m_background = makeButton("background", tr("As background"));
    QPushButton *m_stop = makeButton("stop", tr("Stop"));
    Banner *m_banner = new Banner;
    // For the frames and the end of a stream that the desk allowed. It stands last, or lupdate
    // files the texts above under haf700.
    haf700::Client *m_streaming = nullptr;
};

} // namespace rackside::ui
