// A drawing of where a device's parts are, such as a wall's cabinets, for shared code to show.
#pragma once

#include <QList>
#include <QRect>
#include <QString>

#include <functional>

class QPainter;

namespace rackside {

struct Plan
{
    enum class Ground { Light, Dark };

    struct Part
    {
        QString key;
        QRect place; // Within the plan's size.
        QString text;
    };

    QSize size;
    QString caption;
    QList<Part> parts;
    // Fills a rectangle of the plan's shape, in pixels of a screen. It may run on any thread.
    std::function<void(QPainter &, const QRectF &, Ground)> paint;
};

} // namespace rackside
