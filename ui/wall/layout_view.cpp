#include "ui/wall/layout_view.h"

#include "ui/common/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace rackside::ui {
namespace {

constexpr double wallZoomStep = 1.5;
constexpr double closestWallZoom = 64;
constexpr QSizeF wallMargins(2 * spacing::small, 2 * spacing::small);

} // namespace

LayoutView::LayoutView()
{
    setObjectName("layout");
    setAccessibleName(tr("Layout of the cabinets"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
}

void LayoutView::setDrawing(const mctrl::Drawing &drawing)
{
    if (std::exchange(m_drawing, drawing) == drawing)
        return;
    fitScrollBars();
    viewport()->update();
}

void LayoutView::setChosen(std::optional<mctrl::CabinetPlace> place)
{
    m_chosen = place;
    if (const QRectF box = place ? boxOf(*place) : QRectF(); box.isValid()) {
        const QRectF sight = viewport()->rect();
        if (!sight.contains(box))
            scrollBy(box.center() - sight.center());
    }
    viewport()->update();
}

void LayoutView::setFromBehind(bool isFromBehind)
{
    m_isFromBehind = isFromBehind;
    setChosen(m_chosen);
}

void LayoutView::zoomBy(int steps)
{
    zoomAround(std::pow(wallZoomStep, steps), viewport()->rect().center());
    setChosen(m_chosen);
}

QRectF LayoutView::boxOf(mctrl::CabinetPlace place) const
{
    const auto tile = std::ranges::find(m_drawing.tiles, place, &mctrl::Drawing::Tile::place);
    return tile == m_drawing.tiles.end() ? QRectF() : m_drawing.boxOf(*tile, view());
}

// By the size without scroll bars, so that their coming does not change it.
QSizeF LayoutView::wallSize() const
{
    const QSizeF room = (QSizeF(maximumViewportSize()) - wallMargins).expandedTo({1, 1});
    return QSizeF(m_drawing.bounds.size()).scaled(room, Qt::KeepAspectRatio) * m_zoom;
}

mctrl::Drawing::View LayoutView::view() const
{
    const QSizeF size = wallSize();
    const QSizeF spare = (QSizeF(viewport()->size()) - size).expandedTo(wallMargins) / 2;
    const QPointF corner(spare.width() - horizontalScrollBar()->value(),
                         spare.height() - verticalScrollBar()->value());
    const bool isDark = palette().base().color().lightness() < 128;
    return {
        {corner, size}, isDark ? PartMap::Ground::Dark : PartMap::Ground::Light, m_isFromBehind};
}

const mctrl::Drawing::Tile *LayoutView::tileAt(const QPointF &point) const
{
    const mctrl::Drawing::View shown = view();
    const auto tile = std::ranges::find_if(m_drawing.tiles, [&](const mctrl::Drawing::Tile &each) {
        return m_drawing.boxOf(each, shown).contains(point);
    });
    return tile == m_drawing.tiles.end() ? nullptr : &*tile;
}

void LayoutView::zoomAround(double factor, const QPointF &point)
{
    const QPointF within = point - view().frame.topLeft();
    const double before = std::exchange(m_zoom, std::clamp(m_zoom * factor, 1.0, closestWallZoom));
    fitScrollBars();
    scrollBy(view().frame.topLeft() + within * m_zoom / before - point);
    viewport()->update();
}

void LayoutView::scrollBy(const QPointF &distance)
{
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(distance.x()));
    verticalScrollBar()->setValue(verticalScrollBar()->value() + qRound(distance.y()));
}

void LayoutView::fitScrollBars()
{
    const QSize whole = m_zoom > 1 ? (wallSize() + wallMargins).toSize() : QSize();
    const auto fit = [this](QScrollBar *bar, int length, int sight) {
        bar->setRange(0, std::max(length - sight, 0));
        bar->setPageStep(sight);
        bar->setSingleStep(fontMetrics().height());
    };
    fit(horizontalScrollBar(), whole.width(), viewport()->width());
    fit(verticalScrollBar(), whole.height(), viewport()->height());
}

// To the nearest cabinet that way, across any gap, and by preference in line.
void LayoutView::step(const QPointF &direction)
{
    const QRectF from = m_chosen ? boxOf(*m_chosen) : QRectF();
    const mctrl::Drawing::View shown = view();
    std::optional<std::pair<double, mctrl::CabinetPlace>> best;
    for (const mctrl::Drawing::Tile &tile : std::as_const(m_drawing.tiles)) {
        const QPointF way = m_drawing.boxOf(tile, shown).center() - from.center();
        const double ahead = QPointF::dotProduct(way, direction);
        const double cost = ahead + 4 * (way - ahead * direction).manhattanLength();
        if (from.isValid() ? ahead > 0.01 && (!best || cost < best->first) : !best)
            best = {cost, tile.place};
    }
    if (best)
        Q_EMIT chosen(best->second);
}

void LayoutView::paintEvent(QPaintEvent *event)
{
    QPainter painter(viewport());
    painter.setClipRect(event->rect());
    m_drawing.paint(painter, view());
    painter.setPen(QPen(toneColor(Tone::Accent), hasFocus() ? 3 : 2));
    if (const QRectF box = m_chosen ? boxOf(*m_chosen) : QRectF(); box.isValid())
        painter.drawRect(box);
    else if (hasFocus())
        painter.drawRect(viewport()->rect());
}

void LayoutView::mousePressEvent(QMouseEvent *event)
{
    if (const mctrl::Drawing::Tile *tile = tileAt(event->position()))
        Q_EMIT chosen(tile->place);
}

void LayoutView::wheelEvent(QWheelEvent *event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAround(std::pow(wallZoomStep, event->angleDelta().y() / 120.0), event->position());
    else
        QAbstractScrollArea::wheelEvent(event);
}

void LayoutView::keyPressEvent(QKeyEvent *event)
{
    switch (event->key()) {
    case Qt::Key_Left: return step({-1, 0});
    case Qt::Key_Right: return step({1, 0});
    case Qt::Key_Up: return step({0, -1});
    case Qt::Key_Down: return step({0, 1});
    case Qt::Key_Plus:
    case Qt::Key_Equal: return zoomBy(1);
    case Qt::Key_Minus: return zoomBy(-1);
    case Qt::Key_0: return zoomAround(0, {});
    case Qt::Key_Return:
    case Qt::Key_Enter: return Q_EMIT activated();
    default: return QAbstractScrollArea::keyPressEvent(event);
    }
}

bool LayoutView::viewportEvent(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const mctrl::Drawing::Tile *tile = tileAt(help->pos());
    QToolTip::showText(help->globalPos(), tile ? mctrl::tileText(*tile) : Phrase(), this);
    return true;
}

} // namespace rackside::ui
