// The handover report as plain text in tables, and as a PDF.
#pragma once

#include <QList>
#include <QStringList>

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
    };

    QString title;
    QString subtitle;
    QList<Section> sections{};
};

// A4. It takes time, and may run on any thread of a program that has fonts.
QByteArray renderPdf(const Report &report);

} // namespace rackside
