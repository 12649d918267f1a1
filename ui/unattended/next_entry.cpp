#include "ui/unattended/next_entry.h"

#include "ui/common/icons.h"

#include <QPainter>

namespace rackside::ui {

NextEntry::NextEntry(Workspace &workspace) : m_workspace(workspace)
{
    m_text->setFixedWidth(42 * fontMetrics().averageCharWidth());
    m_pause->setCheckable(true);
    m_skip->setToolTip(tr("Leaves this one out. The timetable goes on with the next"));
    m_pause->setToolTip(
        tr("Nothing runs until you press it again. What was missed follows a minute later"));
    for (QPushButton *button : {m_skip, m_pause})
        button->setFixedHeight(fontMetrics().height() + spacing::medium);
    layOut(this, makeRow({m_icon, m_text, m_skip, m_pause}),
           {spacing::small, 0, spacing::small, 0});

    connect(m_skip, &QPushButton::clicked, this, &NextEntry::skip);
    connect(m_pause, &QPushButton::clicked, &workspace.caretaker(), &Caretaker::setPaused);
    connect(&workspace.caretaker(), &Caretaker::changed, this, &NextEntry::refresh);
    hide();
    m_timer.start(0ms);
}

// A double click must not skip tomorrow's opening too.
void NextEntry::skip()
{
    Timekeeper *timekeeper = m_workspace.caretaker().timekeeper();
    if (timekeeper && std::exchange(m_deafUntil, Clock::now() + 1s) <= Clock::now())
        timekeeper->skipNext();
}

void NextEntry::refresh()
{
    const Timekeeper *timekeeper = m_workspace.caretaker().timekeeper();
    setVisible(timekeeper != nullptr);
    if (!timekeeper)
        return;
    const WallClock &clock = m_workspace.watch().schedule().clock();
    const std::optional<Timetable::Occurrence> next = timekeeper->next();
    const QDateTime now = clock.now().toTimeZone(clock.zone());
    const Milliseconds left = next ? Milliseconds(now.msecsTo(next->time)) : Milliseconds(24h);
    const bool isSoon = left <= Timekeeper::warning && !timekeeper->isHeld();
    m_warns = isSoon || timekeeper->isHeld();

    QString text = tr("Unattended, with no timetable");
    if (timekeeper->isPaused())
        text = tr("The timetable is paused");
    else if (next && timekeeper->isHeld())
        text = tr("Lock holds the timetable back");
    else if (isSoon)
        text = tr("In %1 s: %2")
                   .arg(QString::number(std::chrono::ceil<std::chrono::seconds>(left).count()),
                        next->scene);
    else if (next)
        text = tr("%1: %2").arg(
            QLocale().toString(next->time, next->time.date() == now.date() ? "HH:mm" : "ddd HH:mm"),
            next->scene);
    m_text->setText(text);
    m_text->setToolTip(text);
    m_text->setFont(scaledFont(font(), 1, m_warns));
    m_icon->setIcon(icon("clock", m_warns ? Tone::Warning : Tone::Accent), tr("Timetable"));
    m_skip->setEnabled(next.has_value());
    m_pause->setChecked(timekeeper->isPaused());
    update();
    m_timer.start(isSoon ? 500ms
                         : std::clamp<Milliseconds>(left - Timekeeper::warning, 500ms, 10min));
}

void NextEntry::paintEvent(QPaintEvent * /*event*/)
{
    if (m_warns)
        QPainter(this).fillRect(rect(), toneWash(Tone::Warning));
}

} // namespace rackside::ui
