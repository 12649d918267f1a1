#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace rackside::test {

class EdidCommandsTest : public QObject
{
    Q_OBJECT

    static ProgramRun run(const QStringList &words)
    {
        return runCtl(QStringList{"edid", "--json"} + words);
    }

    QTemporaryDir m_folder;
    const QString m_out = m_folder.filePath("out.bin");

private Q_SLOTS:
    void showGivesTheDocumentedKeys()
    {
        REQUIRE_SHARED_FOLDER();
        const QJsonObject shown = run({"show", sharedPath("edid/vtrix-example.bin")}).json();
        QCOMPARE(shown["manufacturer"], "SKW");
        QCOMPARE(shown["name"], "Skyworth UHD");
        QCOMPARE(shown["blocks"], 2);
        QCOMPARE(shown["bad_checksums"], QJsonArray());
        QCOMPARE(
            shown["preferred"],
            QJsonObject(
                {{"width", 1280}, {"height", 720}, {"refresh_hz", 60}, {"interlaced", false}}));
        QCOMPARE(shown["vics"], QJsonArray({4, 16, 31, 5, 19, 20, 1, 2, 17, 6, 21}));
        QCOMPARE(shown["max_tmds_mhz"], 300);
        QCOMPARE(shown["warnings"], QJsonArray());
    }

    void convertRepairsOnlyWhenAsked()
    {
        REQUIRE_SHARED_FOLDER();
        const QString broken = sharedPath("edid/forms/real-eeditz-1080p.dat");
        QCOMPARE(run({"convert", broken, m_out}).json().value("bad_checksums"), QJsonArray{1});
        QCOMPARE(fileContent(m_out),
                 fileContent(sharedPath("edid/forms/expected/real-eeditz-1080p.dat.bin")));
        QCOMPARE(run({"convert", broken, m_out, "--repair"}).json().value("bad_checksums"),
                 QJsonArray());

        const QString two = sharedPath("edid/forms/made-ioreg-two-displays.txt");
        QVERIFY(run({"show", two}).errors.contains("several EDIDs"));
        QCOMPARE(run({"convert", two, m_out, "--index", "2"}).exitCode, 0);
        QCOMPARE(fileContent(m_out),
                 fileContent(sharedPath("edid/forms/expected/made-ioreg-two-displays.txt.1.bin")));

        QVERIFY(!run({"fit", sharedPath("edid/forms/made-cru-384.dat"), m_out})
                     .json()["lost"]
                     .toArray()
                     .isEmpty());
        QCOMPARE(fileContent(m_out).size(), 256);
    }

    void customPrefersTheModeOrRefusesIt()
    {
        REQUIRE_PROGRAMS("edid-decode");
        const QJsonObject made = run({"custom", "3456x1152@60", m_out, "--audio", "5.1", "--name",
                                      "Stage wall", "--timing", "8,32,40,3,8,6,+,-"})
                                     .json();
        QCOMPARE(made["summary"], "3456x1152 at 60 Hz, 5.1 audio");
        QCOMPARE(made["name"], "Stage wall");
        QCOMPARE(made["clock_mhz"], 248.02);
        QCOMPARE(made["link"], "HDMI 1.4");
        QCOMPARE(run({"custom", "7680x4320@60", m_out}).exitCode, 2);
        QCOMPARE(runProgram("edid-decode", {"-c", m_out}).exitCode, 0);
        QCOMPARE(run({"custom", "5760x1080", m_out}).json().value("mode")["width"], 5760);
    }

    void makesEditsComparesAndCombines()
    {
        const QString large = m_folder.filePath("large.txt");
        const QString small = m_folder.filePath("small.bin");
        QCOMPARE(run({"standard", "4k60-7.1", large}).exitCode, 0);
        QVERIFY(fileContent(large).startsWith("00 FF FF"));
        QCOMPARE(run({"edit", large, small, "--cap", "1920x1080", "--preferred", "1280x720@50",
                      "--audio", "none"})
                     .json()["summary"],
                 "1280x720 at 50 Hz (up to 1920x1080 at 60 Hz), no audio");
        QCOMPARE(run({"compare", large, small}).json()["identical"], false);
        QCOMPARE(run({"common", m_out, large, small}).json()["summary"],
                 "1920x1080 at 60 Hz, no audio");
        QCOMPARE(run({"edit", large, small, "--preferred", "1920*1080i50"}).exitCode, 0);
        QCOMPARE(run({"edit", large, small, "--preferred", "1x1@1"}).exitCode, 2);
        QCOMPARE(run({"show", "/dev/null"}).exitCode, 2);
    }
};

RACKSIDE_TEST(EdidCommandsTest)

} // namespace rackside::test

#include "edid_test.moc"
