// racksidectl against a running rackside-sim, through the site file that it writes.
#include "app/kinds/kinds.h"
#include "core/site/site_file.h"
#include "tests/support/mishaps.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace rackside::test {

class SiteCommandsTest : public QObject
{
    Q_OBJECT

    QString reportText(const QString &site) const
    {
        const QString pdf = m_folder.filePath("report.pdf");
        const ProgramRun run = runCtl({"site", "report", site, pdf});
        return run.exitCode == 0
                   ? QString::fromUtf8(runProgram("pdftotext", {"-raw", pdf, "-"}).output)
                         .simplified()
                   : run.errors;
    }

    QTemporaryDir m_folder;
    QString m_site = m_folder.filePath("Bühne 舞台.rackside");
    QProcess m_sim;
    QByteArray m_said;

private Q_SLOTS:
    void initTestCase()
    {
        startOwnProgram(m_sim, "rackside-sim", {"--site", m_site});
        VERIFY_SOON((m_said += m_sim.readAllStandardOutput()).endsWith("\nready\n"));
    }
    void cleanupTestCase()
    {
        interrupt(m_sim, SIGTERM);
        VERIFY_SOON(m_sim.state() == QProcess::NotRunning);
        QCOMPARE(m_sim.exitCode(), 0);
    }

    void theSimulatorSaysWhereEachDeviceListens()
    {
        const SiteData site = SiteFile(m_site).load()->data;
        QVERIFY(site.devices.size() >= 5);
        for (const DeviceEntry &entry : site.devices)
            QVERIFY(m_said.contains(entry.address.toUtf8()));
    }

    void theSimulatorNamesAPathThatItCannotWriteLetterForLetter()
    {
        const ProgramRun run =
            runProgram(ownProgram("rackside-sim"), {"--site", m_site + "/below"});
        QCOMPARE(run.exitCode, 2);
        QVERIFY2(run.errors.contains("Bühne 舞台.rackside"), qPrintable(run.errors));
    }

    void runsAndChecksAScene()
    {
        QCOMPARE(runCtl({"scene", "list", m_site, "--json"}).json().value("scenes"),
                 QJsonArray({"Walk-in", "Keynote", "Video", "Close of day"}));
        QCOMPARE(runCtl({"scene", "check", m_site, "Keynote"}).exitCode, 1);
        const ProgramRun run = runCtl({"scene", "run", m_site, "keynote", "--json"});
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        QCOMPARE(run.json()["steps"][0]["outcome"], "done");
        QCOMPARE(runCtl({"--site", m_site, "-d", "Stage wall", "wall", "status", "--json"})
                     .json()["brightness"],
                 179);
        const ProgramRun check = runCtl({"--site", m_site, "scene", "check", "Keynote"});
        QVERIFY2(check.exitCode == 0 && check.output.contains("Cannot be read"), check.output);
    }

    void badSitesAndNamesEndWithStatusTwo()
    {
        const QString damaged = m_folder.filePath("damaged.rackside");
        VERIFY_OK(writeFile(damaged, fileContent(m_site).left(200)));
        const QList<QStringList> lines{
            {"scene", "run", m_site, "Encore"},
            {"scene", "list", damaged},
            {"scene", "run", m_site},
            {"site", "report", m_site, m_site},
            {"site", "report", m_site, m_folder.filePath("no/such.pdf")}};
        for (const QStringList &words : lines)
            QCOMPARE(runCtl(words).exitCode, 2);
    }

    void theReportHoldsTheWholeRigAndUsersTextAsText()
    {
        REQUIRE_PROGRAMS("pdftotext");
        SiteData site = SiteFile(m_site).load()->data;
        site.name = "<b>Hall</b> & %1";
        site.notes = "Key: <img src=x>\nSecond line";
        site.devices.append({"dead", mctrl::kindKey, "<i>Dead</i>", "/dev/no-such-port"});
        const QString path = m_folder.filePath("odd.rackside");
        VERIFY_OK(SiteFile(path).overwrite(site));
        const QString text = reportText(path);
        for (const char *words :
             {"<b>Hall</b> & %1", "<img src=x> Second line", "<i>Dead</i>", "No answer",
              "MCTRL660 Pro", "4.6.1.0", "3 Projector left Not confirmed", "Projector L: 1920x1200",
              "No EDID was read", "Cabinet 4: Hot", "Cabinet 5: Missing", "No signal", "Keynote F2",
              "Page 1 of", "1/4 67.5 °C", "The wall has 1536 × 768 pixels."})
            QVERIFY2(text.contains(words), qPrintable(words + (" is not in " + text)));
    }
};

RACKSIDE_TEST(SiteCommandsTest)

} // namespace rackside::test

#include "site_test.moc"
