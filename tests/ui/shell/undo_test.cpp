#include "core/scenes/scene.h"
#include "core/vtrix/orders.h"
#include "tests/support/device_state.h"
#include "tests/ui/shell/panel.h"

#include <QLabel>
#include <QTableView>
#include <QTreeView>

namespace rackside::test {

class UndoTest : public QObject
{
    Q_OBJECT

    static QString note(const Panel &panel)
    {
        return panel.window.findChild<QLabel *>("undoStatus")->text();
    }

private Q_SLOTS:
    void theWindowSaysWhatWillBeUndoneAndEditsNeverSpillIntoRoutes()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"matrix"});
        auto &unit = *panel.rig.simulator<sim::VtrixSimulator>("matrix");
        VERIFY_SOON(panel.allConnected());
        panel.tabs().setCurrentIndex(1);
        const auto route = [&panel](int input) {
            const vtrix::Patch patch{{vtrix::Output(), *vtrix::Input::fromNumber(input)}};
            VERIFY_OK(await(vtrix::take(panel.workspace->handle<vtrix::Client>("matrix"), patch)));
        };
        route(3);
        route(4);
        VERIFY_SOON(note(panel) == "Ctrl+Z undoes: Route (switches the picture)");

        QAbstractItemModel &devices = *find<QAbstractItemView>(panel.window, "devices")->model();
        devices.setData(devices.index(0, 0), "Renamed");
        QCOMPARE(note(panel), "Ctrl+Z undoes: Rename Device (sends nothing)");
        screenshot(panel.window, "undo");
        for (int press = 0; press < 3; ++press)
            QTest::keyClick(&panel.window, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(panel.site.device("matrix")->name, "Stage matrix");
        QCOMPARE(panel.rack->settings("matrix").first().confirmed(), 4);
        panel.trigger("redo");
        QCOMPARE(panel.site.device("matrix")->name, "Renamed");

        route(5);
        VERIFY_SOON(note(panel).contains("Route"));
        QTest::keyClick(&panel.window, Qt::Key_Z, Qt::ControlModifier);
        VERIFY_SOON(inputOn(unit, 1) == 4);
    }

    void aRemovedDeviceComesBackInItsPlaceAndWaitsForConnect()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"wall"});
        VERIFY_SOON(panel.allConnected());
        const SiteData before = panel.site.data();
        panel.tabs().setCurrentIndex(3);
        click(panel.window, "remove");
        click(openDialog(), "accept");
        QVERIFY(!panel.site.device("wall"));

        panel.trigger("undo");
        QVERIFY(panel.site.data() == before);
        QCOMPARE(find<QAbstractItemView>(panel.window, "devices")->model()->index(0, 0).data(),
                 "Stage wall");
        QCOMPARE(panel.rack->device("wall")->status().state, ConnectionStatus::State::Disconnected);
    }

    void aScenesValueSurvivesUntickingAndItsChangesCanBeUndone()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"wall"});
        VERIFY_SOON(panel.rack->settings("wall")[1].confirmed() == 204);
        const auto level = [&panel] {
            return scenesOf(panel.site)[0].values.value("wall").value("brightness");
        };
        panel.trigger("editScenes");
        QDialog &editor = openDialog();
        QAbstractItemModel &values = *find<QTreeView>(editor, "sceneValues")->model();
        const auto brightness = [&values](int column) {
            return values.index(1, column, values.index(0, 0));
        };
        values.setData(brightness(0), Qt::Unchecked, Qt::CheckStateRole);
        QVERIFY(level().isUndefined());
        values.setData(brightness(0), Qt::Checked, Qt::CheckStateRole);
        QCOMPARE(level(), 102);

        values.setData(brightness(1), QJsonValue(7));
        VERIFY_SOON(editor.isActiveWindow());
        find(editor, "sceneValues")->setFocus();
        QTest::keyClick(&editor, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(level(), 102);
        QCOMPARE(brightness(1).data(), "40%");
    }
};

RACKSIDE_TEST(UndoTest)

} // namespace rackside::test

#include "undo_test.moc"
