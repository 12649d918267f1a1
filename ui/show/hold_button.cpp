#include "ui/show/hold_button.h"

#include "ui/common/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace rackside::ui {
namespace {

bool isEnter(const QKeyEvent &event)
{
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

} // namespace

HoldButton::HoldButton()
{
    connect(this, &QPushButton::pressed, this, &HoldButton::start);
}

void HoldButton::start()
{
    m_since = Clock::now();
    tick();
}

void HoldButton::tick()
{
    update();
    if (!isDown() || !m_since) {
        m_since.reset();
    } else if (Clock::now() - *m_since < holdTime) {
        m_timer.start(25ms);
    } else {
        m_since.reset();
        Q_EMIT held();
    }
}

void HoldButton::paintEvent(QPaintEvent *event)
{
    QPushButton::paintEvent(event);
    if (!m_since)
        return;
    const double share = std::chrono::duration<double>(Clock::now() - *m_since) / holdTime;
    QPainter(this).fillRect(0, height() - 4, qRound(width() * share), 4, toneColor(Tone::Warning));
}

void HoldButton::keyPressEvent(QKeyEvent *event)
{
    if (!isEnter(*event))
        return QPushButton::keyPressEvent(event);
    if (!event->isAutoRepeat()) {
        setDown(true);
        start();
    }
}

void HoldButton::keyReleaseEvent(QKeyEvent *event)
{
    if (!isEnter(*event))
        QPushButton::keyReleaseEvent(event);
    else if (!event->isAutoRepeat())
        setDown(false);
}

} // namespace rackside::ui
