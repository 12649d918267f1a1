// This week at a glance: a bar for each day, coloured by the scene that ran last.
#pragma once

#include "core/timetable/schedule.h"

#include <QWidget>

namespace rackside::ui {

class WeekView : public QWidget
{
    Q_OBJECT

public:
    WeekView();

    void showWeek(const Timetable &timetable, const WallClock &clock);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void paintDay(QPainter &painter, const QRect &bar, QDate date) const;

    QDateTime m_now;
    QDate m_monday;
    QList<Timetable::Occurrence> m_occurrences; // From the last one before the week.
    QStringList m_scenes;
};

} // namespace rackside::ui
