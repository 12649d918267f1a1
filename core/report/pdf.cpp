// Text goes in through a cursor and never as HTML, so that no name can become markup.
#include "core/base/tr.h"
#include "core/report/report_content.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>

namespace rackside {
namespace {

// Qt gives margins and paddings in pixels of a 96 dpi screen, and scales them to the paper.
constexpr int dotsPerInch = 600;
constexpr double bodyPoints = 8.5;
constexpr int longestUnbrokenTable = 8;
constexpr double dotsPerPixel = dotsPerInch / 96.0;
constexpr double tallestPlan = 300;
constexpr QColor inkColor(0x1a, 0x1f, 0x27);
constexpr QColor softColor(0x59, 0x63, 0x70);
constexpr QColor brandColor(0x15, 0x58, 0xb8);
constexpr QColor faultColor(0xb7, 0x22, 0x1a);
constexpr QColor ruleColor(0xd0, 0xd6, 0xde);
constexpr QColor headerFill(0xe9, 0xee, 0xf5);

QTextCharFormat lettering(double points, const QColor &color, bool bold = false)
{
    QTextCharFormat format;
    format.setFontPointSize(points);
    format.setFontLetterSpacing(100.1); // Turns off ligatures, which defeat a search in the PDF.
    format.setForeground(color);
    format.setFontWeight(bold ? QFont::Bold : QFont::Normal);
    return format;
}

QTextCharFormat cellLettering(Report::Cell::Mark mark)
{
    if (mark == Report::Cell::Mark::Fault)
        return lettering(bodyPoints, faultColor, true);
    QTextCharFormat format =
        lettering(bodyPoints, mark == Report::Cell::Mark::None ? inkColor : softColor);
    format.setFontItalic(mark == Report::Cell::Mark::Unconfirmed);
    return format;
}

// Returns the paragraph's first block.
QTextBlock addParagraph(QTextCursor &cursor, const QString &text, const QTextCharFormat &format,
                        double above, double below)
{
    if (cursor.block().length() > 1)
        cursor.insertBlock();
    QTextBlockFormat spacing;
    spacing.setTopMargin(above);
    spacing.setBottomMargin(below);
    cursor.setBlockFormat(spacing);
    const QTextBlock block = cursor.block();
    cursor.insertText(QString(text).replace('\n', QChar::LineSeparator), format);
    return block;
}

QTextTable *addTable(QTextCursor &cursor, const Report::Section &section, const Voice &voice)
{
    QTextTableFormat format;
    QList<QTextLength> widths;
    for (const Report::Column &column : section.columns)
        widths.append(QTextLength(QTextLength::PercentageLength, column.percent));
    format.setColumnWidthConstraints(widths);
    format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
    format.setHeaderRowCount(1);
    format.setTopMargin(3);
    format.setBottomMargin(18); // The heading after a table loses its own margin.
    format.setCellPadding(3.5);
    format.setCellSpacing(0);
    format.setBorder(0);
    format.setBorderCollapse(true);
    QTextTable *table = cursor.insertTable(static_cast<int>(section.rows.size()) + 1,
                                           static_cast<int>(section.columns.size()), format);

    for (int row = 0; row < table->rows(); ++row) {
        for (int column = 0; column < table->columns(); ++column) {
            QTextTableCell cell = table->cellAt(row, column);
            QTextTableCellFormat look;
            look.setBottomBorder(0.5);
            look.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            look.setBottomBorderBrush(ruleColor);
            if (row == 0)
                look.setBackground(headerFill);
            cell.setFormat(look);
            const Report::Cell content = row == 0 ? Report::Cell(section.columns[column].heading)
                                                  : section.rows[row - 1].value(column);
            cell.firstCursorPosition().insertText(content.text.in(voice),
                                                  row == 0 ? lettering(bodyPoints, inkColor, true)
                                                           : cellLettering(content.mark));
        }
    }
    cursor.movePosition(QTextCursor::End);
    return table;
}

// The empty line that keeps room for a map, which is painted over it.
struct MapRoom
{
    const PartMap *map;
    QSizeF size;
    QTextBlock block;
};

MapRoom addMap(QTextCursor &cursor, const PartMap &map, const Voice &voice)
{
    const QSizeF most(cursor.document()->pageSize().width() / dotsPerPixel, tallestPlan);
    const QSizeF size = QSizeF(map.size).scaled(most, Qt::KeepAspectRatio);
    const QTextBlock block = addParagraph(cursor, " ", lettering(bodyPoints, inkColor), 0, 4);
    QTextBlockFormat format = block.blockFormat();
    format.setLineHeight(size.height(), QTextBlockFormat::MinimumHeight);
    cursor.setBlockFormat(format);
    addParagraph(cursor, map.caption.in(voice), lettering(bodyPoints, softColor), 0, 6);
    return {&map, size, block};
}

void paintPlan(QPainter &painter, const MapRoom &room, const QRectF &page, const Voice &voice)
{
    // Such a line has its text at the bottom.
    const QTextLayout &line = *room.block.layout();
    const double bottom = line.position().y() + line.lineAt(0).rect().bottom();
    if (bottom <= page.top() || bottom > page.bottom() + 1)
        return;
    painter.save();
    painter.translate(0, bottom);
    painter.scale(dotsPerPixel, dotsPerPixel);
    room.map->paint(painter, {QPointF(0, -room.size.height()), room.size}, PartMap::Ground::Light,
                    voice);
    painter.restore();
}

// A heading moves to the next page if the start of what it heads would not fit below it.
void keepWithContent(QTextDocument &document, const QTextBlock &heading, const QTextBlock &content)
{
    const auto pageOf = [&document](const QTextBlock &block, bool atTop) {
        const QRectF box = document.documentLayout()->blockBoundingRect(block);
        return static_cast<int>((atTop ? box.top() : box.bottom()) / document.pageSize().height());
    };
    if (pageOf(heading, true) == pageOf(content, content.length() > 400))
        return;
    QTextBlockFormat format = heading.blockFormat();
    format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
    QTextCursor(heading).setBlockFormat(format);
}

QList<MapRoom> fillDocument(QTextDocument &document, const Report &report, const Voice &voice)
{
    QTextCursor cursor(&document);
    QList<std::pair<QTextBlock, QTextBlock>> openings;
    QList<MapRoom> rooms;
    cursor.beginEditBlock();
    addParagraph(cursor, report.title.in(voice), lettering(22, inkColor, true), 0, 2);
    addParagraph(cursor, report.subtitle.in(voice), lettering(10, softColor), 0, 4);
    for (const Report::Section &section : report.sections) {
        const QTextBlock heading = addParagraph(cursor, section.heading.in(voice),
                                                lettering(12.5, brandColor, true), 18, 5);
        QTextBlock content = heading;
        if (!section.text.isEmpty())
            content =
                addParagraph(cursor, section.text.in(voice), lettering(bodyPoints, inkColor), 0, 6);
        if (section.map)
            rooms.append(addMap(cursor, *section.map, voice));
        if (const int rows = static_cast<int>(section.rows.size()); rows > 0) {
            const int rowsWithHeading = rows <= longestUnbrokenTable ? rows : 1;
            content = addTable(cursor, section, voice)
                          ->cellAt(rowsWithHeading, 0)
                          .firstCursorPosition()
                          .block();
        }
        openings.append({heading, content});
    }
    cursor.endEditBlock();
    for (const auto &[heading, content] : std::as_const(openings))
        keepWithContent(document, heading, content);
    return rooms;
}

} // namespace

QByteArray renderPdf(const Report &report, const Voice &voice)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter paper(&buffer);
    paper.setResolution(dotsPerInch);
    paper.setPageLayout({QPageSize(QPageSize::A4),
                         QPageLayout::Portrait,
                         {18, 18, 18, 12},
                         QPageLayout::Millimeter});
    paper.setTitle(report.title.in(voice));
    paper.setCreator("Rackside " RACKSIDE_VERSION);
    const QRectF footer(0, paper.height() - dotsPerInch / 3.0, paper.width(), dotsPerInch / 3.0);
    const QSizeF body(paper.width(), footer.top());

    QTextDocument document;
    document.documentLayout()->setPaintDevice(&paper);
    document.setDocumentMargin(0);
    document.setPageSize(body);
    const QList<MapRoom> rooms = fillDocument(document, report, voice);

    QPainter painter(&paper);
    for (int page = 0; page < document.pageCount(); ++page) {
        if (page > 0)
            paper.newPage();
        painter.save();
        painter.translate(0, -page * body.height());
        const QRectF shown(QPointF(0, page * body.height()), body);
        document.drawContents(&painter, shown);
        for (const MapRoom &room : rooms)
            paintPlan(painter, room, shown, voice);
        painter.restore();

        QFont small = document.defaultFont();
        small.setPointSizeF(8);
        painter.setFont(small);
        painter.setPen(softColor);
        painter.drawText(footer, Qt::AlignBottom,
                         painter.fontMetrics().elidedText(report.title.in(voice), Qt::ElideRight,
                                                          paper.width() * 3 / 4));
        painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight,
                         Tr::tr("Page %1 of %2").arg(page + 1).arg(document.pageCount()).in(voice));
    }
    painter.end();
    return buffer.data();
}

} // namespace rackside
