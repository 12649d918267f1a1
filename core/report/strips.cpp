#include "core/report/strips.h"

#include "core/base/text.h"

#include <QPainter>
#include <QTextLayout>

namespace rackside::paper {
namespace {

constexpr qsizetype mostLinesInAStrip = 12;
constexpr double dotsPerPixel = dotsPerInch / 96.0;
constexpr double tallestDrawing = 2250;

QStringList wrapped(const QString &text, const Lettering &lettering, double width)
{
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString &typed : text.split('\n')) {
        QTextLayout layout(printable(typed), lettering.font());
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines.append(layout.text().mid(line.textStart(), line.textLength()));
        }
        layout.endLayout();
    }
    return lines;
}

void paintLines(QPainter &painter, QPointF corner, const QStringList &lines,
                const Lettering &lettering)
{
    painter.setFont(lettering.font());
    painter.setPen(lettering.color);
    for (const QString &line : lines) {
        painter.drawText(corner + QPointF(0, lettering.size), line);
        corner.ry() += lettering.lineHeight();
    }
}

// Of a row, with each box's share of the lines.
Strip slice(const QList<Box> &boxes, const QList<QStringList> &lines, const RowLook &look)
{
    double height = 0;
    for (qsizetype index = 0; index < boxes.size(); ++index)
        height = std::max(height, lines[index].size() * boxes[index].lettering.lineHeight());
    height += 2 * look.padding;
    return {height, [=](QPainter &painter) {
                constexpr double ruleHeight = 5;
                if (look.fill.isValid())
                    painter.fillRect(QRectF(0, 0, pageWidth, height), look.fill);
                if (look.rule.isValid())
                    painter.fillRect(QRectF(0, height - ruleHeight, pageWidth, ruleHeight),
                                     look.rule);
                QPointF corner(look.padding, look.padding);
                for (qsizetype index = 0; index < boxes.size(); ++index) {
                    paintLines(painter, corner, lines[index], boxes[index].lettering);
                    corner.rx() += boxes[index].width;
                }
            }};
}

} // namespace

QFont Lettering::font() const
{
    QFont font;
    font.setPixelSize(size);
    font.setBold(isBold);
    font.setItalic(isItalic);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Turns off ligatures, which defeat a search in the PDF.
    font.setLetterSpacing(QFont::PercentageSpacing, 100.1);
    return font;
}

double heightOf(const Strips &strips)
{
    double height = 0;
    for (const Strip &strip : strips)
        height += strip.height;
    return height;
}

Strips paragraph(const QString &text, const Lettering &lettering)
{
    Strips strips;
    for (const QString &line : text.isEmpty() ? QStringList() : wrapped(text, lettering, pageWidth))
        strips.append(slice({{line, lettering}}, {{line}}, {}));
    return strips;
}

Strips row(const QList<Box> &boxes, const RowLook &look)
{
    QList<QStringList> lines;
    qsizetype most = 0;
    for (const Box &box : boxes) {
        lines.append(wrapped(box.text, box.lettering, box.width - 2 * look.padding));
        most = std::max(most, lines.last().size());
    }
    Strips strips;
    for (qsizetype first = 0; first < most; first += mostLinesInAStrip) {
        QList<QStringList> share;
        for (const QStringList &all : std::as_const(lines))
            share.append(all.mid(first, mostLinesInAStrip));
        const bool isLast = first + mostLinesInAStrip >= most;
        strips.append(
            slice(boxes, share, {look.fill, isLast ? look.rule : QColor(), look.padding}));
    }
    return strips;
}

Strip drawing(const PartMap &map, const Voice &voice)
{
    const QSizeF size = QSizeF(map.size).scaled(pageWidth, tallestDrawing, Qt::KeepAspectRatio);
    return {size.height(), [paint = map.paint, size, voice](QPainter &painter) {
                painter.scale(dotsPerPixel, dotsPerPixel);
                paint(painter, {QPointF(), size / dotsPerPixel}, PartMap::Ground::Light, voice);
            }};
}

void paintStrips(QPainter &painter, const Strips &strips)
{
    double top = 0;
    for (const Strip &strip : strips) {
        if (strip.paint) {
            painter.save();
            painter.translate(0, top);
            strip.paint(painter);
            painter.restore();
        }
        top += strip.height;
    }
}

} // namespace rackside::paper
