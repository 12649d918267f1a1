#include "ui/extenders/picture_view.h"

#include "ui/common/theme.h"
#include "ui/common/verdict.h"

#include <QEvent>
#include <QPainter>

#include <cmath>

namespace rackside::ui {
namespace {

constexpr double meterRangeDb = 60;
constexpr double meterFallPerStep = 0.03;
constexpr int meterSegments = 30; // 2 dB each.

Tone meterTone(int segment)
{
    if (segment >= meterSegments - 3)
        return Tone::Bad;
    return segment >= meterSegments - 9 ? Tone::Warning : Tone::Good;
}

} // namespace

PictureView::PictureView(QWidget *parent) : QWidget(parent)
{
    setAccessibleName(tr("Live picture"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PictureView::setPicture(const QImage &picture)
{
    m_picture = picture;
    update();
}

void PictureView::setNotice(const QString &notice)
{
    if (std::exchange(m_notice, notice) == notice)
        return;
    setAccessibleDescription(notice);
    update();
}

void PictureView::setRecorded(bool isRecorded)
{
    if (std::exchange(m_isRecorded, isRecorded) != isRecorded)
        update();
}

QSize PictureView::room() const
{
    return isVisible() && !window()->isMinimized() ? size() * devicePixelRatioF() : QSize();
}

QSize PictureView::minimumSizeHint() const
{
    return QSize(16, 9) * fontMetrics().height() / 4;
}

bool PictureView::event(QEvent *event)
{
    const bool handled = QWidget::event(event);
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide
        || event->type() == QEvent::Resize)
        Q_EMIT roomChanged();
    else if (event->type() == QEvent::MouseButtonDblClick)
        Q_EMIT doubleClicked();
    return handled;
}

void PictureView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), Qt::black);
    if (!m_picture.isNull()) {
        QRect place({}, m_picture.size().scaled(size(), Qt::KeepAspectRatio));
        place.moveCenter(rect().center());
        painter.drawImage(place, m_picture);
    }
    if (!m_notice.isEmpty())
        painter.fillRect(rect(), QColor(0, 0, 0, 190));
    if (m_isRecorded)
        paintTally(painter, rect());
    painter.setPen(Qt::lightGray);
    painter.setFont(scaledFont(font(), 1.2));
    painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, m_notice);
}

AudioMeter::AudioMeter()
{
    setObjectName("meter");
    setAccessibleName(tr("Audio level, left and right"));
    setToolTip(tr("Audio peaks, from -60 dB to full scale"));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
}

void AudioMeter::showPeaks(const tfvep::AudioPeaks &peaks)
{
    const std::array<double, 2> before = m_levels;
    for (const std::size_t side : {0, 1}) {
        const double level =
            peaks[side] > 0 ? 1 + 20 * std::log10(double{peaks[side]}) / meterRangeDb : 0;
        m_levels[side] = std::max({level, m_levels[side] - meterFallPerStep, 0.0});
    }
    if (m_levels != before)
        update();
}

void AudioMeter::clear()
{
    m_levels = {};
    update();
}

QSize AudioMeter::sizeHint() const
{
    return {2 * (fontMetrics().horizontalAdvance('R') + spacing::small), 0};
}

void AudioMeter::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const int foot = height() - fontMetrics().height();
    const int pitch = std::max(2, foot / meterSegments);
    const int barWidth = width() / 2 - 2;
    for (const int side : {0, 1}) {
        const int left = side * width() / 2 + 1;
        for (int segment = 0; segment < meterSegments; ++segment) {
            const bool lit = segment < m_levels[side] * meterSegments;
            const QRect bar(left, foot - (segment + 1) * foot / meterSegments, barWidth, pitch - 1);
            painter.fillRect(bar, lit ? toneColor(meterTone(segment)) : toneWash(Tone::Muted));
        }
        painter.setPen(toneColor(Tone::Muted));
        painter.drawText(QRect(left, foot, barWidth, height() - foot), Qt::AlignCenter,
                         side == 0 ? tr("L", "left channel") : tr("R", "right channel"));
    }
}

} // namespace rackside::ui
