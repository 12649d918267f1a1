// The timetable and the alerts in the window.
#include "tests/support/device_state.h"
#include "tests/support/web_hook.h"
#include "tests/ui/shell/panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

namespace rackside::test {

class UnattendedWindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void anEntryIsAddedAnnouncedAndSkippedAndFollowsItsScenesName()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"wall"});
        QDateTime now({2027, 5, 3}, {22, 0}, QTimeZone::utc());
        panel.workspace->watch().schedule().setClock({[&now] { return now; }, &QTimeZone::utc});
        panel.trigger("timetable");
        QDialog &editor = openDialog();
        click(editor, "addEntry");
        type(editor, "entryTime", "sunset");
        QVERIFY(visibleText(editor).contains("need the site's latitude")
                && !find(editor, "accept")->isEnabled());
        type(editor, "entryTime", "10.30 pm");
        find<QCheckBox>(editor, "sun")->click();
        click(editor, "accept");
        QCOMPARE(panel.site.section("timetable")[0],
                 QJsonObject({{"scene", "Walk-in"},
                              {"at", "22:30"},
                              {"days", QJsonArray{"mon", "tue", "wed", "thu", "fri", "sat"}}}));

        panel.trigger("editScenes");
        QDialog &scenes = openDialog();
        type(scenes, "sceneName", "Doors");
        QTest::keyClick(find(scenes, "sceneName"), Qt::Key_Return);
        click(scenes, "accept");
        QCOMPARE(panel.site.section("timetable")[0]["scene"], "Doors");

        WebHook hook;
        panel.trigger("unattended");
        QDialog &settings = openDialog();
        type(settings, "alertUrl", hook.url().toString());
        click(settings, "testAlert");
        VERIFY_SOON(visibleText(settings).contains("The test was delivered.")
                    && hook.accepted.size() == 1);
        find<QCheckBox>(settings, "unattendedOn")->click();
        click(settings, "accept");
        VERIFY_SOON(visibleText(panel.window).contains("22:30: Doors"));
        VERIFY_SOON(
            panel.rig.simulator<sim::MctrlSimulator>("wall")->onEveryCabinet(mctrl::reg::brightness)
            == 102);

        now = now.addSecs(29 * 60 + 15);
        VERIFY_SOON(visibleText(panel.window).contains("In 45 s: Doors"));
        click(panel.window, "lockButton");
        click(panel.window, "skipEntry");
        click(panel.window, "skipEntry");
        panel.desk->setLocked(false);
        VERIFY_SOON(visibleText(panel.window).contains("Tue 22:30: Doors"));
        click(panel.window, "pauseTimetable");
        VERIFY_SOON(visibleText(panel.window).contains("The timetable is paused"));
        QVERIFY(!serializeSite(panel.site.data()).contains("s3cret"));
    }
};

RACKSIDE_TEST(UnattendedWindowTest)

} // namespace rackside::test

#include "unattended_test.moc"
