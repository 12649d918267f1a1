#include "ui/help/manual_view.h"

#include "ui/common/widgets.h"

#include <QDesktopServices>
#include <QEvent>
#include <QFile>
#include <QImageReader>
#include <QRegularExpression>
#include <QTextTable>

namespace rackside::ui {
namespace {

// As GitHub makes one of a heading.
QString anchorOf(const QString &heading)
{
    static const QRegularExpression others(R"([^\p{L}\p{N} _-])");
    return heading.toLower().remove(others).replace(' ', '-');
}

QString pathOf(const QUrl &url)
{
    return ':' + url.path();
}

// Qt would show the backslash that a table needs before a bar in code.
QString readPage(const QUrl &url)
{
    QFile page(pathOf(url));
    return page.open(QIODevice::ReadOnly) ? QString::fromUtf8(page.readAll()).replace("\\|", "|")
                                          : QString();
}

// In the order of the contents.
QList<QUrl> allPages()
{
    static const QRegularExpression link(R"(\| \[.+?\]\((.+?\.md)\))");
    QList<QUrl> pages{ManualView::urlOf("README.md")};
    for (const QRegularExpressionMatch &match : link.globalMatch(readPage(pages.first())))
        pages.append(ManualView::urlOf(match.captured(1)));
    return pages;
}

void dressBlock(const QTextBlock &block, int line)
{
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
        format.setTopMargin(block.position() > 0 ? 1.5 * line : 0);
        format.setBottomMargin(line / 2.0);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOf(block.text())});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        format.setLeftMargin(line);
        format.setNonBreakableLines(false);
    }
    cursor.setBlockFormat(format);
}

void dressTable(QTextTable &table, const QPalette &palette)
{
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setCellPadding(spacing::small + 1);
    format.setTopMargin(spacing::medium);
    format.setBottomMargin(spacing::medium);
    table.setFormat(format);
    // Qt 6.8 draws only the lines that a cell itself has.
    for (int index = 0; index < table.rows() * table.columns(); ++index) {
        QTextTableCell cell = table.cellAt(index / table.columns(), index % table.columns());
        QTextTableCellFormat lines = cell.format().toTableCellFormat();
        lines.setBorder(1);
        lines.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        lines.setBorderBrush(palette.mid());
        cell.setFormat(lines);
    }
}

} // namespace

ManualView::ManualView()
{
    setObjectName("manualPage");
    setAccessibleName(tr("Manual"));
    setFont(scaledFont(font(), 1.1));
    setOpenLinks(false);
    document()->setDocumentMargin(spacing::large);
    connect(this, &QTextBrowser::sourceChanged, this, &ManualView::dress);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl &link) {
        if (const QUrl url = source().resolved(link); url.scheme() == "qrc")
            setSource(url);
        else
            QDesktopServices::openUrl(url);
    });
}

QUrl ManualView::urlOf(const QString &page)
{
    return {"qrc:/docs/" + page};
}

QUrl ManualView::nextPageWith(const QString &words) const
{
    const QList<QUrl> pages = allPages();
    const qsizetype present = pages.indexOf(source().adjusted(QUrl::RemoveFragment));
    for (qsizetype step = 1; step <= pages.size(); ++step) {
        const QUrl &page = pages[(present + step) % pages.size()];
        QTextDocument text;
        text.setMarkdown(readPage(page));
        if (!text.find(words).isNull())
            return page;
    }
    return {};
}

// The anchors are there only once the page is dressed.
void ManualView::doSetSource(const QUrl &url, QTextDocument::ResourceType /*type*/)
{
    QTextBrowser::doSetSource(url, QTextDocument::MarkdownResource);
    if (url.hasFragment())
        scrollToAnchor(url.fragment());
}

QVariant ManualView::loadResource(int type, const QUrl &url)
{
    if (type == QTextDocument::MarkdownResource)
        return readPage(url);
    if (type != QTextDocument::ImageResource || !url.hasQuery())
        return QTextBrowser::loadResource(type, url);
    // Qt's own scaling of a picture drops pixels, and small print with them.
    return QImage(pathOf(source().resolved(url)))
        .scaledToWidth(url.query().toInt(), Qt::SmoothTransformation);
}

void ManualView::resizeEvent(QResizeEvent *event)
{
    QTextBrowser::resizeEvent(event);
    dressPieces();
}

void ManualView::changeEvent(QEvent *event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        dress();
}

// Qt's Markdown has no anchors, and leaves pictures at their full size.
void ManualView::dress()
{
    QTextCursor whole(document());
    whole.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        dressBlock(block, fontMetrics().height());
    for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
        if (auto *table = qobject_cast<QTextTable *>(frame))
            dressTable(*table, palette());
    }
    dressPieces();
    whole.endEditBlock();
}

// Pictures are as wide as the page at most, in steps so that few sizes are ever made.
void ManualView::dressPieces()
{
    constexpr int step = 80;
    const int room = std::max(step, (width() - 4 * spacing::large) / step * step);
    QList<std::pair<QTextCursor, QTextCharFormat>> changes;
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        for (auto piece = block.begin(); !piece.atEnd(); ++piece) {
            const QTextFragment fragment = piece.fragment();
            QTextCharFormat format = fragment.charFormat();
            if (format.isImageFormat()) {
                QTextImageFormat picture = format.toImageFormat();
                const QString name = picture.name().section('?', 0, 0);
                const int full =
                    QImageReader(pathOf(source().resolved(name)), "png").size().width();
                picture.setWidth(std::min(full, room));
                picture.setName(name + '?'
                                + QString::number(qRound(picture.width() * devicePixelRatio())));
                format = picture;
            } else if (!format.anchorHref().isEmpty()) {
                format.setForeground(palette().link());
            }
            QTextCursor cursor(document());
            cursor.setPosition(fragment.position());
            cursor.setPosition(fragment.position() + fragment.length(), QTextCursor::KeepAnchor);
            if (format != fragment.charFormat())
                changes.append({cursor, format});
        }
    }
    for (auto &[cursor, format] : changes)
        cursor.setCharFormat(format);
}

} // namespace rackside::ui
