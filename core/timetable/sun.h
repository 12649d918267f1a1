// When the sun's upper edge crosses the horizon, with the usual allowance for refraction.
#pragma once

#include <QDateTime>
#include <QTimeZone>

#include <optional>

namespace rackside {

// In degrees; north and east are positive.
struct Position
{
    double latitude = 0;
    double longitude = 0;

    bool operator==(const Position &) const = default;
};

enum class SunEvent { Rise, Set };

// For the day whose noon is on this local date. Nothing in a polar night or under the midnight sun.
std::optional<QDateTime> sunTime(SunEvent event, QDate date, const QTimeZone &zone,
                                 const Position &place);

} // namespace rackside
