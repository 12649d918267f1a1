#include "ui/common/icons.h"

#include "core/base/tr.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace rackside::ui {
namespace {

// Paints anew each time, so it is sharp at any scale and right in either palette.
class PaintedIcon : public QIconEngine
{
public:
    using Drawing = std::function<void(QPainter &, const QRectF &, const QColor &)>;

    PaintedIcon(Tone tone, Drawing drawing) : m_tone(tone), m_drawing(std::move(drawing)) {}

    void paint(QPainter *painter, const QRect &box, QIcon::Mode mode, QIcon::State) override
    {
        QColor color = toneColor(m_tone);
        if (mode == QIcon::Disabled)
            color = QApplication::palette().color(QPalette::Disabled, QPalette::ButtonText);
        else if (mode == QIcon::Selected)
            color = QApplication::palette().highlightedText().color();
        const double side = std::min(box.width(), box.height());
        QRectF square(0, 0, side, side);
        square.moveCenter(QRectF(box).center());
        m_drawing(*painter, square, color);
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    QIconEngine *clone() const override { return new PaintedIcon(m_tone, m_drawing); }

private:
    Tone m_tone;
    Drawing m_drawing;
};

} // namespace

QIcon icon(const QString &name, Tone tone)
{
    const auto draw = [name](QPainter &painter, const QRectF &box, const QColor &color) {
        const QSize size = (box.size() * painter.device()->devicePixelRatio()).toSize();
        const QString key = name + color.name() + QString::number(size.width());
        QPixmap pixmap;
        if (QFile file(":/icons/" + name + ".svg"); !QPixmapCache::find(key, &pixmap)
                                                    && !size.isEmpty()
                                                    && file.open(QIODevice::ReadOnly)) {
            pixmap = QPixmap(size);
            pixmap.fill(Qt::transparent);
            QPainter inner(&pixmap);
            QSvgRenderer(file.readAll().replace("currentColor", color.name().toLatin1()))
                .render(&inner);
            inner.end();
            QPixmapCache::insert(key, pixmap);
        }
        painter.drawPixmap(box.toRect(), pixmap);
    };
    return QIcon(new PaintedIcon(tone, draw));
}

void paintMark(QPainter &painter, const QRectF &box, Certainty certainty, QColor color)
{
    if (!color.isValid())
        color = toneColor(toneOf(certainty));
    const double side = std::min(box.width(), box.height());
    QRectF disc(0, 0, side * 0.66, side * 0.66);
    disc.moveCenter(box.center());

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QPen pen(color, side / 9, Qt::SolidLine, Qt::FlatCap);
    if (certainty == Certainty::Pending)
        pen.setDashPattern({1.8, 1.3});
    if (certainty == Certainty::Failed)
        pen.setWidthF(side / 6);
    painter.setPen(pen);
    painter.setBrush(certainty == Certainty::Confirmed ? QBrush(color) : QBrush());
    if (certainty == Certainty::Failed) {
        painter.drawLine(disc.topLeft(), disc.bottomRight());
        painter.drawLine(disc.topRight(), disc.bottomLeft());
    } else {
        painter.drawEllipse(disc);
    }
    if (certainty == Certainty::Stale) {
        painter.setBrush(color);
        painter.drawChord(disc, 90 * 16, 180 * 16);
    }
    painter.restore();
}

QIcon markIcon(Certainty certainty)
{
    const auto draw = [certainty](QPainter &painter, const QRectF &box, const QColor &color) {
        paintMark(painter, box, certainty, color);
    };
    return QIcon(new PaintedIcon(toneOf(certainty), draw));
}

Tone toneOf(Certainty certainty)
{
    switch (certainty) {
    case Certainty::Pending: return Tone::Warning;
    case Certainty::Confirmed: return Tone::Good;
    case Certainty::Failed: return Tone::Bad;
    default: return Tone::Muted;
    }
}

QString certaintyName(Certainty certainty)
{
    switch (certainty) {
    case Certainty::Unknown: return Tr::tr("Unknown");
    case Certainty::Pending: return Tr::tr("Waiting for the device");
    case Certainty::Confirmed: return Tr::tr("Confirmed");
    case Certainty::Failed: return Tr::tr("Not confirmed");
    case Certainty::Stale: return Tr::tr("Last known");
    }
    return {};
}

} // namespace rackside::ui
