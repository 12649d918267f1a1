// A show, run by key and mouse.
#include "core/tfvep/client.h"
#include "core/tfvep/video/recorder.h"
#include "tests/support/device_state.h"
#include "tests/ui/shell/panel.h"
#include "ui/common/device_list_model.h"
#include "ui/matrix/routing_model.h"
#include "ui/show/screen_list.h"
#include "ui/show/show_view.h"

#include <QComboBox>
#include <QTableView>
#include <QTreeView>

namespace rackside::test {

class ShowTest : public QObject
{
    Q_OBJECT

    struct Show : Panel
    {
        explicit Show(const QStringList &kinds = {}) : Panel(ui::Workspace::Kind::Demo, kinds)
        {
            VERIFY_SOON(allConnected() && presentValues(*rack)["wall"].size() == 3);
            click(window, "showButton");
        }
        CueList &cues() const { return workspace->watch().cues(); }
        sim::MctrlSimulator &wall() const { return *rig.simulator<sim::MctrlSimulator>("wall"); }
        void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
        {
            QTest::keyClick(window.focusWidget(), key, modifiers);
        }
    };
    static QModelIndex rowOf(const QAbstractItemView &list, const QString &name)
    {
        return list.model()->match(list.model()->index(0, 0), Qt::DisplayRole, name).value(0);
    }
    static void waitOutTheGuard() { QTest::qWait(int((CueList::doublePress + 50ms).count())); }

private Q_SLOTS:
    void goRunsOneCueForADoublePressAndOpensNothing()
    {
        Show show;
        QStringList ran;
        connect(show.desk.get(), &Desk::sceneBegan, this,
                [&ran](const Caller &caller) { ran.append(caller.origin.scene); });
        show.press(Qt::Key_Space);
        show.press(Qt::Key_Space);
        QCOMPARE(ran, QStringList{"Walk-in"});
        waitOutTheGuard();
        click(show.window, "go");
        VERIFY_SOON(show.cues().isActive(1) && !show.cues().lastRun(1).isUnderWay);
        QCOMPARE(find<QComboBox>(show.window, "scene")->currentText(), "Keynote");
        QVERIFY(QApplication::activeWindow() == &show.window
                && !show.window.findChild<QWidget *>("steps"));
        waitOutTheGuard();
        click(show.window, "back");
        QCOMPARE(ran, QStringList({"Walk-in", "Keynote", "Walk-in"}));
    }

    void aFailureShowsInItsCuesRow()
    {
        Show show;
        show.rack->setWanted("wall", false);
        show.press(Qt::Key_Space);
        const QModelIndex row = rowOf(*find<QListView>(show.window, "cues"), "Walk-in");
        VERIFY_SOON(row.data(Qt::AccessibleTextRole).toString().contains("steps failed"));
    }

    void cuesAreMovedAndChosenByKey()
    {
        Show show;
        auto *list = find<QListView>(show.window, "cues");
        list->setFocus();
        list->setCurrentIndex(rowOf(*list, "Walk-in"));
        show.press(Qt::Key_Down, Qt::ControlModifier);
        show.press(Qt::Key_Down, Qt::ControlModifier);
        QCOMPARE(scenesOf(show.site)[2].name, "Walk-in");
        show.press(Qt::Key_Return);
        QCOMPARE(show.cues().next(), 2);
        show.workspace->undoEdit();
        QVERIFY(scenesOf(show.site)[1].name == "Walk-in" && show.cues().next() == 1);
    }

    void lockRefusesAloudAndLetsSafeAndTickedCuesThrough()
    {
        Show show;
        const QRect go = find(show.window, "go")->geometry();
        click(show.window, "lockButton");
        for (const Qt::Key key : {Qt::Key_F2, Qt::Key_Space}) {
            show.window.findChild<ui::Banner *>("complaint")->clear();
            show.press(key);
            VERIFY_SOON(
                visibleText(show.window).contains("The panel is locked, so nothing was changed."));
        }
        QCOMPARE(find(show.window, "go")->geometry(), go);
        click(show.window, "safe");
        QTest::qWait(int((ui::HoldButton::holdTime + 100ms).count()));
        QCOMPARE(show.cues().current(), -1);
        QTest::mousePress(find(show.window, "safe"), Qt::LeftButton);
        VERIFY_SOON(show.cues().isActive(0));
        QTest::mouseRelease(find(show.window, "safe"), Qt::LeftButton);

        show.desk->setLocked(false);
        find<QCheckBox>(show.window, "cuesPassLock")->click();
        show.desk->setLocked(true);
        show.press(Qt::Key_Space);
        VERIFY_SOON(show.cues().isActive(1));
    }

    void lockAndThePlaceOutliveARestart()
    {
        const QTemporaryDir folder;
        const auto start = [&folder](const std::function<void(ui::Workspace &)> &use) {
            const DemoRoom room({"wall"});
            ui::Workspace workspace(*room.desk, folder.path(), ui::Workspace::Kind::Own);
            workspace.watch().open(folder.filePath("hall.rackside"));
            use(workspace);
        };
        start([](ui::Workspace &workspace) {
            VERIFY_OK(await(workspace.watch().cues().go({})));
            workspace.desk().setLocked(true);
        });
        start([](ui::Workspace &workspace) {
            QVERIFY(workspace.isLocked() && workspace.watch().cues().next() == 1);
            workspace.desk().setLocked(false);
        });
        start([](ui::Workspace &workspace) { QVERIFY(!workspace.isLocked()); });
    }

    void theChosenWallHasKeysAndItsRowACure()
    {
        Show show;
        auto *list = find<ui::ScreenList>(show.window, "screens");
        QVERIFY(list->viewport()->height() >= 12 * list->sizeHintForRow(0));
        show.press(Qt::Key_B, Qt::ControlModifier);
        VERIFY_SOON(visibleText(show.window).contains("Select a wall first"));
        const QPersistentModelIndex row = rowOf(*list, "Stage wall");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(row).center());
        show.press(Qt::Key_B, Qt::ControlModifier);
        VERIFY_SOON(!list->cureRect(row).isEmpty());
        QCOMPARE(show.wall().onEveryCabinet(mctrl::reg::blackout), mctrl::flagOn);
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->cureRect(row).center());
        VERIFY_SOON(show.wall().onEveryCabinet(mctrl::reg::blackout) == 0);

        VERIFY_OK(await(
            show.workspace->handle<Device>("wall").set({{"pattern", "red"}, {"brightness", 0}})));
        show.press(Qt::Key_B, Qt::ControlModifier | Qt::ShiftModifier);
        VERIFY_SOON(show.wall().onEveryCabinet(mctrl::reg::pattern) != int(mctrl::Pattern::Red));
        show.press(Qt::Key_4, Qt::ControlModifier);
        const QModelIndex listed = rowOf(*find<QListView>(show.window, "devices"), "Stage wall");
        VERIFY_SOON(listed.data(ui::DeviceListModel::VerdictRole) == "Dark: Brightness 0%");
        VERIFY_SOON(find(show.window, "normal")->accessibleDescription() == "Dark");
    }

    void theWallKeysReachOnlyTheSelectedRow()
    {
        Show show;
        auto *list = find<ui::ScreenList>(show.window, "screens");
        const auto select = [list](const QString &name) {
            list->setCurrentIndex(rowOf(*list, name));
        };
        select("Stage wall");
        show.workspace->chooseScreen("side-wall"); // As its tab does.
        QCOMPARE(list->currentIndex(), rowOf(*list, "Side wall"));
        show.workspace->chooseScreen("bar-display");
        QCOMPARE(show.workspace->chosenWall(), "side-wall");
        select("Projector left");
        QCOMPARE(show.workspace->chosenWall(), "");
    }

    void noBannerMovesAWallsButtons()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"wall"});
        panel.tabs().setCurrentIndex(3);
        VERIFY_SOON(find(panel.window, "hdmi")->isEnabled());
        const auto places = [&panel] {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
            QList<QPoint> found;
            for (const char *name : {"blackout", "hdmi", "red", "fade"})
                found.append(find(panel.window, name)->mapTo(&panel.window, QPoint()));
            return found;
        };
        QTest::qWait(100);
        const QList<QPoint> before = places();
        for (ui::Banner *banner : panel.window.findChildren<ui::Banner *>()) {
            if (!banner->staysInPlace())
                banner->showMessage(ui::Tone::Bad, "Something failed.");
        }
        QTest::qWait(100);
        QCOMPARE(places(), before);
    }

    void wiringIsSetFromTheGridAndASenderGivesItsThumbnailAndTally()
    {
        Show show;
        show.press(Qt::Key_2, Qt::ControlModifier);
        auto *grid = find<QTableView>(show.window, "grid");
        grid->setCurrentIndex(grid->model()->index(8, ui::RoutingModel::WiringColumn));
        QTest::keyClick(grid, Qt::Key_Return);
        QDialog &dialog = openDialog();
        QTest::keyClick(find(dialog, "foyer-wall"), Qt::Key_Space);
        find<QComboBox>(dialog, "foyer-wall-input")->setCurrentText("HDMI");
        screenshot(dialog, "wiring");
        click(dialog, "accept");
        const Wiring cable = Wiring::of(*show.site.device("foyer-wall"));
        QVERIFY(cable.isOn("matrix", 8) && cable.input == "hdmi");

        auto &camera = *clientOf<tfvep::Client>(*show.rack, "extender-camera");
        VERIFY_OK(await(camera.connectDevice()));
        VERIFY_OK(await(
            show.workspace->handle<Device>("matrix").set({{"output_7", 4}, {"output_8", 4}})));
        ui::Thumbnails thumbnails(*show.workspace);
        thumbnails.setSize({96, 54});
        VERIFY_SOON(thumbnails.of("extender-camera").height() == 54);
        tfvep::Recorder recorder(camera);
        recorder.record(show.folder.filePath("camera.mkv"));
        VERIFY_SOON(thumbnails.isRecorded("extender-camera"));
        recorder.stop();
        VERIFY_SOON(!thumbnails.isRecorded("extender-camera"));
    }

    void theViewPopsOutWithItsKeys()
    {
        Show show({"wall"});
        click(show.window, "popOutShow");
        QWidget *window = find(show.window, "showWindow");
        VERIFY_SOON(window->isActiveWindow() && show.tabs().isVisible());
        QTest::keyClick(window, Qt::Key_Space);
        VERIFY_SOON(show.cues().isActive(0));
        QTest::keyClick(window, Qt::Key_L, Qt::ControlModifier);
        QVERIFY(show.desk->isLocked());
    }

    void theEditorFiltersByDeviceAndSettingAndUpdatesAScene()
    {
        Show show;
        show.trigger("editScenes");
        QDialog &editor = openDialog();
        type(editor, "sceneFilter", "bright stage");
        const auto *tree = find<QTreeView>(editor, "sceneValues");
        QStringList rows;
        for (QModelIndex row = tree->indexAt({1, 1}); row.isValid(); row = tree->indexBelow(row))
            rows.append(row.siblingAtColumn(0).data().toString());
        QCOMPARE(rows, QStringList({"Stage wall", "Brightness"}));
        click(editor, "updateScene");
        QCOMPARE(scenesOf(show.site).first().values["wall"]["brightness"], 204);
        QVERIFY(visibleText(editor).contains("no device has confirmed them: 4"));
    }
};

RACKSIDE_TEST(ShowTest)

} // namespace rackside::test

#include "show_test.moc"
