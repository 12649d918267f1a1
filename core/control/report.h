// The handover report as plain text in tables.
#pragma once

#include "core/base/phrase.h"
#include "core/control/part_map.h"

#include <optional>

class QDateTime;

namespace rackside {

struct Report
{
    struct Cell
    {
        enum class Mark { None, Unconfirmed, Fault };

        Cell(Phrase cellText = {}, Mark cellMark = Mark::None)
            : text(std::move(cellText)), mark(cellMark)
        {}
        Cell(const QString &cellText, Mark cellMark = Mark::None) : Cell(Phrase(cellText), cellMark)
        {}

        Phrase text;
        Mark mark;
    };
    struct Column
    {
        Phrase heading;
        int percent; // Of the page's width.
    };
    struct Section
    {
        Phrase heading;
        Phrase text{};
        QList<Column> columns{};
        QList<QList<Cell>> rows{};
        std::optional<PartMap> map{};
    };

    // As far as the device tells them.
    struct Nameplate
    {
        Phrase model;
        Phrase firmware{};
    };

    static Cell unconfirmed(const Phrase &lastKnown = {});
    static QString dateText(const QDateTime &time);

    Phrase title;
    Phrase subtitle;
    QList<Section> sections{};
};

} // namespace rackside
