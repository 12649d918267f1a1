// A sender's picture, fitted into black, and the level meters of its sound.
#pragma once

#include "core/tfvep/video/av_packets.h"

#include <QImage>
#include <QWidget>

namespace rackside::ui {

class PictureView : public QWidget
{
    Q_OBJECT

public:
    explicit PictureView(QWidget *parent = nullptr);

    void setPicture(const QImage &picture);
    const QImage &picture() const { return m_picture; }
    // Why the picture is not live; it is dimmed behind these words. Empty while it is.
    void setNotice(const QString &notice);
    void setRecorded(bool isRecorded);
    // In device pixels; empty while it cannot be seen.
    QSize room() const;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void roomChanged();
    void doubleClicked();

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    QImage m_picture;
    QString m_notice;
    bool m_isRecorded = false;
};

class AudioMeter : public QWidget
{
    Q_OBJECT

public:
    AudioMeter();

    // Rises at once and falls slowly, a step with each call.
    void showPeaks(const tfvep::AudioPeaks &peaks);
    void clear();
    // From 0 at -60 dB to 1 at full scale.
    const std::array<double, 2> &levels() const { return m_levels; }
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    std::array<double, 2> m_levels{};
};

} // namespace rackside::ui
