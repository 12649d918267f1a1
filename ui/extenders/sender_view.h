// The picture of one sender through all its connections, or why there is none. Frames are decoded
// only while it can be seen.
#pragma once

#include "core/tfvep/client.h"
#include "ui/extenders/picture_view.h"

namespace rackside::ui {

class SenderView : public PictureView
{
    Q_OBJECT

public:
    // `interval` is the least time between pictures.
    explicit SenderView(const tfvep::Client &unit, Milliseconds interval = 0ms,
                        QWidget *parent = nullptr);
    ~SenderView() override;

    // A meter of its sound, for the caller to place.
    AudioMeter *makeMeter();
    bool isLive() const { return notice().isEmpty(); }
    // Frame rate, bit rate and loss; empty while nothing arrives.
    QString ratesText() const;

Q_SIGNALS:
    void refreshed();
    void peaksMeasured(const rackside::tfvep::AudioPeaks &peaks);

private:
    void follow();
    void fitDecoding();
    void showPicture();
    void refresh();
    QString notice() const;

    const tfvep::Client &m_unit;
    Milliseconds m_interval;
    QPointer<tfvep::Stream> m_stream;
};

// Makes a view a window of its own, in which F11 fills the screen and Esc closes.
void makePopOut(QWidget &view);
void toggleFullScreen(QWidget &window);

} // namespace rackside::ui
