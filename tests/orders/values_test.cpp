// One parser serves every way in, and a sign always means a step.
#include "core/control/state.h"
#include "tests/orders/stage.h"

namespace rackside::test {

class TypedValuesTest : public QObject
{
    Q_OBJECT

    static ctl::Ending set(Stage &stage, const QString &device, const QString &key,
                           const QString &value)
    {
        return await(
            stage.script("site set", {{"SITE", {device}}, {"DEVICE", {key}}, {"KEY", {value}}}));
    }

private Q_SLOTS:
    void aSignIsAStepByEveryWayIn()
    {
        Stage stage;
        const auto level = [&stage] { return stage.held("right", "brightness"); };
        QVERIFY(set(stage, "left", "brightness", "+5%").output.contains(R"("value":217)"));
        QCOMPARE(level(), 217);
        QCOMPARE(*await(stage.post("devices/left/brightness", -17)), 200);
        QCOMPARE(level(), 200);
        const Scene brighter{"Brighter", {}, {{"left", {{"brightness", "+10%"}, {"fade", 0.1}}}}};
        QVERIFY(verdictOn(*await(stage.run(brighter))));
        QCOMPARE(level(), 226);
        QCOMPARE(await(SceneRunner(*stage.desk, brighter).check())->first().outcomeKey(),
                 "unreadable");
        for (int press = 0; press < 3; ++press)
            stage.say("osc", "/rackside/left/brightness -2");
        VERIFY_SOON(level() == 220 && stage.held("left", "brightness", 2) == 220);
    }

    void otherLevelsStepFromWhatTheDeviceHasNow()
    {
        Stage stage;
        stage.rig.simulator<sim::SonySimulator>("display")->state().volume =
            10; // By its own remote.
        QVERIFY(await(stage.script("display volume", {{"LEVEL", {"-5"}}}))
                    .output.contains(R"("volume":5)"));
        std::vector<Task<Result<>>> steps;
        while (steps.size() < 4)
            steps.push_back(Handle<Device>(*stage.desk, {}, "display").set("volume", "+10"));
        for (Task<Result<>> &step : steps)
            VERIFY_OK(await(std::move(step)));
        QCOMPARE(stage.held("display", "volume"), 45);

        VERIFY_OK(
            await(stage.run({"Warm", {}, {{"left", {{"gain_red", 200}, {"gain_green", "-55"}}}}})));
        QVERIFY(stage.held("left", "gain_red") == 200 && stage.held("left", "gain_green") == 200);
        QCOMPARE(set(stage, "lcd", "brightness", "+100").status, 0);
        QCOMPARE(stage.held("lcd", "brightness"), 100);
    }

    void aToggleTakesTheGangWithItsLeaderAndTwoCancelOut()
    {
        Stage stage;
        stage.wall("right").setOnEveryCabinet(mctrl::reg::blackout, mctrl::flagOn);
        QVERIFY(set(stage, "left", "blackout", "Toggle").output.contains(R"("value":true)"));
        QVERIFY(stage.held("left", "blackout") == true && stage.held("right", "blackout") == true);
        const Handle<Device> wall(*stage.desk, {}, "left");
        wall.set("blackout", "toggle");
        VERIFY_OK(await(wall.set("blackout", "toggle")));
        QVERIFY(stage.comesToRest());
        QVERIFY(stage.held("left", "blackout") == true && stage.held("right", "blackout") == true);

        stage.rack->setWanted("display", false);
        VERIFY_ERROR(await(Handle<Device>(*stage.desk, {}, "display").set("power", "toggle")),
                     ErrorCode::Unsupported, "not known");
    }

    void wordsAndDigitsCountAsPeopleTypeThem()
    {
        Stage stage;
        QCOMPARE(
            await(stage.script("wall brightness", {{"--device", {"left"}}, {"LEVEL", {"４０％"}}}))
                .status,
            0);
        QCOMPARE(stage.held("left", "brightness"), 102);
        QCOMPARE(set(stage, "left", "brightness", "−5%").status, 0);
        QCOMPARE(stage.held("left", "brightness"), 89);
        QCOMPARE(set(stage, "left", "pattern", "Gray").status, 0);
        QCOMPARE(stage.held("left", "pattern"), "grey");
        for (const char *bad : {"101%", "256", "1.5", "+", "%", "5 5", "toggle"})
            QCOMPARE(set(stage, "left", "brightness", bad).status, 2);

        DeviceEntry entry = *stage.site.device("left");
        entry.name = "B\u00FChne";
        stage.site.updateDevice(entry);
        QCOMPARE(*findDevice(stage.site, "BU\u0308HNE"), "left");
        QVERIFY(findScene({{"Cafe\u0301"}}, "caf\u00E9"));
    }
};

RACKSIDE_TEST(TypedValuesTest)

} // namespace rackside::test

#include "values_test.moc"
