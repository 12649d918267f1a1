#include "core/scenes/scene_runner.h"
#include "core/scenes/site_rules.h"
#include "core/sim/haf700_simulator.h"
#include "core/sim/sony_simulator.h"
#include "core/site/site_format.h"
#include "core/vtrix/settings.h"
#include "tests/core/control/demo_rack.h"
#include "tests/support/device_state.h"

namespace rackside::test {

class SceneTest : public QObject
{
    Q_OBJECT

    using Steps = QList<SceneStep>;

    // "matrix.output_1=done ..."
    static QString outcomes(const Result<Steps> &steps)
    {
        QStringList words;
        for (const SceneStep &step : steps ? *steps : Steps())
            words.append(step.deviceId + '.' + step.key + '=' + step.outcomeKey());
        return words.join(' ');
    }
    static Result<Steps> run(const DemoRack &demo, const QMap<QString, QJsonObject> &values)
    {
        return await(SceneRunner(*demo.desk, {"Test", {}, values}).run());
    }

private Q_SLOTS:
    void setsEveryKindOfValue()
    {
        const DemoRack demo(false);
        auto &display = *demo.rig.simulator<sim::SonySimulator>("display");
        display.state().power = false;
        QCOMPARE(
            outcomes(run(
                demo, {{"matrix", {{"output_1", 3}, {"output_8", "3"}}},
                       {"display", {{"input", "Video"}, {"power", true}}},
                       {"lcd", {{"brightness", 5}}},
                       {"wall", {{"source", "SDI"}, {"brightness", "40%"}, {"blackout", true}}}})),
            "matrix.output_1=done matrix.output_8=done display.power=done display.input=done "
            "lcd.brightness=done wall.source=done wall.brightness=done wall.blackout=done");
        QCOMPARE(inputOn(demo.matrix(), 8), 3);
        QVERIFY(display.state().power && display.state().input == sony::Input::Video);
        QCOMPARE(demo.rig.simulator<sim::Haf700Simulator>("lcd")->memory().brightness, 5);
        QCOMPARE(demo.wall().onEveryCabinet(mctrl::reg::brightness), 102);
        QCOMPARE(demo.wall().onEveryCabinet(mctrl::reg::blackout), 0xFF);
    }

    void holdsWhatACaptureLeavesOut()
    {
        const DemoRack demo(false);
        QCOMPARE(outcomes(run(
                     demo, {{"display", {{"volume", "35%"}, {"mute", "on"}}},
                            {"lcd", {{"rotation", 180}}},
                            {"wall", {{"freeze", true}, {"pattern", "Red"}, {"gain_green", 7}}}})),
                 "display.volume=done display.mute=done lcd.rotation=done wall.freeze=done "
                 "wall.pattern=done wall.gain_green=done");
        const auto &display = demo.rig.simulator<sim::SonySimulator>("display")->state();
        QVERIFY(display.volume == 35 && display.muted);
        QCOMPARE(demo.rig.simulator<sim::Haf700Simulator>("lcd")->memory().degree, 180);
        QCOMPARE(demo.wall().onEveryCabinet(mctrl::reg::freeze), 0xFF);
        QCOMPARE(demo.wall().onEveryCabinet(mctrl::reg::pattern), 2);
        QCOMPARE(demo.wall().onEveryCabinet(mctrl::reg::gains), 255);
        QCOMPARE(demo.wall().cabinet(1, 0)[mctrl::reg::gains.address + 1], 7);
        QCOMPARE(presentValues(*demo.rack)["wall"].keys(),
                 QStringList({"blackout", "brightness", "source"}));
    }

    void aFadeIsSeenBeforeTheWallGoesBlack()
    {
        const DemoRack demo(false);
        QList<quint32> written;
        connect(&demo.wall(), &sim::StreamSimulator::frameReceived, this,
                [&](const QByteArray &bytes) {
                    if (const mctrl::Frame frame = *mctrl::decode(bytes); frame.isWrite)
                        written.append(frame.address);
                });
        const SiteValues values{{"wall", {{"brightness", 0}, {"fade", "1,5"}, {"blackout", true}}}};
        QCOMPARE(outcomes(run(demo, values)),
                 "wall.brightness=done wall.fade=done wall.blackout=done");
        QVERIFY(written.count(mctrl::reg::brightness.address) > 2);
        QCOMPARE(written.last(), mctrl::reg::blackout.address);
        QCOMPARE(outcomes(run(demo, values)),
                 "wall.brightness=already_so wall.fade=already_so wall.blackout=already_so");
    }

    void aWallSwitchesWhileItIsBlack()
    {
        const DemoRack demo(false);
        QList<quint32> written;
        connect(&demo.wall(), &sim::StreamSimulator::frameReceived, this,
                [&](const QByteArray &bytes) {
                    if (const mctrl::Frame frame = *mctrl::decode(bytes); frame.isWrite)
                        written.append(frame.address);
                });
        VERIFY_OK(run(demo, {{"wall", {{"source", "sdi"}, {"blackout", true}}}}));
        VERIFY_OK(run(demo, {{"wall", {{"source", "dvi"}, {"blackout", false}}}}));
        using mctrl::reg::blackout, mctrl::reg::input;
        QCOMPARE(written,
                 QList({blackout.address, input.address, input.address, blackout.address}));
    }

    void locksCeilingsAndGangsHold()
    {
        DemoRack demo(false);
        demo.site.changeSettings(
            "matrix", vtrix::Settings{.lockedOutputs = {*vtrix::Output::fromNumber(2)}}.toJson());
        demo.site.changeSettings("wall", {{"ceiling", 60}, {"gang", "Hall"}});
        demo.site.changeSettings("foyer-wall", {{"gang", "Hall"}});
        const int before = inputOn(demo.matrix(), 2);
        const Result<Steps> steps = run(demo, {{"matrix", {{"output_1", 7}, {"output_2", 7}}},
                                               {"wall", {{"brightness", 250}}}});
        QCOMPARE(outcomes(steps), "matrix.output_1=done matrix.output_2=locked "
                                  "wall.brightness=done foyer-wall.brightness=done");
        QCOMPARE(inputOn(demo.matrix(), 2), before);
        QCOMPARE(demo.wall().onEveryCabinet(mctrl::reg::brightness), 60);
        QCOMPARE(demo.wall("foyer-wall").cabinet(0, 0)[mctrl::reg::brightness.address], 250);
        QVERIFY(steps->at(2).note.english().contains("ceiling"));
    }

    void aDeadDeviceHoldsUpNoOther()
    {
        const DemoRack demo(false);
        demo.matrix().setSilent(true);
        demo.rack->device("matrix")->setTiming({.replyTimeout = 1h});
        SceneRunner runner(
            *demo.desk,
            {"Test", {}, {{"matrix", {{"output_1", 2}}}, {"wall", {{"brightness", 9}}}}});
        auto running = runner.run();
        VERIFY_SOON(outcomes(runner.steps()) == "wall.brightness=done");
        VERIFY_SOON(std::ranges::count(demo.log.entries(), "Stage matrix", &TrafficEntry::device)
                    > 0);
        demo.matrix().cutLink();
        const Result<Steps> steps = await(std::move(running));
        QCOMPARE(outcomes(steps), "matrix.output_1=failed wall.brightness=done");
        QVERIFY(steps->first().note.english().startsWith("Stage matrix: "));
    }

    void valuesThatCannotBeUsedAreListedAndNotSent()
    {
        const DemoRack demo(false);
        QCOMPARE(
            outcomes(run(demo, {{"gone", {{"power", true}}},
                                {"wall", {{"brightness", 900}, {"gamma", 2}, {"source", "dp"}}}})),
            "wall.source=failed wall.brightness=invalid wall.gamma=invalid gone.power=invalid");
        QCOMPARE(demo.wall().onEveryCabinet(mctrl::reg::brightness), 204);
    }

    void previewCaptureAndUndoUseOnlyWhatIsKnown()
    {
        const DemoRack demo(true);
        VERIFY_SOON(presentValues(*demo.rack)["wall"].size() == 3
                    && demo.rack->device("matrix")->isConnected());
        QVERIFY(!presentValues(*demo.rack).contains("matrix"));
        VERIFY_OK(run(demo, {{"matrix", {{"output_1", 5}}}}));
        QCOMPARE(presentValues(*demo.rack)["matrix"], QJsonObject({{"output_1", 5}}));

        const Scene scene{"Show",
                          {},
                          {{"matrix", {{"output_1", 6}, {"output_2", 6}}},
                           {"wall", {{"source", "hdmi"}, {"brightness", 1}}}}};
        QCOMPARE(outcomes(planScene(*demo.rack, scene)),
                 "matrix.output_1=will_change matrix.output_2=will_change wall.source=already_so "
                 "wall.brightness=will_change");
        const Scene undo = undoScene("Undo", *run(demo, scene.values));
        QCOMPARE(outcomes(run(demo, undo.values)), "matrix.output_1=done wall.brightness=done");
        QCOMPARE(inputOn(demo.matrix(), 1), 5);
        QCOMPARE(demo.wall().onEveryCabinet(mctrl::reg::brightness), 204);
    }

    void checkChangesNothingAndListsEachDifference()
    {
        const DemoRack demo(false);
        demo.wall("foyer-wall").setSilent(true);
        demo.rack->device("foyer-wall")->setTiming({.replyTimeout = 50ms});
        const QString before = deviceState(demo.rig);
        SceneRunner runner(*demo.desk, {"Test",
                                        {},
                                        {{"matrix", {{"output_1", 2}}},
                                         {"wall", {{"source", "hdmi"}, {"brightness", 9}}}}});
        const QString found = outcomes(await(runner.check()));
        for (const char *words :
             {"matrix.output_1=unreadable", "wall.source=matches", "wall.brightness=differs",
              "foyer-wall.=no_answer", "lcd.=matches", "extender-camera.=matches"})
            QVERIFY2(found.contains(words), qPrintable(found));
        QCOMPARE(deviceState(demo.rig), before);
        QVERIFY(!demo.rack->device("extender-camera")->isConnected());
    }

    void removingADeviceOrTheRunnerInMidRunEndsItOnce()
    {
        DemoRack demo(false);
        const Scene scene = scenesOf(demo.site).first();
        SceneRunner runner(*demo.desk, scene);
        auto first = runner.run();
        demo.site.removeDevice("matrix");
        QVERIFY(outcomes(await(std::move(first))).contains("wall.brightness=done"));
        auto second = SceneRunner(*demo.desk, scene).run();
        QVERIFY(await(std::move(second)).failedWith(ErrorCode::Cancelled));
    }

    void scenesOfFormatOneOpenAndKeepUnknownKeys()
    {
        const Site site(
            parseSite(fileContent(sourcePath("tests/core/site/format-1.rackside")))->data);
        const QList<Scene> scenes = scenesOf(site);
        QCOMPARE(scenes.size(), 2);
        QVERIFY(scenes[1].functionKey == 12 && scenes[1].runsAtOnce);
        Site copy(site.data());
        const Rack rack(copy, allKinds(), {.keepsConnected = false});
        QCOMPARE(outcomes(planScene(rack, scenes[0])),
                 "matrix.output_1=will_change matrix.output_3=locked display.power=will_change "
                 "display.input=will_change "
                 "left.source=will_change left.brightness=will_change left.blackout=will_change "
                 "lcd.brightness=will_change");

        const QJsonArray later{QJsonObject{
            {"name", "A"}, {"fade", 3}, {"devices", QJsonObject{{"x", QJsonObject{{"y", 1}}}}}}};
        QCOMPARE(serializeScenes(*parseScenes(later)), later);
        VERIFY_ERROR(parseSite(R"({"format": 1, "scenes": [{"name": "A", "devices": {"w": 5}}]})",
                               siteRules({})),
                     ErrorCode::BadInput, "scenes[0].devices.w must be an object");
    }
};

RACKSIDE_TEST(SceneTest)

} // namespace rackside::test

#include "scene_test.moc"
