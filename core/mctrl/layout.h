// Where a controller's cabinets hang, in pixels of its input and as the audience sees them.
#pragma once

#include "core/mctrl/registers.h"

#include <QList>
#include <QRect>

namespace rackside::mctrl {

constexpr int maxCabinetsPerPort = 512;

struct CabinetPlace
{
    Destination destination() const
    {
        return {0, static_cast<quint8>(port.index()), static_cast<quint16>(position - 1)};
    }
    // "2/4"
    QString key() const { return QString("%1/%2").arg(port.number()).arg(position); }
    auto operator<=>(const CabinetPlace &) const = default;

    Port port;
    int position = 1;
};

struct Layout
{
    static constexpr int longestSide = 32768;

    struct Tile
    {
        CabinetPlace place;
        QRect area;
        int screen = 0; // Two screens may show the same part of the input.

        bool operator==(const Tile &) const = default;
    };

    bool isEmpty() const { return tiles.isEmpty(); }
    // Of the whole wall, with the other controllers of a cascade.
    QRect bounds() const
    {
        QRect box = ownBounds();
        for (const QRect &area : elsewhere)
            box |= area;
        return box;
    }
    QRect ownBounds() const
    {
        QRect box;
        for (const Tile &tile : tiles)
            box |= tile.area;
        return box;
    }
    // The smallest picture that reaches every cabinet of this controller.
    QSize pictureSize() const { return (ownBounds() | QRect(0, 0, 1, 1)).size(); }
    bool operator==(const Layout &) const = default;

    QList<Tile> tiles{};      // By port, then along its chain.
    QList<QRect> elsewhere{}; // The cabinets of the other controllers.
};

} // namespace rackside::mctrl
