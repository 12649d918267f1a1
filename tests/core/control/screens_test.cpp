// What each screen shows, the cues, and problems that name their cause.
#include "tests/core/control/demo_rack.h"
#include "tests/support/device_state.h"

#include <QRegularExpression>

namespace rackside::test {

class ScreensTest : public QObject
{
    Q_OBJECT

    // "dark/blackout: Lectern > ...", with times left out.
    static QString verdict(const DemoRack &demo, const QString &id)
    {
        demo.watch->screens().catchUp();
        const Screen &screen = *demo.watch->screens().find(id);
        static const QRegularExpression time(R"((\d{4}-\d\d-\d\d )?\d\d:\d\d)");
        return stateKey(screen.showing.state) + '/' + causeKey(screen.showing.cause).toString()
               + ": " + screen.text().english().replace(time, "T");
    }
    static void start(DemoRack &demo)
    {
        VERIFY_SOON(demo.rack->device("matrix")->isConnected()
                    && demo.rack->device("lcd")->isConnected()
                    && verdict(demo, "wall").startsWith("live")
                    && verdict(demo, "display").startsWith("live"));
    }
    static Result<> set(const DemoRack &demo, const QString &id, const QJsonObject &values)
    {
        return await(demo.desk->set({{{Origin::Way::Osc, "10.0.0.7"}}, id, values}));
    }

private Q_SLOTS:
    void eachCauseIsNamedWithWhoMadeItAndItsCureWorks()
    {
        DemoRack demo(true);
        start(demo);
        QCOMPARE(verdict(demo, "wall"), "live/: Unknown source > Stage matrix 1 > HDMI > 80%");
        VERIFY_OK(set(demo, "matrix", {{"output_1", 1}, {"output_2", 4}}));
        const std::tuple<const char *, QJsonObject, const char *> causes[] = {
            {"wall",
             {{"blackout", true}},
             "dark/blackout: Blackout, by the remote 10.0.0.7 at T. Lectern > Stage matrix 1 > "
             "HDMI > 80% > Blackout"},
            {"wall", {{"pattern", "red"}}, "pattern/: Red, by the remote"},
            {"wall", {{"freeze", true}}, "frozen/: Freeze, by the remote"},
            {"wall", {{"brightness", 0}}, "dark/brightness: Brightness 0%, by the remote"},
            {"display", {{"power", false}}, "dark/standby: Standby, by the remote"}};
        for (const auto &[id, values, text] : causes) {
            VERIFY_OK(set(demo, id, values));
            QVERIFY2(verdict(demo, id).startsWith(text), qPrintable(verdict(demo, id)));
            VERIFY_OK(await(demo.watch->screens().cure({}, id)));
            VERIFY_SOON(verdict(demo, "wall").startsWith("live")
                        && verdict(demo, "display").startsWith("live"));
        }
        demo.wall("foyer-wall").setOnEveryCabinet(mctrl::reg::blackout, mctrl::flagOn);
        VERIFY_SOON(verdict(demo, "foyer-wall").startsWith("dark/blackout"));
    }

    void aScreenOnAnotherSocketIsNotSaidToShowTheMatrix()
    {
        DemoRack demo(true);
        start(demo);
        demo.site.changeSettings("wall", {{"input", "HDMI"}});
        VERIFY_OK(set(demo, "matrix", {{"output_1", 4}, {"output_7", 4}}));
        QCOMPARE(verdict(demo, "matrix/output_7"), "routed/: Camera 1 > Stage matrix 7");
        QCOMPARE(demo.watch->screens().find("wall")->sender, "extender-camera");
        QVERIFY(!demo.watch->screens().find("matrix/output_1"));

        VERIFY_OK(set(demo, "wall", {{"source", "sdi"}}));
        QCOMPARE(verdict(demo, "wall"), "dark/no_signal: No signal since T. SDI > 80%");
        const Screen screen = *demo.watch->screens().find("wall");
        QVERIFY(screen.source.isEmpty() && screen.sender.isEmpty() && screen.brokenStep == 0);
        VERIFY_OK(await(demo.watch->screens().cure({}, "wall")));
        QCOMPARE(verdict(demo, "wall"), "live/: Camera 1 > Stage matrix 1 > HDMI > 80%");
    }

    void aRackThatLosesPowerIsOneProblemAndNoScreenStaysLive()
    {
        DemoRack demo(true);
        start(demo);
        const Problems &problems = demo.watch->problems();
        VERIFY_SOON(problems.worstOf("foyer-wall") != nullptr); // It has cabinets missing.
        demo.site.removeDevice("lcd");
        for (sim::StreamSimulator *device : demo.rig.findChildren<sim::StreamSimulator *>())
            device->setSilent(true);
        VERIFY_SOON(problems.causes().size() == 1
                    && problems.causes().first().text.english().startsWith("All "));
        QVERIFY(problems.all().size() > 5 && problems.all().last().follows != "");
        QVERIFY(!demo.rack->loss("matrix")->message.english().contains("crossed"));
        QVERIFY2(verdict(demo, "wall")
                     .startsWith("unknown/no_answer: No answer since T; before that: Live"),
                 qPrintable(verdict(demo, "wall")));
        QVERIFY(verdict(demo, "matrix/output_3").startsWith("unknown/no_answer"));
        demo.watch->problems().acknowledge(problems.causes().first());
        QVERIFY(problems.causes().first().isAcknowledged);
    }

    void cuesRunInOrderAndFollowEveryRun()
    {
        DemoRack demo(true);
        start(demo);
        const auto level = [](const QString &name, int value) {
            return Scene{name, {}, {{"wall", {{"brightness", value}}}}};
        };
        QList<Scene> scenes{level("A", 10), level("B", 20), level("C", 30), level("Safe", 40)};
        scenes.last().isSafe = true;
        demo.site.setSection(Scene::siteSection, serializeScenes(scenes));
        CueList &cues = demo.watch->cues();
        const auto place = [&cues] { return std::pair(cues.current(), cues.next()); };
        QCOMPARE(place(), std::pair(-1, 0));
        QCOMPARE(await(cues.go({}))->scene, "A");
        QCOMPARE(cues.toJson().value("active"), QJsonArray{"A"});
        VERIFY_OK(set(demo, "wall", {{"brightness", 20}}));
        QVERIFY(cues.toJson().value("active") == QJsonArray{"B"} && place() == std::pair(0, 1));

        demo.desk->setLocked(true);
        VERIFY_ERROR(await(cues.go({})), ErrorCode::Locked, "locked");
        cues.setWorksWhileLocked(true); // Too late.
        QVERIFY(!await(cues.go({})));
        VERIFY_OK(await(cues.runSafe({})));
        QCOMPARE(place(), std::pair(3, 1));
        demo.desk->setLocked(false);
        cues.setWorksWhileLocked(true);
        demo.desk->setLocked(true);
        QCOMPARE(await(cues.go({}))->scene, "B");
        QVERIFY(!await(SceneRunner(*demo.desk, scenes[0]).run()));

        demo.desk->setLocked(false);
        VERIFY_OK(await(SceneRunner(*demo.desk, scenes[3]).run()));
        VERIFY_ERROR(await(cues.go({})), ErrorCode::Refused, "no further cue");
        scenes[3].name = "Renamed";
        demo.site.setSection(Scene::siteSection, serializeScenes(scenes));
        QCOMPARE(cues.current(), 3);
    }

    void aCaptureEndsAPatternAndACheckWarnsOfOne()
    {
        DemoRack demo(true);
        start(demo);
        VERIFY_OK(set(demo, "wall", {{"pattern", "red"}}));
        const Scene old{"Old", {}, {{"wall", {{"brightness", 204}}}}};
        const Result<SceneRunner::Steps> steps = await(SceneRunner(*demo.desk, old).check());
        QCOMPARE(steps->at(1).key + '=' + steps->at(1).outcomeKey(), "pattern=warning");
        const QJsonObject captured = capturedValues(*demo.rack)["wall"];
        QVERIFY(captured["pattern"] == "off" && captured["freeze"] == false);

        VERIFY_OK(set(demo, "wall", {{"brightness", 7}}));
        QVERIFY(updatedValues(*demo.rack, old.values)
                == SiteValues({{"wall", {{"brightness", 7}}}}));
    }
};

RACKSIDE_TEST(ScreensTest)

} // namespace rackside::test

#include "screens_test.moc"
