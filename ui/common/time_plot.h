// One series over time, with a limit that it should keep clear of.
#pragma once

#include "core/base/flow.h"

#include <QDateTime>
#include <QWidget>

namespace rackside::ui {

class TimePlot : public QWidget
{
    Q_OBJECT

public:
    // The line breaks where two points are more than `longestGap` apart.
    TimePlot(const QString &title, QString unit, double limit, Milliseconds longestGap);

    // The points' x is milliseconds since the epoch. The plot ends now.
    void setPoints(const QList<QPointF> &points, const QDateTime &since);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QString valueText(double value) const;
    QTransform paintAxes(QPainter &painter) const;

    QString m_unit;
    double m_limit;
    Milliseconds m_longestGap;
    QList<QPointF> m_points;
    QDateTime m_since;
    QDateTime m_until;
};

} // namespace rackside::ui
