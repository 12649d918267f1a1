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

        bool operator==(const Tile &) const = default;
    };

    bool isEmpty() const { return tiles.isEmpty(); }
    QRect bounds() const
    {
        QRect box;
        for (const Tile &tile : tiles)
            box |= tile.area;
        return box;
    }
    // The smallest picture that reaches every cabinet.
    QSize pictureSize() const { return (bounds() | QRect(0, 0, 1, 1)).size(); }
    bool operator==(const Layout &) const = default;

    QList<Tile> tiles{}; // By port, then along its chain.
};

} // namespace rackside::mctrl
