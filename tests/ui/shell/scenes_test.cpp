#include "core/scenes/scene_steps.h"
#include "tests/support/device_state.h"
#include "tests/ui/shell/panel.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QListView>
#include <QMenu>
#include <QPushButton>
#include <QTreeView>

namespace rackside::test {

class ScenesTest : public QObject
{
    Q_OBJECT

    static std::optional<int> wallLevel(const Panel &panel)
    {
        return panel.rig.simulator<sim::MctrlSimulator>("wall")->onEveryCabinet(
            mctrl::reg::brightness);
    }
    static void waitUntilKnown(const Panel &panel)
    {
        VERIFY_SOON(panel.allConnected() && presentValues(*panel.rack)["wall"].size() == 3
                    && presentValues(*panel.rack)["lcd"].size() == 1);
    }
    // Such a button runs an event loop of its own until its menu closes.
    static bool opensMenu(const QWidget &widget)
    {
        const auto *button = qobject_cast<const QPushButton *>(&widget);
        return button && button->menu();
    }
    // Clicks and presses keys all over every control that takes them.
    static void strayClicks(QWidget &root)
    {
        QList<QPointer<QWidget>> widgets;
        for (QWidget *widget : root.findChildren<QWidget *>())
            widgets.append(widget);
        for (const QPointer<QWidget> &widget : std::as_const(widgets)) {
            for (int place = 1; place < 4 && widget && widget->isVisible() && !opensMenu(*widget);
                 ++place) {
                QTest::mouseClick(widget, Qt::LeftButton, {},
                                  QPoint(widget->width(), widget->height()) * place / 4);
                if (widget)
                    QTest::keyClick(widget, place == 1 ? Qt::Key_Return : Qt::Key_Up);
                while (QWidget *open = QApplication::activePopupWidget()
                                           ? QApplication::activePopupWidget()
                                           : QApplication::activeModalWidget())
                    open->close();
            }
        }
    }

private Q_SLOTS:
    void aFunctionKeyShowsTheChangesThenRunsAndUndoRestores()
    {
        Panel panel;
        waitUntilKnown(panel);
        QTest::keyClick(&panel.window, Qt::Key_F2);
        QWidget *steps = find(panel.window, "steps");
        QVERIFY(visibleText(*steps).contains("Will change"));
        screenshot(*steps, "scene-preview");
        QCOMPARE(wallLevel(panel), 204);

        VERIFY_SOON(steps->isActiveWindow());
        QTest::keyClick(steps, Qt::Key_F2);
        VERIFY_SOON(visibleText(*steps).contains("Confirmed: 10"));
        QCOMPARE(wallLevel(panel), 179);
        click(*steps, "undoScene");
        click(*steps, "runScene");
        VERIFY_SOON(wallLevel(panel) == 204);
    }

    void checkSiteListsWhatDiffers()
    {
        Panel panel;
        waitUntilKnown(panel);
        find<QComboBox>(panel.window, "scene")->setCurrentText("Walk-in");
        panel.trigger("checkSite");
        QWidget *steps = find(panel.window, "steps");
        VERIFY_SOON(!visibleText(*steps).contains("Waiting"));
        QVERIFY(visibleText(*steps).contains("Differs")
                && visibleText(*steps).contains("Cannot be read: 4"));
        screenshot(*steps, "scene-check");
    }

    void aSceneIsCapturedAndEditedWithNoDeviceAttached()
    {
        Panel panel;
        waitUntilKnown(panel);
        panel.trigger("captureScene");
        QDialog &editor = openDialog();
        QCOMPARE(scenesOf(panel.site).last().values["wall"]["brightness"], 204);
        screenshot(editor, "scene-editor");
        for (const DeviceEntry &entry : panel.site.devices())
            panel.rack->device(entry.id)->disconnectDevice();

        click(editor, "newScene");
        type(editor, "sceneName", "Q&A");
        QTest::keyClick(find(editor, "sceneName"), Qt::Key_Return);
        QTest::keyClick(find(editor, "functionKey"), Qt::Key_Down);
        auto *table = find<QTreeView>(editor, "sceneValues");
        table->setCurrentIndex(table->model()->index(2, 1, table->model()->index(0, 0)));
        QTest::keyClick(table, Qt::Key_X);
        QTest::keyClick(find(*table, "choice"), Qt::Key_Down);
        const QList<Scene> scenes = scenesOf(panel.site);
        QVERIFY(scenes.last() == Scene("Q&A", 1, {{"matrix", {{"output_3", 2}}}}));
        QVERIFY(!scenes.first().functionKey); // F1 has moved.
    }

    void whileLockedNoClickOrKeyChangesADeviceOrTheSite()
    {
        Panel panel;
        waitUntilKnown(panel);
        const QString devices = deviceState(panel.rig);
        const SiteData site = panel.site.data();
        click(panel.window, "lockButton");
        for (int tab = 0; tab < panel.tabs().count(); ++tab) {
            panel.tabs().setCurrentIndex(tab);
            QTest::qWait(50);
            screenshot(panel.window, QString("locked-%1").arg(tab));
            strayClicks(*panel.tabs().currentWidget());
        }
        for (const Qt::Key key : {Qt::Key_F1, Qt::Key_F1, Qt::Key_F3, Qt::Key_F3})
            QTest::keyClick(&panel.window, key);
        QTest::qWait(500);
        QCOMPARE(deviceState(panel.rig), devices);
        QVERIFY(panel.site.data() == site);
        QVERIFY(!panel.rack->device("extender-camera")->isConnected());

        click(panel.window, "lockButton");
        QVERIFY(panel.workspace->isLocked());
        click(openDialog(), "accept");
        VERIFY_SOON(find(panel.window, "blackout")->isEnabled());
        strayClicks(*find(panel.window, "brightness"));
        VERIFY_SOON(deviceState(panel.rig) != devices); // So the clicks above could have.
    }

    void theReportIsWrittenFromTheMenu()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"lcd"});
        panel.trigger("siteNotes");
        type(openDialog(), "name", "Town hall");
        click(openDialog(), "accept");
        panel.trigger("handoverReport");
        chooseFile(panel.folder.filePath("handover"));
        VERIFY_SOON(visibleText(panel.window).contains("The report is in"));
        QVERIFY(fileContent(panel.folder.filePath("handover.pdf")).startsWith("%PDF"));
        QCOMPARE(panel.site.data().name, "Town hall");
    }
};

RACKSIDE_TEST(ScenesTest)

} // namespace rackside::test

#include "scenes_test.moc"
