#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QImage>
#include <QTemporaryDir>

namespace rackside::test {

class CardCommandsTest : public QObject
{
    Q_OBJECT

    QImage draw(const QString &name, const QString &size, const QStringList &more = {}) const
    {
        QFile::remove(m_out);
        runCtl(QStringList{"card", "draw", name, size, m_out} + more);
        return QImage(m_out);
    }
    static QRgb at(const QImage &card, int x, int y) { return card.pixel(x, y) & RGB_MASK; }

    QTemporaryDir m_folder;
    const QString m_out = m_folder.filePath("card.png");

private Q_SLOTS:
    void theGridHasABorderOfOnePixel()
    {
        const QImage grid = draw("grid", "1001x333");
        QCOMPARE(grid.size(), QSize(1001, 333));
        for (int x = 0; x < grid.width(); ++x)
            QCOMPARE(at(grid, x, 0) & at(grid, x, 332), 0xFFFFFFU);
        for (int y = 0; y < grid.height(); ++y)
            QCOMPARE(at(grid, 0, y) & at(grid, 1000, y), 0xFFFFFFU);
        QCOMPARE(at(grid, 1, 1) | at(grid, 999, 331), 0U);
        QVERIFY(draw("grid", "1001x333", {"--label", "Stage left"}) != grid);
        QCOMPARE(draw("grid", "1x1").size(), QSize(1, 1));
    }

    void levelsAreExact()
    {
        const QImage bars = draw("bars", "800x300");
        QCOMPARE(at(bars, 100, 0), 0xFFFF00U);
        QCOMPARE(at(bars, 599, 299), 0xBF0000U);
        const QImage greys = draw("greys", "256x300");
        const QImage chequer = draw("chequer", "256x300");
        for (int x = 0; x < 256; ++x) {
            QCOMPARE(qGreen(greys.pixel(x, 0)), x / 16 * 17);
            QCOMPARE(qGreen(greys.pixel(x, 299)), x);
            QCOMPARE(at(chequer, x, 0), x % 2 == 0 ? 0xFFFFFFU : 0U);
            QCOMPARE(at(chequer, x, 0) ^ at(chequer, x, 299), 0xFFFFFFU);
        }
        QCOMPARE(at(draw("motion", "800x300"), 105, 20), 0xFFFFFFU);
    }

    void refusesTheNameOfABugReport()
    {
        REQUIRE_SHARED_FOLDER();
        const QString path =
            m_folder.filePath(fileContent(sharedPath("cases/mixed/card-name.txt")).trimmed());
        QVERIFY(runCtl({"card", "draw", "grid", "64x64", path}).errors.contains("only as PNG"));
        QVERIFY(!QFile::exists(path));
    }

    void badInputNamesItsCause()
    {
        for (const auto &[name, size, out, cause] :
             {std::tuple("plaid", "64x64", m_out, "grid, bars"),
              {"grid", "large", m_out, "1920x1080"},
              {"grid", "64x64", m_folder.filePath("grid.JPEG"), "only as PNG"},
              {"grid", "0x64", m_out, "16384"},
              {"grid", "16384x16384", m_out, "in all"},
              {"grid", "64x64", m_folder.filePath("missing/card.png"), "does not exist"}}) {
            const ProgramRun run = runCtl({"card", "draw", name, size, out});
            QVERIFY2(run.exitCode == 2 && run.errors.contains(cause), qPrintable(run.errors));
        }
    }
};

RACKSIDE_TEST(CardCommandsTest)

} // namespace rackside::test

#include "card_test.moc"
