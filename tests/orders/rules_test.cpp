// The rules of which order wins, each by the shortest story that breaks it.
#include "core/mctrl/orders.h"
#include "core/vtrix/orders.h"
#include "tests/orders/stage.h"

namespace rackside::test {

class RulesTest : public QObject
{
    Q_OBJECT

    using Steps = SceneRunner::Steps;

    static Scene onLeft(const QJsonObject &values) { return {"Test", {}, {{"left", values}}}; }
    // "brightness=done blackout=overtaken", of the first device.
    static QString outcomes(Task<Result<Steps>> running)
    {
        const Result<Steps> steps = await(std::move(running));
        QStringList words;
        for (const SceneStep &step : steps ? *steps : Steps()) {
            if (step.deviceId == steps->first().deviceId)
                words.append(step.key + '=' + step.outcomeKey());
        }
        return words.join(' ');
    }
    static void countFrames(const Stage &stage, const QString &id, const QByteArray &frame,
                            int &count)
    {
        connect(&stage.simulator(id), &sim::StreamSimulator::frameReceived,
                [frame, &count](const QByteArray &bytes) { count += bytes == frame ? 1 : 0; });
    }

private Q_SLOTS:
    void anOvertakenFadeTakesItsBlackoutWithItButStillRestores()
    {
        Stage stage;
        QCOMPARE(outcomes(stage.run(onLeft({{"freeze", true}}))), "freeze=done");
        auto out = stage.run(onLeft({{"brightness", 0},
                                     {"fade", 60},
                                     {"blackout", true},
                                     {"source", "sdi"},
                                     {"freeze", false}}));
        VERIFY_SOON(stage.held("left", "brightness") != 204);
        QCOMPARE(outcomes(stage.run(onLeft({{"brightness", 200}}))), "brightness=done");
        QCOMPARE(
            outcomes(std::move(out)),
            "source=overtaken brightness=overtaken fade=overtaken blackout=overtaken freeze=done");
        for (const char *id : {"left", "right"}) {
            QVERIFY(stage.held(id, "brightness") == 200 && stage.held(id, "source") == "hdmi");
            QVERIFY(stage.held(id, "blackout") == false && stage.held(id, "freeze") == false);
        }
    }

    void aValueThatIsSoAlreadyStillOvertakesAndTheRestGoesOn()
    {
        Stage stage;
        auto out = stage.run(onLeft({{"brightness", 0}, {"fade", 0.3}, {"blackout", true}}));
        QVERIFY(!outcomes(stage.run(onLeft({{"blackout", false}}))).contains("overtaken"));
        QCOMPARE(outcomes(std::move(out)), "brightness=done fade=done blackout=overtaken");
        QVERIFY(stage.held("left", "brightness") == 0 && stage.held("left", "blackout") == false);
    }

    void aPortLeavesTheRestOfTheWallToItsFade()
    {
        Stage stage;
        const mctrl::Wall wall(*stage.desk, {}, "left");
        auto fade = mctrl::changeBrightness(wall, {0}, 500ms, {});
        VERIFY_SOON(stage.held("left", "brightness") != 204);
        VERIFY_OK(await(mctrl::changeBrightness(wall, {250}, 0ms, mctrl::Port::fromNumber(1))));
        VERIFY_OK(await(std::move(fade)));
        QVERIFY(stage.held("left", "brightness", 1) == 250
                && stage.held("left", "brightness", 2) == 0);
    }

    void portsThatDifferAreNeitherSkippedNorSaidToMatch()
    {
        Stage stage;
        const Scene scene = onLeft({{"brightness", 204}, {"blackout", false}});
        VERIFY_SOON(presentValues(*stage.rack)["left"].size() == 3);
        stage.wall("left").cabinet(1, 0)[mctrl::reg::brightness.address] = 255;
        stage.wall("left").cabinet(1, 0)[mctrl::reg::blackout.address] = mctrl::flagOn;
        QCOMPARE(outcomes(SceneRunner(*stage.desk, scene).check()),
                 "brightness=differs blackout=differs");
        QCOMPARE(outcomes(stage.run(scene)), "brightness=done blackout=done");

        stage.wall("left").cabinet(1, 0)[mctrl::reg::blackout.address] = mctrl::flagOn;
        VERIFY_OK(await(stage.run(scene))); // Nothing has read that port since.
        QVERIFY(stage.held("left", "brightness", 2) == 204
                && stage.held("left", "blackout", 2) == false);
        QCOMPARE(outcomes(SceneRunner(*stage.desk, scene).check()),
                 "brightness=matches blackout=matches");
    }

    void aSceneSparesASourceOnlyAfterAskingForIt()
    {
        Stage stage;
        VERIFY_SOON(presentValues(*stage.rack)["left"]["source"] == "hdmi");
        int switches = 0;
        connect(&stage.wall("left"), &sim::StreamSimulator::frameReceived,
                [&switches](const QByteArray &frame) {
                    switches += mctrl::decode(frame)->isWrite ? 1 : 0;
                });
        QCOMPARE(outcomes(stage.run(onLeft({{"source", "hdmi"}}))), "source=already_so");
        QCOMPARE(switches, 0);
        stage.wall("left").controller()[mctrl::reg::input.address] = 0x58;
        VERIFY_OK(await(stage.run(onLeft({{"source", "hdmi"}}))));
        QCOMPARE(stage.held("left", "source"), "hdmi");
    }

    void stepsAtOnceAddUpOnTheLevelBeforeThem()
    {
        Stage stage;
        std::vector<Task<ctl::Ending>> scripts;
        for (const char *level : {"100", "+10", "+10", "+10", "+10"})
            scripts.push_back(
                stage.script("wall brightness", {{"--device", {"left"}}, {"LEVEL", {level}}}));
        for (Task<ctl::Ending> &script : scripts)
            QCOMPARE(await(std::move(script)).errors, "");
        QVERIFY(stage.held("left", "brightness") == 140
                && stage.held("right", "brightness") == 140);
    }

    void anOvertakenScriptAndRequestAreToldSo()
    {
        Stage stage;
        auto fade = stage.script("wall brightness",
                                 {{"--device", {"left"}}, {"LEVEL", {"0"}}, {"--fade", {"60"}}});
        stage.wall("left").setSilent(true);
        auto request = stage.post("devices/left/brightness", 1);
        VERIFY_SOON(stage.desk->underWay().back().caller.origin.way == Origin::Way::Http);
        stage.say("osc", "/rackside/left/brightness 2");
        QVERIFY(await(std::move(fade)).output.contains(R"("error_code":"overtaken")"));
        QCOMPARE(*await(std::move(request)), 409);
    }

    void aSilentMemberOfTheGangHoldsUpNoCue()
    {
        Stage stage(1h);
        stage.wall("right").setSilent(true);
        for (const bool isBlack : {true, false, true, false, true}) {
            stage.say("osc", QString("/rackside/left/blackout %1").arg(isBlack));
            VERIFY_SOON(stage.held("left", "blackout") == isBlack);
        }
    }

    void anyNumberOfScenesMayWaitForADeadDevice()
    {
        Stage stage(1h);
        stage.simulator("matrix").setSilent(true);
        stage.setScenes(
            {{"Slow", {}, {{"matrix", {{"output_1", 2}}}}}, onLeft({{"blackout", true}})});
        stage.say("osc", QString("/rackside/scene Slow\n").repeated(50) + "/rackside/scene Test");
        VERIFY_SOON(stage.held("left", "blackout") == true);
    }

    void aLostOffIsNotSentAgainAfterOn()
    {
        int offs = 0;
        Stage stage(200ms);
        const Handle<Device> display(*stage.desk, {}, "display");
        const QByteArray off = sony::encode(sony::Command{sony::Function::Power, 0});
        countFrames(stage, "display", off, offs);
        stage.simulator("display").setSilent(true);
        auto older = display.set("power", false);
        VERIFY_SOON(std::ranges::count(stage.log.entries(), off, &TrafficEntry::bytes) > 0);
        QTest::qWait(20);
        stage.simulator("display").setSilent(false);
        VERIFY_OK(await(display.set("power", true)));
        QVERIFY(await(std::move(older)).failedWith(ErrorCode::Overtaken));
        QVERIFY(offs == 0 && stage.held("display", "power") == true);
    }

    void aFrameForSeveralOutputsLeavesOutThoseThatWereOvertaken()
    {
        int whole = 0;
        Stage stage;
        const vtrix::Matrix matrix(*stage.desk, {}, "matrix");
        const vtrix::Route route{*vtrix::Input::fromNumber(7), vtrix::firstPorts<vtrix::Output>(2)};
        countFrames(stage, "matrix", vtrix::encode(route), whole);
        matrix.set("output_8", 1); // The next one waits behind it.
        auto older = stage.run({"Test", {}, {{"matrix", {{"output_1", 7}, {"output_2", 7}}}}});
        VERIFY_OK(await(matrix.set("output_2", 5)));
        QCOMPARE(outcomes(std::move(older)), "output_1=done output_2=overtaken");
        QVERIFY(whole == 0 && stage.held("matrix", "output_1") == 7
                && stage.held("matrix", "output_2") == 5);
    }

    void killingOneScriptLeavesAnotherItsCount()
    {
        Stage stage;
        auto killed = stage.script("wall cabinets", {{"--device", {"left"}}});
        const std::shared_ptr<ctl::Invocation> first = stage.lastScript;
        auto other = stage.script("wall cabinets", {{"--device", {"left"}}});
        VERIFY_SOON(
            stage.rack->client<mctrl::Client>("left")->state().portBeingCounted.has_value());
        first->abandon();
        QCOMPARE(await(std::move(killed)).status, 1);
        QCOMPARE(await(std::move(other)).errors, "");
    }

    void aScriptsLongTimeoutHoldsUpNobody()
    {
        Stage stage(200ms);
        stage.wall("left").outbox().inject(sim::Fault::Lost);
        stage.script("wall freeze",
                     {{"--device", {"left"}}, {"STATE", {"on"}}, {"--timeout", {"3600"}}});
        VERIFY_SOON(stage.held("left", "freeze") == true);
        stage.lastScript->abandon();
        VERIFY_OK(await(Handle<Device>(*stage.desk, {}, "left").set("blackout", true)));
    }

    void whatSentNothingIsInTheJournalWithItsTrueOrigin()
    {
        Stage stage;
        const Scene scene{
            "Test", {}, {{"matrix", {{"output_1", 3}, {"output_2", 3}, {"gamma", 1}}}}};
        stage.setScenes({scene});
        stage.site.changeSettings("matrix", {{"locked", QJsonArray{2}}});
        stage.rack->setWanted("matrix", false);
        QCOMPARE(*await(stage.post("scenes/Test/run", {})), 502);
        QCOMPARE(stage.journal(),
                 QStringList({"scene Test (http 127.0.0.1) matrix output_2 3 locked",
                              "scene Test (http 127.0.0.1) matrix gamma 1 bad_input",
                              "scene Test (http 127.0.0.1) matrix output_1 3 disconnected"}));
        QVERIFY(
            await(stage.run(scene, {.age = Desk::oldestCue + 1ms})).failedWith(ErrorCode::TooLate));
        stage.desk->setLocked(true);
        QVERIFY(await(stage.run(scene)).failedWith(ErrorCode::Locked));
        QCOMPARE(stage.journal().filter("scene Test matrix output_1"),
                 QStringList({"scene Test matrix output_1 3 too_late",
                              "scene Test matrix output_1 3 locked"}));

        stage.desk->setLocked(false);
        stage.run(onLeft({{"brightness", 1}}));
        QCOMPARE(outcomes(stage.run(onLeft({{"brightness", 2}}))), "brightness=done");
        stage.watch->keeper().catchUp();
        QMap<QString, int> failures;
        const auto tallies =
            await(stage.watch->journal().read(std::mem_fn(&JournalReader::tallies)));
        for (const JournalReader::Tally &tally : *tallies)
            failures[tally.deviceName] = tally.failedChanges;
        QVERIFY(failures["matrix"] == 9 && failures["left"] == 0);
    }
};

RACKSIDE_TEST(RulesTest)

} // namespace rackside::test

#include "rules_test.moc"
