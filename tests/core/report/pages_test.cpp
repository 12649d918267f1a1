#include "core/report/report_content.h"
#include "tests/core/report/pdf_text.h"

#include <QRegularExpression>

namespace rackside::test {

class PagesTest : public QObject
{
    Q_OBJECT

    static QStringList pagesOf(const Report &report)
    {
        return pagesOfPdf(renderPdf(report, Voice::english()));
    }
    static Report::Section table(const QString &heading, int groups, int rowsInEach)
    {
        Report::Section section{
            .heading = heading, .columns = {{"Left", 50}, {"Right", 50}}, .isGrouped = true};
        for (int row = 0; row < groups * rowsInEach; ++row)
            section.rows.append({QString("group%1").arg(row / rowsInEach),
                                 QString("row%1").arg(row), QString("value")});
        return section;
    }

private Q_SLOTS:
    void init() { REQUIRE_PROGRAMS("pdftotext"); }

    // The first table grows until the page break has passed every place in the others.
    void noHeadingOrRowIsLeftAloneAtAPageBreak()
    {
        const QRegularExpression start(
            R"(^\w+ (\(continued\) )?Left Right group\d+ row\d+ value (group\d+ )?row\d+ )");
        const QRegularExpression end(R"(value (group\d+ )?row\d+ value Handover report Page)");
        for (int rows = 2; rows < 60; ++rows) {
            const QStringList pages = pagesOf(
                {{}, {table("First", 1, rows), table("Second", 2, 20), table("Third", 9, 1)}});
            QVERIFY(pages.size() >= 3);
            for (const QString &page : pages.mid(1))
                QVERIFY2(page.contains(start) && page.contains(end), qPrintable(page));
            QCOMPARE(pages.join(' ').count("value"), rows + 49);
        }
    }

    void aTableThatGoesOnHasItsHeadsAgain()
    {
        const QStringList pages = pagesOf({{}, {table("Long", 1, 70)}});
        QCOMPARE(pages.size(), 3);
        QVERIFY2(pages[2].startsWith("Long (continued) Left Right group0 row"),
                 qPrintable(pages[2]));
    }

    void aCellOrANoteTallerThanAPageLosesNoLine()
    {
        const QString lines = QString("line\n").repeated(200);
        const QStringList pages = pagesOf(
            {{}, {{"Tall", {}, {{"Only", 100}}, {{Report::Cell(lines)}}}, {"Notes", lines}}});
        QCOMPARE(pages.join(' ').count("line"), 400);
        QVERIFY(pages.last().startsWith("Notes (continued) line line"));
    }

    void theFirstPageKeepsItsSignaturesHoweverMuchIsWrong()
    {
        const QString name = QString("Festival Hall ").repeated(14);
        const QStringList pages =
            pagesOf({{name, "Today", Phrase("Bad"), Phrases{"The worst"} + Phrases(100, name),
                      table("Equipment", 1, 5)}});
        QCOMPARE(pages.size(), 1);
        VERIFY_HOLDS(pages[0], name + "Today Bad", "The worst", "row4",
                     "Handed over by Name Date Signature Accepted by Name Date Signature");
    }
};

RACKSIDE_TEST(PagesTest)

} // namespace rackside::test

#include "pages_test.moc"
