// A scene's function key and the wall keys work whatever else is going on, and whichever window has
// the focus.
#include "core/scenes/scene_steps.h"
#include "tests/support/device_state.h"
#include "tests/ui/shell/panel.h"

namespace rackside::test {

class SceneKeysTest : public QObject
{
    Q_OBJECT

    static std::optional<int> onWall(const Panel &panel, const mctrl::Register &place)
    {
        return panel.rig.simulator<sim::MctrlSimulator>("wall")->onEveryCabinet(place);
    }
    // To whatever has the focus, as a keyboard does.
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QWidget *focused = QApplication::focusWidget();
        QTest::keyClick(focused ? focused : QApplication::activeWindow(), key, modifiers);
    }
    // A scene that does not run at once shows its steps, and takes a second press there.
    static void runByKey(const Panel &panel, Qt::Key key, bool runsAtOnce)
    {
        press(key);
        QWidget *steps = panel.window.findChild<QWidget *>("steps");
        QCOMPARE(steps != nullptr, !runsAtOnce);
        if (runsAtOnce)
            return;
        VERIFY_SOON(QApplication::activeWindow() == steps);
        press(key);
    }

private Q_SLOTS:
    void aBlackoutRunsDuringAnotherScenesFade_data()
    {
        QTest::addColumn<bool>("runsAtOnce");
        QTest::newRow("one press") << true;
        QTest::newRow("two presses") << false;
    }

    void aBlackoutRunsDuringAnotherScenesFade()
    {
        QFETCH(bool, runsAtOnce);
        Panel panel(ui::Workspace::Kind::Demo, {"wall"});
        panel.site.setSection(
            Scene::siteSection,
            serializeScenes({{"Out", 1, {{"wall", {{"brightness", 0}, {"fade", 60}}}}, runsAtOnce},
                             {"Black", 2, {{"wall", {{"blackout", true}}}}, runsAtOnce}}));
        VERIFY_SOON(panel.allConnected() && presentValues(*panel.rack)["wall"].size() == 3);

        runByKey(panel, Qt::Key_F1, runsAtOnce);
        VERIFY_SOON(onWall(panel, mctrl::reg::brightness) < 204);
        runByKey(panel, Qt::Key_F2, runsAtOnce);
        VERIFY_SOON(onWall(panel, mctrl::reg::blackout) == mctrl::flagOn);
        const std::optional<int> level = onWall(panel, mctrl::reg::brightness);
        VERIFY_SOON(onWall(panel, mctrl::reg::brightness) < level); // The fade goes on.
        VERIFY_SOON(panel.workspace->watch().cues().isActive(1));
    }

    void theKeysWorkInEveryWindow_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<int>("functionKey");
        QTest::newRow("Multiview in its tab") << "tiles" << 4;
        QTest::newRow("Multiview popped out") << "tilesWindow" << 4;
        QTest::newRow("Multiview, which has an F11 of its own") << "tilesWindow" << 11;
        QTest::newRow("display panel") << "displayWindow" << 4;
    }

    void theKeysWorkInEveryWindow()
    {
        QFETCH(QString, name);
        QFETCH(int, functionKey);
        Panel panel;
        panel.site.setSection(
            Scene::siteSection,
            serializeScenes({{"Black", functionKey, {{"wall", {{"blackout", true}}}}, true}}));
        VERIFY_SOON(panel.allConnected());
        if (name == "displayWindow") {
            panel.trigger("openDisplays");
        } else {
            panel.tabs().setCurrentIndex(0);
            click(panel.window, "multiview");
            if (name == "tilesWindow")
                click(*find(panel.window, "tiles")->parentWidget(), "popOut");
        }
        QWidget *focused = find(panel.window, name);
        QCOMPARE(focused->isWindow(), name != "tiles");
        VERIFY_SOON(QApplication::activeWindow() == focused->window());
        focused->setFocus();
        QCOMPARE(onWall(panel, mctrl::reg::blackout), 0);

        press(static_cast<Qt::Key>(Qt::Key_F1 + functionKey - 1));
        VERIFY_SOON(onWall(panel, mctrl::reg::blackout) == mctrl::flagOn);
        QVERIFY(!focused->isFullScreen());
    }

    void theWallKeysWorkEvenInADialog_data()
    {
        QTest::addColumn<QString>("opener");
        QTest::addColumn<bool>("isAsking");
        QTest::newRow("manual") << "openManual" << false;
        QTest::newRow("site notes") << "siteNotes" << true;
    }

    void theWallKeysWorkEvenInADialog()
    {
        QFETCH(QString, opener);
        QFETCH(bool, isAsking);
        Panel panel(ui::Workspace::Kind::Demo, {"wall"});
        VERIFY_SOON(panel.allConnected() && presentValues(*panel.rack)["wall"].size() == 3);
        panel.workspace->chooseScreen("wall");
        panel.trigger(opener);
        VERIFY_SOON(QApplication::activeWindow() && QApplication::activeWindow() != &panel.window);

        press(Qt::Key_B, Qt::ControlModifier);
        VERIFY_SOON(onWall(panel, mctrl::reg::blackout) == mctrl::flagOn);
        press(Qt::Key_B, Qt::ControlModifier | Qt::ShiftModifier);
        VERIFY_SOON(onWall(panel, mctrl::reg::blackout) == 0);
        press(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(panel.desk->isLocked(), !isAsking);
    }
};

RACKSIDE_TEST(SceneKeysTest)

} // namespace rackside::test

#include "scene_keys_test.moc"
