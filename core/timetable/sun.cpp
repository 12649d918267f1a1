// The low-precision formulae for the sun's position, which are good to about a minute of time.
#include "core/timetable/sun.h"

#include <QtMath>

namespace rackside {
namespace {

constexpr double horizonDegrees = -0.833;
constexpr double millisecondsPerDay = 86'400'000;
constexpr qint64 noonOfJ2000 = 946'728'000'000;

struct SunPlace
{
    double declination; // In radians.
    double lead;        // Of the real sun over the mean one, in days.
};

SunPlace sunAt(double days)
{
    const double anomaly = qDegreesToRadians(357.529 + 0.98560028 * days);
    const double mean = 280.459 + 0.98564736 * days;
    const double longitude =
        qDegreesToRadians(mean + 1.915 * std::sin(anomaly) + 0.020 * std::sin(2 * anomaly));
    const double tilt = qDegreesToRadians(23.439 - 0.00000036 * days);
    const double ascension =
        qRadiansToDegrees(std::atan2(std::cos(tilt) * std::sin(longitude), std::cos(longitude)));
    return {std::asin(std::sin(tilt) * std::sin(longitude)),
            std::remainder(mean - ascension, 360) / 360};
}

} // namespace

std::optional<QDateTime> sunTime(SunEvent event, QDate date, const QTimeZone &zone,
                                 const Position &place)
{
    const double clockNoon =
        double(QDateTime(date, {12, 0}, zone).toMSecsSinceEpoch() - noonOfJ2000)
        / millisecondsPerDay;
    const double meanNoon = std::round(clockNoon + place.longitude / 360) - place.longitude / 360;
    const double latitude = qDegreesToRadians(place.latitude);
    double days = meanNoon;
    // The sun moves between noon and the event, so its place is taken again at the time found.
    for (int round = 0; round < 3; ++round) {
        const SunPlace sun = sunAt(days);
        const double cosine = (std::sin(qDegreesToRadians(horizonDegrees))
                               - std::sin(latitude) * std::sin(sun.declination))
                              / (std::cos(latitude) * std::cos(sun.declination));
        if (!(std::abs(cosine) <= 1))
            return std::nullopt;
        days = meanNoon - sun.lead
               + (event == SunEvent::Rise ? -1 : 1) * qRadiansToDegrees(std::acos(cosine)) / 360;
    }
    const qint64 minutes = std::llround((double(noonOfJ2000) + days * millisecondsPerDay) / 60'000);
    return QDateTime::fromSecsSinceEpoch(minutes * 60, zone);
}

} // namespace rackside
