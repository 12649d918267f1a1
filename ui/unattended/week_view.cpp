#include "ui/unattended/week_view.h"

#include "ui/common/theme.h"

#include <QPainter>

namespace rackside::ui {
namespace {

int placeInBar(const QRect &bar, QDate date, const QDateTime &moment)
{
    const double share =
        double(date.daysTo(moment.date())) + moment.time().msecsSinceStartOfDay() / 86'400'000.0;
    return bar.left() + qRound(std::clamp(share, 0.0, 1.0) * bar.width());
}

} // namespace

WeekView::WeekView()
{
    setObjectName("week");
    setAccessibleName(tr("This week"));
    setFixedHeight(fontMetrics().height() + 7 * (fontMetrics().height() + spacing::medium + 2));
}

void WeekView::showWeek(const Timetable &timetable, const WallClock &clock)
{
    const QTimeZone zone = clock.zone();
    m_now = clock.now().toTimeZone(zone);
    m_monday = m_now.date().addDays(1 - m_now.date().dayOfWeek());
    const QDateTime start = m_monday.startOfDay(zone);
    m_occurrences = timetable.lastOfEach(start, zone, [](const Timetable::Occurrence &) {
        return true;
    }) + timetable.after(start, zone, 7 * timetable.entries.size());
    m_scenes.clear();
    for (const Timetable::Entry &entry : timetable.entries)
        m_scenes.append(entry.scene);
    m_scenes.removeDuplicates();
    update();
}

void WeekView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const int line = fontMetrics().height();
    const int pitch = (height() - line) / 7;
    const int left = 6 * fontMetrics().averageCharWidth();
    painter.setPen(toneColor(Tone::Muted));
    for (int hour = 0; hour < 24; hour += 3)
        painter.drawText(left + (width() - left) * hour / 24, fontMetrics().ascent(),
                         QString::asprintf("%02d:00", hour));
    for (int day = 0; day < 7; ++day) {
        const QRect bar(left, line + day * pitch, width() - left, pitch - 2);
        painter.setPen(toneColor(Tone::Plain));
        painter.drawText(QRect(0, bar.top(), left, bar.height()), Qt::AlignVCenter,
                         QLocale().dayName(day + 1, QLocale::ShortFormat));
        paintDay(painter, bar, m_monday.addDays(day));
    }
}

void WeekView::paintDay(QPainter &painter, const QRect &bar, QDate date) const
{
    const bool isDark = palette().window().color().lightness() < 128;
    painter.fillRect(bar, palette().base());
    for (qsizetype index = 0; index < m_occurrences.size(); ++index) {
        const Timetable::Occurrence &occurrence = m_occurrences[index];
        const int from = placeInBar(bar, date, occurrence.time);
        const int to = index + 1 < m_occurrences.size()
                           ? placeInBar(bar, date, m_occurrences[index + 1].time)
                           : bar.right() + 1;
        if (from == to)
            continue;
        const QRect span(from, bar.top(), std::max(to - from - 1, 1), bar.height());
        const int hue = int(m_scenes.indexOf(occurrence.scene) * 137 + 150) % 360;
        painter.fillRect(span, QColor::fromHsl(hue, 95, isDark ? 62 : 205));
        const QString time =
            occurrence.time.date() == date ? occurrence.time.toString("HH:mm ") : QString();
        const QRect text = span.adjusted(spacing::small, 0, 0, 0);
        const QString scene =
            fontMetrics().elidedText(occurrence.scene, Qt::ElideMiddle,
                                     text.width() - fontMetrics().horizontalAdvance(time));
        painter.drawText(text, Qt::AlignVCenter, time + scene);
    }
    if (date == m_now.date())
        painter.fillRect(placeInBar(bar, date, m_now) - 1, bar.top(), 2, bar.height(),
                         toneColor(Tone::Warning));
}

} // namespace rackside::ui
