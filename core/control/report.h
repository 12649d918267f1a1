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
        // Each row then starts with a cell that is in no column: the title of its group.
        bool isGrouped = false;
    };

    // As far as the device tells them.
    struct Nameplate
    {
        Phrase model{};
        QString firmware{};
        QString serialNumber{};
    };

    // The first page, which is signed.
    struct Cover
    {
        QString venue;
        Phrase dateline;
        Cell verdict;
        Phrases findings; // The most important first, since the page may not hold them all.
        Section inventory;
    };

    static Cell unconfirmed(const Phrase &lastKnown = {});
    // "3 Lectern", or "Input 3" for a port without a name.
    static Phrase portText(int number, const Phrase &label, bool isNamed);
    static QString dateText(const QDateTime &time);

    Cover cover;
    QList<Section> sections{};
};

} // namespace rackside
