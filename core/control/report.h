// The handover report as plain text in tables.
#pragma once

#include "core/control/part_map.h"

#include <QStringList>

#include <optional>

class QDateTime;

namespace rackside {

struct Report
{
    struct Cell
    {
        enum class Mark { None, Unconfirmed, Fault };

        Cell(QString cellText = {}, Mark cellMark = Mark::None)
            : text(std::move(cellText)), mark(cellMark)
        {}

        QString text;
        Mark mark;
    };
    struct Column
    {
        QString heading;
        int percent; // Of the page's width.
    };
    struct Section
    {
        QString heading;
        QString text{};
        QList<Column> columns{};
        QList<QList<Cell>> rows{};
        std::optional<PartMap> map{};
    };

    // As far as the device tells them.
    struct Nameplate
    {
        QString model;
        QString firmware{};
    };

    static Cell unconfirmed(const QString &lastKnown = {});
    static QString dateText(const QDateTime &time);

    QString title;
    QString subtitle;
    QList<Section> sections{};
};

} // namespace rackside
