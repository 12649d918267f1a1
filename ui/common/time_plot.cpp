#include "ui/common/time_plot.h"

#include "ui/common/widgets.h"

#include <QPainter>

#include <cmath>

namespace rackside::ui {

TimePlot::TimePlot(const QString &title, QString unit, double limit, Milliseconds longestGap)
    : m_unit(std::move(unit)), m_limit(limit), m_longestGap(longestGap)
{
    setAccessibleName(title);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void TimePlot::setPoints(const QList<QPointF> &points, const QDateTime &since)
{
    m_points = points;
    m_since = since;
    m_until = QDateTime::currentDateTime();
    QString summary = tr("No readings yet");
    if (!points.isEmpty()) {
        const auto [lowest, highest] = std::ranges::minmax(points, {}, &QPointF::y);
        summary =
            tr("Last %1, lowest %2, highest %3")
                .arg(valueText(points.last().y()), valueText(lowest.y()), valueText(highest.y()));
    }
    setAccessibleDescription(summary);
    update();
}

QSize TimePlot::minimumSizeHint() const
{
    return {80 * fontMetrics().averageCharWidth(), 10 * fontMetrics().height()};
}

QString TimePlot::valueText(double value) const
{
    return locale().toString(value, 'f', 1) + ' ' + m_unit;
}

// Returns what maps a point into the plot.
QTransform TimePlot::paintAxes(QPainter &painter) const
{
    double lowest = m_limit;
    double highest = m_limit;
    for (const QPointF &point : m_points) {
        lowest = std::min(lowest, point.y());
        highest = std::max(highest, point.y());
    }
    constexpr std::array steps{0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0};
    const double step = *std::find_if(steps.begin(), steps.end() - 1,
                                      [&](double each) { return highest - lowest <= 4 * each; });
    lowest = (std::ceil(lowest / step) - 1) * step;
    highest = (std::floor(highest / step) + 1) * step;

    const int line = fontMetrics().height();
    const QRectF box = QRectF(rect()).adjusted(fontMetrics().horizontalAdvance(valueText(-100)),
                                               2 * line, -line, -1.5 * line);
    const auto span = static_cast<double>(std::max<qint64>(1, m_since.msecsTo(m_until)));
    QTransform place;
    place.translate(box.left(), box.bottom())
        .scale(box.width() / span, -box.height() / (highest - lowest));
    place.translate(-static_cast<double>(m_since.toMSecsSinceEpoch()), -lowest);

    painter.fillRect(box, palette().base());
    for (int index = 0; index <= qRound((highest - lowest) / step); ++index) {
        const double value = lowest + index * step;
        const double y = place.map(QPointF(0, value)).y();
        painter.setPen(palette().mid().color());
        painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y));
        painter.setPen(toneColor(Tone::Muted));
        painter.drawText(QRectF(0, y - line / 2.0, box.left() - spacing::small, line),
                         Qt::AlignRight, valueText(value));
    }
    const QRectF below(box.left(), box.bottom() + spacing::small, box.width(), line);
    for (const auto &[share, side] :
         {std::pair{0.0, Qt::AlignLeft}, {0.5, Qt::AlignHCenter}, {1.0, Qt::AlignRight}})
        painter.drawText(below, side,
                         momentText(m_since.addMSecs(qRound64(share * span)), Precision::Minutes));

    const double limit = place.map(QPointF(0, m_limit)).y();
    painter.setPen(QPen(toneColor(Tone::Warning), 1.5, Qt::DashLine));
    painter.drawLine(QPointF(box.left(), limit), QPointF(box.right(), limit));
    return place;
}

void TimePlot::paintEvent(QPaintEvent * /*event*/)
{
    if (!m_since.isValid())
        return;
    QPainter painter(this);
    const QTransform place = paintAxes(painter);
    painter.setPen(toneColor(Tone::Plain));
    painter.drawText(rect(), Qt::AlignRight | Qt::AlignTop, accessibleDescription());
    painter.setFont(scaledFont(font(), 1, true));
    painter.drawText(rect(), Qt::AlignLeft | Qt::AlignTop, accessibleName());

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(toneColor(Tone::Accent), 2, Qt::SolidLine, Qt::RoundCap));
    for (qsizetype index = 0; index < m_points.size(); ++index) {
        const QPointF here = place.map(m_points[index]);
        if (index > 0
            && m_points[index].x() - m_points[index - 1].x()
                   <= static_cast<double>(m_longestGap.count()))
            painter.drawLine(place.map(m_points[index - 1]), here);
        else
            painter.drawEllipse(here, 1.5, 1.5);
    }
}

} // namespace rackside::ui
