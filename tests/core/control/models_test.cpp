#include "core/control/state.h"
#include "core/mctrl/orders.h"
#include "core/scenes/scene_runner.h"
#include "core/sim/bravia_simulator.h"
#include "tests/core/control/demo_rack.h"

namespace rackside::test {

class ModelsTest : public QObject
{
    Q_OBJECT

    static QString run(const DemoRack &demo, const SiteValues &values)
    {
        QStringList words;
        const auto steps = await(SceneRunner(*demo.desk, {"Test", {}, values}).run());
        for (const SceneStep &step : *steps)
            words.append(step.key + '=' + step.outcomeKey());
        return words.join(' ') + (verdictOn(*steps) ? "" : " trouble");
    }
    static Setting setting(const DemoRack &demo, const QString &id, const QString &key)
    {
        return findSetting(demo.rack->settings(id), key).value_or(Setting());
    }
    static Screen screen(const DemoRack &demo, const QString &id)
    {
        demo.watch->screens().catchUp();
        return *demo.watch->screens().find(id);
    }
    static QList<int> levels(const DemoRack &demo)
    {
        return {demo.wall().cabinet(1, 0)[mctrl::reg::brightness.address],
                demo.wall("side-wall").cabinet(0, 0)[mctrl::reg::brightness.address]};
    }

private Q_SLOTS:
    void aProcessorsInputAndPresetShowAsSent()
    {
        const DemoRack demo(true);
        QCOMPARE(
            run(demo, {{"side-wall", {{"source", "HDMI 2"}, {"preset", 3}, {"blackout", false}}}}),
            "source=sent preset=sent blackout=done");
        QCOMPARE(demo.wall("side-wall").controller()[mctrl::reg::vxInput.address], 1);
        QCOMPARE(demo.wall("side-wall").controller()[mctrl::reg::vxPreset.address], 2);
        QCOMPARE(
            deviceState(*demo.rack, "side-wall").value("values")["source"].toObject(),
            QJsonObject({{"value", QJsonValue()}, {"certainty", "unknown"}, {"sent", "hdmi-2"}}));
        QVERIFY(!presentValues(*demo.rack).value("side-wall").contains("source"));
        VERIFY_SOON(screen(demo, "side-wall").showing.state == Showing::State::Live);
        QCOMPARE(screen(demo, "side-wall").text(),
                 "HDMI 2 (sent) > 80%. This model does not report its input. Rackside cannot see a "
                 "blackout or a freeze that was set on the controller itself.");
        demo.wall("side-wall").setSocket(1, {0, 0}, 60);
        VERIFY_SOON(screen(demo, "side-wall")
                        .text()
                        .english()
                        .contains("HDMI 2, which was sent, has no signal"));
        QVERIFY(screen(demo, "side-wall").showing.state == Showing::State::Unknown);
    }

    void aKnownModelOffersOnlyItsOwnInputsAndStillTakesTheOldKeys()
    {
        const DemoRack demo(true);
        VERIFY_SOON(setting(demo, "wall", "source").rangeText() == "sdi, hdmi, dvi");
        VERIFY_SOON(setting(demo, "side-wall", "source").rangeText()
                    == "hdmi-1, hdmi-2, dvi-1, dvi-2, sdi, opt-1, opt-2");
        VERIFY_SOON(demo.rack->device("bar-display")->isConnected()
                    && demo.rack->device("display")->isConnected());
        QVERIFY(setting(demo, "wall", "preset").key.isEmpty()
                && setting(demo, "display", "picture_mute").key.isEmpty());
        QVERIFY(!setting(demo, "display", "input").rangeText().english().contains("hdmi"));
        QCOMPARE(setting(demo, "display", "input").accepted("hdmi"), "hdmi");
        QCOMPARE(setting(demo, "bar-display", "input").accepted("hdmi"), "hdmi-1");
        QCOMPARE(setting(demo, "side-wall", "source").accepted("hdmi"), "hdmi-1");
        VERIFY_ERROR(await(mctrl::Wall(*demo.desk, {}, "wall").set("source", "dp")),
                     ErrorCode::Unsupported, "It has: sdi, hdmi, dvi");
    }

    void aMutedPictureIsDarkAndHasACure()
    {
        REQUIRE_LINUX("Elsewhere the demo's BRAVIA is a serial one.");
        const DemoRack demo(true);
        auto &unit = *demo.rig.simulator<sim::BraviaSimulator>("bar-display");
        VERIFY_SOON(screen(demo, "bar-display").text()
                    == "HDMI 1. It does not tell whether it has a signal.");
        unit.change(sony::Function::PictureMute, 1);
        VERIFY_SOON(screen(demo, "bar-display").showing.cause == Showing::Cause::Blackout);
        QCOMPARE(screen(demo, "bar-display").showing.state, Showing::State::Dark);
        VERIFY_OK(await(demo.watch->screens().cure({}, "bar-display")));
        QCOMPARE(unit.value(sony::Function::PictureMute), 0);
    }

    void aPictureMuteOverRs232IsOnlySent()
    {
        sim::BraviaSimulator unit(sony::Dialect::bravia());
        DemoRack demo(true);
        const QString id = demo.site.addDevice(
            {.id = {}, .kind = "display", .name = "Serial", .address = *unit.serveTcp()});
        QCOMPARE(run(demo, {{id, {{"picture_mute", true}}}}), "picture_mute=sent");
        QCOMPARE(unit.value(sony::Function::PictureMute), 1);
        QCOMPARE(screen(demo, id).showing.state, Showing::State::Unknown);
        VERIFY_OK(await(demo.watch->screens().cure({}, id)));
        QCOMPARE(unit.value(sony::Function::PictureMute), 0);
    }

    void kelvinSetsTheGainsAndTheNewerOrderWins()
    {
        const DemoRack demo(false);
        const auto blue = [&demo] {
            return demo.wall().cabinet(1, 0)[mctrl::reg::gains.address + 2];
        };
        QCOMPARE(run(demo, {{"wall", {{"kelvin", "3200 K"}}}}), "kelvin=done");
        QCOMPARE(blue(), 66);
        QCOMPARE(setting(demo, "wall", "kelvin").confirmed(), 3200);
        QCOMPARE(run(demo, {{"wall", {{"kelvin", 5650}}}}), "kelvin=invalid trouble");

        const mctrl::Wall wall(*demo.desk, {}, "wall");
        Task<Result<>> older = wall.set("gain_blue", 1);
        VERIFY_OK(await(wall.set("kelvin", 4300)));
        QVERIFY(await(std::move(older)).failedWith(ErrorCode::Overtaken));
        QCOMPARE(blue(), 134);
    }

    void aTrimHoldsForEveryWayIn()
    {
        DemoRack demo(true);
        demo.site.changeSettings("wall", {{"gang", "All"}});
        demo.site.changeSettings("side-wall", {{"gang", "All"}, {"trim", "50%"}});
        const mctrl::Wall wall(*demo.desk, {}, "wall");
        const mctrl::Wall side(*demo.desk, {}, "side-wall");
        VERIFY_SOON(wall->isConnected() && side->isConnected());
        VERIFY_OK(await(wall.set("brightness", "80%")));
        QCOMPARE(levels(demo), QList({204, 102}));
        VERIFY_OK(await(side.set("brightness", 30)));
        QCOMPARE(levels(demo), QList({60, 30}));
        for (int step = 0; step < 5; ++step) {
            VERIFY_OK(await(wall.setTyped("brightness", "+5%")));
            VERIFY_OK(await(mctrl::changeBrightness(side, {13, true}, 0ms, {})));
        }
        QCOMPARE(levels(demo), QList({190, 95}));
        VERIFY_OK(await(mctrl::changeBrightness(wall, {-40, true}, 100ms, {})));
        QCOMPARE(levels(demo), QList({150, 75}));
        VERIFY_OK(await(mctrl::changeBrightness(wall, {100}, 100ms, {})));
        QCOMPARE(levels(demo), QList({100, 50}));
        QVERIFY(!run(demo, {{"wall", {{"brightness", 200}, {"fade", 0.1}}}}).contains("trouble"));
        QCOMPARE(levels(demo), QList({200, 100}));

        // A captured scene names each wall's own level, which is not trimmed a second time.
        QVERIFY(!run(demo, {{"wall", {{"brightness", 80}}}, {"side-wall", {{"brightness", 40}}}})
                     .contains("trouble"));
        QCOMPARE(levels(demo), QList({80, 40}));
        VERIFY_OK(await(side.set("brightness", "100%")));
        QCOMPARE(levels(demo), QList({255, 128}));

        demo.site.changeSettings("side-wall", {{"trim", "half"}});
        VERIFY_ERROR(await(side.set("brightness", 10)), ErrorCode::BadInput, "settings.trim");
    }
};

RACKSIDE_TEST(ModelsTest)

} // namespace rackside::test

#include "models_test.moc"
