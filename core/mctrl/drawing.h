// The cabinets where they hang: the one drawing of the window, the report and the phone page.
#pragma once

#include "core/control/part_map.h"
#include "core/mctrl/client.h"

#include <QImage>

namespace rackside::mctrl {

// A copy of what it shows, so that any thread can paint it.
struct Drawing
{
    struct Tile
    {
        CabinetPlace place;
        QRect area;
        Cabinet::Condition condition;
        Health health;
        bool isCurrent;

        bool operator==(const Tile &) const = default;
    };
    struct View
    {
        QRectF frame; // Where the whole wall goes.
        PartMap::Ground ground = PartMap::Ground::Light;
        bool isFromBehind = false;
        Voice voice = Voice::shown();
    };

    static Drawing of(const Client &wall);

    QRectF boxOf(const Tile &tile, const View &view) const;
    // Leaves out what lies beyond the painter's clip.
    void paint(QPainter &painter, const View &view) const;
    bool operator==(const Drawing &) const = default;

    QRect bounds{};
    QList<Tile> tiles{}; // In the layout's order.
};

// "Port 2, cabinet 4"
Phrase placeText(CabinetPlace place);
// With its condition and its readings.
Phrase tileText(const Drawing::Tile &tile);
// A line for each that is known.
Phrase detailsText(const CabinetDetails &details);
// That some cabinets are on another controller, or empty.
Phrase cascadeNote(const Layout &layout);
// The wall's size, what the drawing does not show as it hangs, and the ports that work as backup.
Phrase layoutSummary(const WallState &state);

std::optional<PartMap> wallMap(const Client &wall);

// For the wall to show pixel for pixel: each cabinet in a tint of its own, with its port and
// number.
Result<QImage> pixelMap(const Layout &layout);

} // namespace rackside::mctrl
