#include "ui/common/state_button.h"

#include "ui/common/icons.h"

#include <QPainter>
#include <QPointer>
#include <QTimer>

namespace rackside::ui {

StateButton::StateButton(const QString &objectName, const QString &text, Size size) : m_size(size)
{
    setObjectName(objectName);
    setText(text);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void StateButton::setMark(std::optional<Certainty> mark)
{
    if (std::exchange(m_mark, mark) != mark)
        describe();
}

void StateButton::showSwitch(const Known<bool> &known)
{
    const bool isOff = known.confirmed() == false;
    setMark(isOff ? std::nullopt : std::optional(known.certainty()));
    if (known.confirmed())
        setCaption(isOff ? tr("Off") : tr("On"));
    else if (known.certainty() == Certainty::Stale)
        setCaption(known.last() == true ? tr("Was on") : tr("Was off"));
    else
        setCaption(known.certainty() == Certainty::Pending ? tr("Waiting")
                                                           : certaintyName(known.certainty()));
}

void StateButton::setCaption(const QString &caption, Tone tone)
{
    m_captionTone = tone;
    if (std::exchange(m_caption, caption) != caption) {
        updateGeometry();
        describe();
    }
}

void StateButton::describe()
{
    const QString state = m_mark ? certaintyName(*m_mark) : QString();
    setToolTip(state);
    setAccessibleDescription((m_caption + ' ' + state).trimmed());
    update();
}

QFont StateButton::titleFont() const
{
    return m_size == Size::Large ? scaledFont(font(), 1.3, true) : font();
}

QSize StateButton::sizeHint() const
{
    const int line = fontMetrics().height();
    const int title = QFontMetrics(titleFont()).size(Qt::TextShowMnemonic, text()).width();
    const int width = std::max(title, fontMetrics().horizontalAdvance(m_caption));
    if (m_size == Size::Large)
        return {std::max(width + 2 * spacing::large, 7 * line), 4 * line + spacing::small};
    return {width + 2 * line + spacing::medium, (m_caption.isEmpty() ? 2 : 3) * line};
}

// Qt would repaint the button at once. This leaves it to the moment when its page follows.
void StateButton::mouseReleaseEvent(QMouseEvent *event)
{
    const QPointer<StateButton> self(this);
    QTimer::singleShot(repaintDelay, this, qOverload<>(&QWidget::update));
    setAttribute(Qt::WA_UpdatesDisabled);
    QAbstractButton::mouseReleaseEvent(event);
    if (self)
        setAttribute(Qt::WA_UpdatesDisabled, false);
}

void StateButton::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    constexpr QColor alarmFill(0xb8, 0x28, 0x20);
    // A lit button stays lit in a locked window, since watching is what the lock is for.
    QColor fill = palette().button().color();
    if (isLit())
        fill = m_alarming ? alarmFill : palette().color(QPalette::Active, QPalette::Highlight);
    if (isDown() || (underMouse() && isEnabled()))
        fill = isDown() ? fill.darker(120) : fill.lighter(110);

    QPen edge(isLit() ? fill : palette().mid().color());
    if (m_mark == Certainty::Pending || m_mark == Certainty::Failed)
        edge = QPen(toneColor(toneOf(*m_mark)), 2,
                    m_mark == Certainty::Pending ? Qt::DashLine : Qt::SolidLine);
    painter.setPen(edge);
    painter.setBrush(fill);
    const QRectF face = QRectF(rect()).adjusted(1, 1, -1, -1);
    painter.drawRoundedRect(face, cornerRadius, cornerRadius);

    const QColor ink = isLit() ? QColor(Qt::white) : palette().buttonText().color();
    const int line = fontMetrics().height();
    if (m_mark) {
        const double top = m_size == Size::Large ? spacing::small + 1 : (height() - line) / 2.0;
        paintMark(painter, QRectF(spacing::small + 1, top, line, line), *m_mark,
                  isLit() ? ink : QColor());
    }

    const double captionHeight = m_caption.isEmpty() ? 0 : line;
    const double titleHeight = QFontMetrics(titleFont()).height();
    QRectF box(0, (height() - titleHeight - captionHeight) / 2, width(), titleHeight);
    painter.setFont(titleFont());
    painter.setPen(ink);
    painter.drawText(box, Qt::AlignCenter | Qt::TextShowMnemonic, text());
    painter.setFont(font());
    painter.setPen(isLit() ? ink : toneColor(m_captionTone));
    painter.drawText(QRectF(0, box.bottom(), width(), captionHeight), Qt::AlignCenter, m_caption);
}

} // namespace rackside::ui
