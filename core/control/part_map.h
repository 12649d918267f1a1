// A drawing of where a device's parts are, such as a wall's cabinets, for shared code to show.
#pragma once

#include "core/base/phrase.h"

#include <QList>
#include <QRect>

#include <functional>

class QPainter;

namespace rackside {

struct PartMap
{
    enum class Ground { Light, Dark };

    struct Part
    {
        QString key;
        QRect place; // Within the map's size.
        Phrase text;
    };

    QSize size;
    Phrase caption;
    QList<Part> parts;
    // Fills a rectangle of the map's shape, in pixels of a screen. It may run on any thread.
    std::function<void(QPainter &, const QRectF &, Ground, const Voice &)> paint;
};

} // namespace rackside
