#include "app/demo/demo_site.h"
#include "core/site/site_file.h"
#include "tests/ui/shell/panel.h"
#include "ui/common/prompts.h"
#include "ui/shell/site_files.h"
#include "ui/shell/traffic_model.h"

#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QDropEvent>
#include <QFileDialog>
#include <QFocusFrame>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStandardPaths>
#include <QTableView>

namespace rackside::test {

class WindowTest : public QObject
{
    Q_OBJECT

    // A start of the real program, with its data in this folder and no real USB.
    struct Start
    {
        explicit Start(const QTemporaryDir &folder)
            : rack(site, demoKinds(noRig), {&log}), desk(rack),
              workspace(desk, folder.path(), ui::Workspace::Kind::Own), window(workspace, allTabs())
        {
            window.siteFiles().openLast();
            showWindow(window);
        }
        bool hasOpen(const QString &name) const
        {
            return window.windowTitle().startsWith(name + " – ");
        }

        sim::Rig noRig;
        TrafficLog log;
        Site site;
        Rack rack;
        Desk desk;
        ui::Workspace workspace;
        ui::MainWindow window;
    };

private Q_SLOTS:
    void hasExactlyFourTabsAndMarksTheDemo()
    {
        Panel panel;
        QStringList titles;
        for (int tab = 0; tab < panel.tabs().count(); ++tab)
            titles.append(panel.tabs().tabText(tab));
        QCOMPARE(titles, QStringList({"Extenders", "Matrix", "Case LCD", "LED wall"}));
        QVERIFY(panel.window.windowTitle().contains("DEMO"));
        QVERIFY(!panel.window.findChild<QAction *>("saveSiteAs")->isEnabled());
        VERIFY_SOON(visibleText(panel.window).contains("Devices connected: 7 of 10"));
        VERIFY_SOON(panel.tabs().tabToolTip(3).contains("Foyer wall: Missing on port"));
    }

    void theFirstWindowFitsASmallScreenAndItsFocusAndListCanBeSeen()
    {
        const DemoRoom room({"wall"});
        QScreen *small = QGuiApplication::screens().last();
        for (const int run : {1, 2}) {
            ui::MainWindow window(*room.workspace, allTabs());
            window.setScreen(small);
            window.move(small->geometry().topLeft());
            window.show();
            QVERIFY(QTest::qWaitForWindowActive(&window));
            QVERIFY(window.width() <= 960 && window.height() < 510 - 20);

            find<QTabWidget>(window, "tabs")->setCurrentIndex(3);
            QWidget *normal = find(window, "normal");
            VERIFY_SOON(normal->isEnabled() && normal->visibleRegion() == normal->rect());
            normal->setFocus();
            QCOMPARE(window.findChild<QFocusFrame *>()->widget(), normal);

            QSplitterHandle *handle = find<QSplitter>(window, "listSplitter")->handle(1);
            QCOMPARE(find(window, "devices")->width() > 250, run == 2);
            QTest::mousePress(handle, Qt::LeftButton, {}, {2, 50});
            QTest::mouseMove(handle, {202, 50});
            QTest::mouseRelease(handle, Qt::LeftButton, {}, {2, 50});
        }
    }

    void devicesAndTheirNamesAreRememberedBetweenRuns()
    {
        const QTemporaryDir folder;
        {
            Start first(folder);
            VERIFY_SOON(first.hasOpen("default"));
            QTest::keyClick(&first.window, Qt::Key_2, Qt::ControlModifier);
            screenshot(first.window, "empty");
            click(first.window, "addFirst");
            type(openDialog(), "name", "<b>Stage</b> & side");
            type(openDialog(), "address", "/dev/no-such-port");
            click(openDialog(), "accept");
            VERIFY_SOON(
                visibleText(first.window).contains("There is no serial port /dev/no-such-port"));
            screenshot(first.window, "missing-port");
            for (const QLabel *label : first.window.findChildren<QLabel *>())
                QVERIFY(!label->isVisible() || label->textFormat() == Qt::PlainText);
        }
        const Start second(folder);
        VERIFY_SOON(second.site.devices().size() == 1);
        QCOMPARE(second.site.devices().first().name, "<b>Stage</b> & side");
    }

    void fileDialogsStartAtTheSiteOrTheLastChoiceAndNeverInTheWorkingFolder()
    {
        const QTemporaryDir data;
        const QTemporaryDir venue;
        const QTemporaryDir pictures;
        Start start(data);
        const auto shownFolder = [] {
            return dynamic_cast<QFileDialog &>(openDialog()).directory();
        };
        const auto saveAnyFile = [&start] {
            ui::chooseFileToSave(&start.window, {}, {}, "card.png", [](const QString &) {});
        };
        VERIFY_SOON(start.hasOpen("default"));
        start.window.findChild<QAction *>("newSite")->trigger();
        const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
        QCOMPARE(shownFolder(), documents.exists() ? documents : QDir::home());
        openDialog().reject();

        VERIFY_OK(SiteFile(venue.filePath("hall.rackside")).overwrite({}));
        start.window.siteFiles().open(venue.filePath("hall.rackside"));
        VERIFY_SOON(start.workspace.settings().value("recentSites").toStringList().size() == 2);
        for (const QString &expected : {venue.path(), pictures.path()}) {
            saveAnyFile();
            QCOMPARE(shownFolder(), QDir(expected));
            chooseFile(pictures.filePath("card.png"));
        }
        start.window.findChild<QAction *>("saveSiteAs")->trigger();
        QCOMPARE(shownFolder(), QDir(venue.path()));
    }

    void newSaveAsRecentAndDropAllOpenSites()
    {
        const QTemporaryDir folder;
        Start start(folder);
        VERIFY_SOON(start.hasOpen("default"));
        start.window.findChild<QAction *>("newSite")->trigger();
        chooseFile(folder.filePath("hall"));
        VERIFY_SOON(start.hasOpen("hall"));
        start.site.describe("Hall", "A note");
        start.window.findChild<QAction *>("saveSiteAs")->trigger();
        chooseFile(folder.filePath("copy.rackside"));
        VERIFY_SOON(start.hasOpen("copy"));

        auto *recent = start.window.findChild<QMenu *>("recentSites");
        VERIFY_SOON((Q_EMIT recent->aboutToShow(), recent->actions().size() == 3));
        recent->actions().last()->trigger();
        VERIFY_SOON(start.hasOpen("default") && start.site.data().notes.isEmpty());

        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder.filePath("copy.rackside"))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&start.window, &enter);
        QApplication::sendEvent(&start.window, &drop);
        VERIFY_SOON(start.site.data().notes == "A note");
    }

    void aDamagedSiteIsExplainedAndTheKeptVersionOffered()
    {
        const QTemporaryDir folder;
        VERIFY_OK(writeFile(folder.filePath("default.rackside"), "{\n\"format\": 1,,"));
        VERIFY_OK(writeFile(folder.filePath("default.rackside.bak"), serializeSite({"Kept"})));
        Start start(folder);
        VERIFY_SOON(visibleText(start.window).contains("damaged at line 2"));
        find(*find(start.window, "openBanner"), "offer");
        screenshot(start.window, "damaged-site");
        click(*find(start.window, "openBanner"), "offer");
        VERIFY_SOON(start.site.data().name == "Kept"
                    && !visibleText(start.window).contains("nothing is saved"));
    }

    void aSecondInstanceSaysSoAndAsksBeforeLosingChanges()
    {
        const QTemporaryDir folder;
        const Start first(folder);
        VERIFY_SOON(first.hasOpen("default"));
        Start second(folder);
        VERIFY_SOON(visibleText(second.window).contains("open in another Rackside"));
        second.site.describe("Unsaved", {});
        QVERIFY(!second.window.close());
        QVERIFY(visibleText(openDialog()).contains("will be lost"));
    }

    void anotherComputersLockCanBeTakenOver_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("another name") << "foh-laptop";
        if (!QSysInfo::machineUniqueId().isEmpty())
            QTest::newRow("this computer's name") << QSysInfo::machineHostName();
    }

    void anotherComputersLockCanBeTakenOver()
    {
        QFETCH(QString, name);
        const QString notice = "on the computer \"" + name + '"';
        const QTemporaryDir folder;
        const QString path = folder.filePath("default.rackside");
        VERIFY_OK(writeFile(path, serializeSite({"Hall"})));
        VERIFY_OK(writeFile(path + ".lock", "4242\nrackside\n" + name.toUtf8() + "\n0123abcd\n\n"));
        Start start(folder);
        VERIFY_SOON(visibleText(start.window).contains(notice));
        start.site.describe("Ours", {});
        click(*find(start.window, "saveBanner"), "offer");
        click(openDialog(), "accept");
        VERIFY_SOON(fileContent(path).contains("Ours")
                    && !visibleText(start.window).contains(notice));
    }

    void theChosenLanguageHoldsFromTheNextStart()
    {
        const QTemporaryDir folder;
        Start{folder}.window.findChild<QAction *>("language-de")->trigger();
        ui::applyPreferences(folder.path(), {});
        const QString said = visibleText(Start(folder).window);
        ui::applyPreferences(folder.path(), "en");
        QVERIFY2(said.contains("Gerät"), qPrintable(said));
    }

    void theTrafficDockFiltersPausesCopiesAndExports()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"wall"});
        QTest::keyClick(&panel.window, Qt::Key_T, Qt::ControlModifier);
        QTest::keyClick(&panel.window, Qt::Key_4, Qt::ControlModifier);
        const QAbstractItemModel &rows = *find<QTableView>(panel.window, "trafficTable")->model();
        click(panel.window, "blackout");
        type(panel.window, "filter", "write blackout");
        VERIFY_SOON(rows.rowCount() == 1);
        QCOMPARE(rows.index(0, 1).data().toString(), "Stage wall");
        QVERIFY(
            rows.index(0, 4).data().toString().contains("01 FF FF FF 01 00 00 01 00 02 01 00 FF"));

        click(panel.window, "pause");
        panel.log.add({"Stage wall", Direction::Sent, "Write blackout, again", "x"});
        QTest::qWait(200);
        click(panel.window, "copy");
        QCOMPARE(QApplication::clipboard()->text().count('\n'), 1);
        click(panel.window, "pause");
        QCOMPARE(rows.rowCount(), 2);
        click(panel.window, "export");
        chooseFile(panel.folder.filePath("traffic.txt"));
        VERIFY_SOON(fileContent(panel.folder.filePath("traffic.txt")).count('\n') == 2);

        type(panel.window, "filter", "");
        click(panel.window, "routine");
        screenshot(panel.window, "traffic");
        for (int count = 0; count < 30000; ++count)
            panel.log.add({"Flood", Direction::Received, "Noise", "x"});
        VERIFY_SOON(rows.rowCount() == ui::TrafficModel::maxRows);
    }
};

RACKSIDE_TEST(WindowTest)

} // namespace rackside::test

#include "window_test.moc"
