#include "ui/lcd/round_preview.h"

#include "ui/common/theme.h"

#include <QMimeData>
#include <QMouseEvent>
#include <QPainter>
#include <QUrl>

namespace rackside::ui {
namespace {

constexpr int screenSide = 480;
constexpr int bezel = 5;

} // namespace

QStringList droppedFiles(const QMimeData &data)
{
    QStringList paths;
    for (const QUrl &url : data.urls()) {
        if (url.isLocalFile() && !url.path().endsWith(".rackside", Qt::CaseInsensitive))
            paths.append(url.toLocalFile());
    }
    return paths;
}

void paintDisc(QPainter &painter, const QRectF &box, const QImage &image)
{
    QBrush brush(image);
    brush.setTransform(QTransform::fromTranslate(box.left(), box.top())
                           .scale(box.width() / image.width(), box.height() / image.height()));
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setPen(Qt::NoPen);
    painter.setBrush(brush);
    painter.drawEllipse(box);
    painter.restore();
}

RoundPreview::RoundPreview()
{
    setObjectName("preview");
    setAccessibleName(tr("Preview"));
    setAccessibleDescription(tr("The arrow keys move the crop."));
    setFocusPolicy(Qt::StrongFocus);
    setAcceptDrops(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void RoundPreview::setImage(const QImage &image)
{
    m_image = image;
    update();
}

QSize RoundPreview::minimumSizeHint() const
{
    return QSize(screenSide, screenSide) / 2;
}

QRectF RoundPreview::disc() const
{
    const double side = std::min({width() - 2 * bezel, height() - 2 * bezel, screenSide});
    QRectF box(0, 0, side, side);
    box.moveTopLeft(QPoint(qRound((width() - side) / 2), qRound((height() - side) / 2)));
    return box;
}

void RoundPreview::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(hasFocus() ? toneColor(Tone::Accent) : palette().mid().color(), bezel - 1));
    painter.setBrush(palette().base());
    painter.drawEllipse(disc().adjusted(-2, -2, 2, 2));
    if (!m_image.isNull()) {
        paintDisc(painter, disc(), m_image);
        return;
    }
    const double margin = disc().width() / 6;
    painter.setPen(toneColor(Tone::Muted));
    painter.drawText(
        disc().adjusted(margin, 0, -margin, 0), Qt::AlignCenter | Qt::TextWordWrap,
        tr("Drop a picture or a video here to frame it first, or straight on a slot."));
}

void RoundPreview::mousePressEvent(QMouseEvent *event)
{
    m_pointer = event->position();
}

void RoundPreview::mouseMoveEvent(QMouseEvent *event)
{
    Q_EMIT dragged((event->position() - std::exchange(m_pointer, event->position()))
                   / disc().width());
}

void RoundPreview::keyPressEvent(QKeyEvent *event)
{
    constexpr double step = 0.04;
    switch (event->key()) {
    case Qt::Key_Left: Q_EMIT dragged({-step, 0}); break;
    case Qt::Key_Right: Q_EMIT dragged({step, 0}); break;
    case Qt::Key_Up: Q_EMIT dragged({0, -step}); break;
    case Qt::Key_Down: Q_EMIT dragged({0, step}); break;
    default: QWidget::keyPressEvent(event);
    }
}

void RoundPreview::dragEnterEvent(QDragEnterEvent *event)
{
    if (!droppedFiles(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void RoundPreview::dropEvent(QDropEvent *event)
{
    Q_EMIT fileDropped(droppedFiles(*event->mimeData()).value(0));
}

} // namespace rackside::ui
