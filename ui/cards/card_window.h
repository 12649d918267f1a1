// Fills one screen of this computer with a picture, pixel for pixel from its top left corner
// whatever the screen's scaling, and keeps the screen awake.
#pragma once

#include "core/cards/cards.h"

#include <QTimer>
#include <QWidget>

namespace rackside::ui {

// In real pixels. Under fractional scaling it may be one off.
QSize pixelsOf(const QScreen &screen);

class CardWindow : public QWidget
{
    Q_OBJECT

public:
    // Shows itself, and is called "cardWindow". Esc, a double click or the loss of the screen close
    // and delete it.
    CardWindow(QWidget *parent, QScreen &screen, cards::Picture picture);

protected:
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent * /*event*/) override { close(); }

private:
    cards::Picture m_picture;
    Clock::time_point m_shownAt = Clock::now();
    QTimer m_frameTimer;
};

} // namespace rackside::ui
