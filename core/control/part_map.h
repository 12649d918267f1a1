// A drawing of where a device's parts are, such as a wall's cabinets, for shared code to show.
#pragma once

#include <QList>
#include <QRect>
#include <QString>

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
        QString text;
    };

    QSize size;
    QString caption;
    QList<Part> parts;
    // Fills a rectangle of the map's shape, in pixels of a screen. It may run on any thread.
    std::function<void(QPainter &, const QRectF &, Ground)> paint;
};

} // namespace rackside
