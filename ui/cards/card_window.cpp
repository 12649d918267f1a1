#include "ui/cards/card_window.h"

#include "core/base/stay_awake.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScreen>

namespace rackside::ui {

QSize pixelsOf(const QScreen &screen)
{
    return screen.size() * screen.devicePixelRatio();
}

CardWindow::CardWindow(QWidget *parent, QScreen &screen, cards::Picture picture)
    : QWidget(parent, Qt::Window | Qt::FramelessWindowHint), m_picture(std::move(picture))
{
    setObjectName("cardWindow");
    setWindowTitle(tr("Test card"));
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setCursor(Qt::BlankCursor);
    setScreen(&screen);
    setGeometry(screen.geometry());
    m_picture.still.setDevicePixelRatio(1);
    stayAwake(*this, Awake::Screens, tr("A test card is shown"));

    // Or the system would move it over the panel.
    connect(qGuiApp, &QGuiApplication::screenRemoved, this, [this, own = &screen](QScreen *gone) {
        if (gone == own)
            close();
    });
    if (m_picture.hasMovingBar) {
        connect(&m_frameTimer, &QTimer::timeout, this, qOverload<>(&QWidget::update));
        m_frameTimer.setTimerType(Qt::PreciseTimer);
        m_frameTimer.start(static_cast<int>(1000 / std::clamp(screen.refreshRate(), 24.0, 120.0)));
    }
    showFullScreen();
    activateWindow();
}

void CardWindow::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), Qt::black);
    painter.setWorldTransform(painter.deviceTransform().inverted());
    painter.drawImage(0, 0, m_picture.still);
    if (m_picture.hasMovingBar) {
        const auto time = std::chrono::round<Milliseconds>(Clock::now() - m_shownAt);
        painter.fillRect(m_picture.barAt(time), Qt::white);
    }
}

void CardWindow::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Cancel))
        close();
}

} // namespace rackside::ui
