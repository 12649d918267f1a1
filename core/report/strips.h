// The report's pieces of paper. Each is as wide as the page, and is never cut by a page break.
// Text is only ever drawn as plain lines, so that no name can become markup.
#pragma once

#include "core/control/report.h"

#include <QColor>

namespace rackside::paper {

// Every length is in dots, ten to the point.
constexpr int dotsPerInch = 720;
constexpr double pageWidth = 4930;  // What margins of 18 mm leave of A4,
constexpr double pageHeight = 7280; // and of its height with a footer.

constexpr QColor inkColor(0x1a, 0x1f, 0x27);
constexpr QColor softColor(0x59, 0x63, 0x70);
constexpr QColor brandColor(0x15, 0x58, 0xb8);
constexpr QColor faultColor(0xb7, 0x22, 0x1a);
constexpr QColor ruleColor(0xd0, 0xd6, 0xde);

struct Lettering
{
    double lineHeight() const { return size * 1.3; }
    QFont font() const;

    int size = 80;
    QColor color = inkColor;
    bool isBold = false;
    bool isItalic = false;
};

struct Strip
{
    double height = 0;
    std::function<void(QPainter &)> paint{}; // With its top left corner at the origin.
};

using Strips = QList<Strip>;

// A cell of a row.
struct Box
{
    QString text;
    Lettering lettering{};
    double width = pageWidth;
};

struct RowLook
{
    QColor fill{}; // Invalid for none.
    QColor rule{}; // Below it.
    double padding = 0;
};

double heightOf(const Strips &strips);
// One for each line.
Strips paragraph(const QString &text, const Lettering &lettering);
// One, unless the row is so tall that a page may have to end within it.
Strips row(const QList<Box> &boxes, const RowLook &look);
Strip drawing(const PartMap &map, const Voice &voice);
void paintStrips(QPainter &painter, const Strips &strips);

} // namespace rackside::paper
