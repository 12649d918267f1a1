// One sender's picture and sound as the GUI thread sees them. Frames are received and decoded
// elsewhere, and the newest wins. Watching sends nothing to the sender.
#pragma once

#include "core/base/flow.h"
#include "core/tfvep/video/receiver.h"

#include <QImage>

namespace rackside::tfvep {

// Over the last second.
struct StreamRates
{
    double packetsPerSecond = 0;
    double framesPerSecond = 0;
    double lostPerSecond = 0;
    double mbitPerSecond = 0;
    bool hasAudio = false;

    static StreamRates between(const StreamTotals &before, const StreamTotals &after,
                               Clock::duration time);
    double lossPercent() const;
};

class Stream : public QObject
{
    Q_OBJECT

public:
    struct View
    {
        QSize size{};
        Milliseconds interval{0}; // Between pictures, on average.
    };

    Stream(Receiver &receiver, const StreamSource &source);
    ~Stream() override;

    const StreamSource &source() const { return m_source; }
    StreamTotals totals() const;
    // Nothing during the first second.
    const std::optional<StreamRates> &rates() const { return m_rates; }
    // The loudest since the last call.
    AudioPeaks takeAudioPeaks();

    // The newest whole frame, as it was sent. Empty before the first, and once they have stopped.
    const QByteArray &frame() const { return m_frame; }
    const QImage &picture() const { return m_picture; }
    // Forgets both, as it does by itself after two seconds without a frame.
    void expire();
    // Frames are decoded for the largest and the quickest view, and not at all without one. A view
    // of no size is none.
    void setView(const QObject *viewer, const View &view);
    void copyTo(const std::shared_ptr<Tape> &tape);

Q_SIGNALS:
    void frameArrived();
    // Once a second after the frames have stopped, for players that would hold the last one.
    void slateDue(const QByteArray &jpeg);
    void pictureChanged();
    void ratesChanged();
    // Twenty times a second while there is a view.
    void peaksMeasured(const rackside::tfvep::AudioPeaks &peaks);

private:
    void collect();
    void measure();
    Task<> decodeNewest();
    Task<> drawSlate(QByteArray lastFrame);

    Receiver &m_receiver;
    StreamSource m_source;
    std::shared_ptr<Inbox> m_inbox = std::make_shared<Inbox>();
    QByteArray m_frame;
    QByteArray m_slate;
    QImage m_picture;
    QHash<const QObject *, View> m_views;
    View m_wanted;
    Clock::time_point m_pictureDueAt;
    bool m_decoding = false;
    bool m_pictureIsOld = false;
    std::optional<StreamRates> m_rates;
    StreamTotals m_measured;
    Clock::time_point m_measuredAt = Clock::now();
    QTimer m_measureTimer;
    QTimer m_peakTimer;
    QTimer m_expiryTimer;
    FlowScope m_flows;
};

// A sender's frame as a picture to show.
// Fitted into `room`, and in the full range of levels. Null for bytes that are no picture.
QImage framePicture(const QByteArray &jpeg, QSize room);

// A JPEG of this frame's size that nobody takes for a picture: a grey cross on black.
QByteArray slateFor(const QByteArray &jpeg);

} // namespace rackside::tfvep
