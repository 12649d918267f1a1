#include "core/mctrl/health.h"
#include "core/vtrix/client.h"
#include "tests/support/device_state.h"
#include "tests/support/programs.h"
#include "tests/ui/shell/panel.h"
#include "ui/matrix/routing_model.h"
#include "ui/watch/problem_dock.h"

#include <QComboBox>
#include <QSignalSpy>
#include <QTableView>

namespace rackside::test {

class WatchTest : public QObject
{
    Q_OBJECT

    static void waitForTheFoyer(const Panel &panel)
    {
        VERIFY_SOON(visibleText(panel.window).contains("Foyer wall: Missing on port"));
        VERIFY_SOON(find(panel.window, "problemCount")->property("text") == "Problems: 3");
    }

private Q_SLOTS:
    void theListLeadsToThePlaceAndANewSeriousProblemIsAnnouncedOnce()
    {
        Panel panel;
        const QSignalSpy notices(panel.window.findChild<ui::ProblemDock *>(),
                                 &ui::ProblemDock::notified);
        waitForTheFoyer(panel);
        VERIFY_SOON(notices.size() == 1);
        QVERIFY(notices[0][0].toString().contains("Missing")
                && !notices[0][0].toString().contains("Hot"));
        QVERIFY(!QApplication::activeModalWidget() && panel.window.isActiveWindow());

        click(panel.window, "problemCount");
        auto *table = find<QTableView>(panel.window, "problemTable");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, {5, 5});
        QCOMPARE(panel.tabs().currentIndex(), 3);
        QCOMPARE(find<QAbstractItemView>(panel.window, "devices")->currentIndex().data(),
                 "Foyer wall");
        screenshot(panel.window, "problems");
        click(panel.window, "acknowledge");
        VERIFY_SOON(!visibleText(panel.window).contains("Foyer wall: Missing"));
        QCOMPARE(table->selectionModel()->selectedRows().first().row(), 2);
    }

    void theJournalFiltersAndExportsAndTheSupportFileHoldsIt()
    {
        Panel panel;
        waitForTheFoyer(panel);
        QTest::keyClick(&panel.window, Qt::Key_J, Qt::ControlModifier);
        panel.tabs().setCurrentIndex(3);
        click(panel.window, "blackout");
        const QAbstractItemModel &rows = *find<QTableView>(panel.window, "journalTable")->model();
        VERIFY_SOON(rows.rowCount() == 4);
        screenshot(panel.window, "journal");
        type(panel.window, "journalFilter", "Window blackout");
        VERIFY_SOON(rows.rowCount() == 1);
        click(panel.window, "exportJournal");
        chooseFile(panel.folder.filePath("journal.csv"));
        VERIFY_SOON(fileContent(panel.folder.filePath("journal.csv")).count('\n') == 2);

        panel.trigger("supportFile");
        const QString archive = panel.folder.filePath("support.zip");
        chooseFile(archive);
        VERIFY_SOON(visibleText(panel.window).contains("support.zip holds"));
        REQUIRE_PROGRAMS("unzip");
        const std::pair<const char *, const char *> parts[] = {{"version.txt", RACKSIDE_VERSION},
                                                               {"site.rackside", "Keynote"},
                                                               {"problems.json", "Hot on port"},
                                                               {"journal.csv", "blackout"},
                                                               {"traffic.txt", "Write blackout"}};
        for (const auto &[name, words] : parts) {
            const ProgramRun run = runProgram("unzip", {"-p", archive, name});
            QVERIFY2(run.exitCode == 0 && run.output.contains(words), name);
        }
    }

    void aCabinetsHistoryIsPlotted()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"wall"});
        VERIFY_SOON(panel.rack->client<mctrl::Client>("wall")->state().cabinetsCounted);
        const QString series = mctrl::celsiusSeries({{*mctrl::Port::fromNumber(2), 1}});
        for (int minute = 0; minute < 50; ++minute) {
            panel.workspace->watch().journal().add(
                Sample{"wall", series, QDateTime::currentDateTime().addSecs(60LL * (minute - 55)),
                       20.0 + minute});
        }
        panel.tabs().setCurrentIndex(3);
        click(panel.window, "history");
        QWidget &history = *find(panel.window, "healthHistory");
        VERIFY_SOON(find(history, "volts")->accessibleDescription().startsWith("Last "));
        find<QComboBox>(history, "cabinet")->setCurrentText("Port 2, cabinet 1");
        VERIFY_SOON(find(history, "celsius")
                        ->accessibleDescription()
                        .endsWith("lowest 20.0 °C, highest 69.0 °C"));
        screenshot(history, "history");
    }

    void aRememberedRouteSaysSoWithItsTime()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"matrix"});
        VERIFY_SOON(panel.allConnected());
        clientOf<vtrix::Client>(*panel.rack, "matrix")
            ->remind({}, *vtrix::Input::fromNumber(3), QDateTime({2020, 5, 17}, {22, 30}));
        panel.tabs().setCurrentIndex(1);
        VERIFY_SOON(visibleText(panel.window).contains("was last known then"));
        const QModelIndex name = find<QTableView>(panel.window, "grid")->model()->index(1, 0);
        QCOMPARE(name.data(ui::RoutingModel::CaptionRole), "Playback B (May 2020)");
        QVERIFY(name.data(Qt::ToolTipRole).toString().contains("2020-05-17 22:30"));
        screenshot(panel.window, "remembered");
    }
};

RACKSIDE_TEST(WatchTest)

} // namespace rackside::test

#include "watch_test.moc"
