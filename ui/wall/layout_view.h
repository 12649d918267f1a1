// The drawing of the cabinets, to zoom into and to choose one from, by mouse or keyboard.
#pragma once

#include "core/mctrl/drawing.h"

#include <QAbstractScrollArea>

namespace rackside::ui {

class LayoutView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    LayoutView();

    void setDrawing(const mctrl::Drawing &drawing);
    void setChosen(std::optional<mctrl::CabinetPlace> place);
    void setFromBehind(bool isFromBehind);
    // Keeps the chosen cabinet in sight. It zooms out no further than to the whole wall.
    void zoomBy(int steps);
    // Where a cabinet is in the viewport.
    QRectF boxOf(mctrl::CabinetPlace place) const;

Q_SIGNALS:
    void chosen(rackside::mctrl::CabinetPlace place);
    void activated();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent * /*event*/) override { fitScrollBars(); }
    void mousePressEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    bool viewportEvent(QEvent *event) override;

private:
    QSizeF wallSize() const;
    mctrl::Drawing::View view() const;
    const mctrl::Drawing::Tile *tileAt(const QPointF &point) const;
    void zoomAround(double factor, const QPointF &point);
    void scrollBy(const QPointF &distance);
    void fitScrollBars();
    void step(const QPointF &direction);

    mctrl::Drawing m_drawing;
    std::optional<mctrl::CabinetPlace> m_chosen;
    double m_zoom = 1;
    bool m_isFromBehind = false;
};

} // namespace rackside::ui
