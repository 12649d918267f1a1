#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/report/pages.h"
#include "core/report/report_content.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace rackside {
namespace {

void paintFooter(QPainter &painter, const QString &title, const QString &pageNumber)
{
    const QRectF footer(0, 0, paper::pageWidth, painter.device()->height());
    painter.setFont(paper::Lettering().font());
    painter.setPen(paper::softColor);
    painter.drawText(
        footer, Qt::AlignBottom,
        painter.fontMetrics().elidedText(title, Qt::ElideMiddle, qRound(footer.width() * 0.75)));
    painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight, pageNumber);
}

} // namespace

QByteArray renderPdf(const Report &report, const Voice &voice)
{
    const QString title =
        joined({Tr::tr("Handover report"), printable(report.cover.venue)}, " – ").in(voice);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(paper::dotsPerInch);
    writer.setPageLayout({QPageSize(QPageSize::A4),
                          QPageLayout::Portrait,
                          {18, 18, 18, 12},
                          QPageLayout::Millimeter});
    writer.setTitle(title);
    writer.setCreator("Rackside " RACKSIDE_VERSION);

    QList<paper::Strips> pages = paper::sectionPages(report.sections, voice);
    pages.prepend(paper::coverPage(report.cover, voice));
    QPainter painter(&writer);
    for (qsizetype index = 0; index < pages.size(); ++index) {
        if (index > 0)
            writer.newPage();
        paper::paintStrips(painter, pages[index]);
        paintFooter(painter, title,
                    Tr::tr("Page %1 of %2").arg(index + 1).arg(pages.size()).in(voice));
    }
    painter.end();
    return buffer.data();
}

} // namespace rackside
