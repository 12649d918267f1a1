// What the screen shows only while this program runs: a live file, a clock, a countdown.
#pragma once

#include "core/control/handle.h"
#include "core/haf700/client.h"
#include "core/media/feed.h"
#include "ui/common/banner.h"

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
    haf700::Client *m_streaming =
        nullptr; // For the frames and the end of a stream that the desk allowed.
    MediaCard &m_media;
    media::Feed m_feed;
    QWidget *m_controls;
    ElidedLabel *m_status;
    QPushButton *m_file;
    QPushButton *m_background;
    QPushButton *m_stop;
    Banner *m_banner;
};

} // namespace rackside::ui
