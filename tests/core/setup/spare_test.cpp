#include "core/edid/compose.h"
#include "core/mctrl/client.h"
#include "core/scenes/scene_runner.h"
#include "core/setup/spare.h"
#include "core/sim/haf700_simulator.h"
#include "core/sim/sony_simulator.h"
#include "core/vtrix/orders.h"
#include "tests/core/control/demo_rack.h"

namespace rackside::test {

class SpareTest : public QObject
{
    Q_OBJECT

    static void set(DemoRack &demo, const QString &id, const QJsonObject &values)
    {
        VERIFY_SOON(demo.rack->device(id)->isConnected());
        VERIFY_OK(await(demo.desk->set({{}, id, values})));
        demo.watch->keeper().catchUp();
    }
    static void point(DemoRack &demo, const QString &id, const QString &address)
    {
        DeviceEntry entry = *demo.site.device(id);
        entry.address = address;
        demo.site.updateDevice(entry);
    }
    static QStringList lacking(const Spare &spare)
    {
        QStringList keys;
        for (const SceneStep &step : spare.steps()) {
            if (Spare::isLacking(step))
                keys.append(step.key);
        }
        return keys;
    }
    static QStringList edidFaults(const DemoRack &demo)
    {
        QStringList texts;
        for (const Fault &fault :
             demo.rack->kindOf("matrix").faults(*demo.rack->device("matrix"), demo.site, "matrix"))
            texts.append(fault.text.english());
        return texts;
    }
    static QJsonValue held(DemoRack &demo, const QString &id, const QString &key, int inDays = 0)
    {
        demo.watch->keeper().catchUp();
        return demo.watch->keeper().held().of(id,
                                              QDateTime::currentDateTimeUtc().addDays(inDays))[key];
    }
    static bool shows(const DemoRack &demo, const QString &id, int brightness)
    {
        return findSetting(demo.rack->settings(id), "brightness")->confirmed() == brightness;
    }

private Q_SLOTS:
    void aMatrixGetsItsRoutesLockedOnesTooAndItsEdids()
    {
        DemoRack demo(true);
        set(demo, "matrix", {{"output_1", 4}, {"output_2", 6}});
        const edid::Edid content = edid::standardEdids()[0].edid;
        const vtrix::Input third = *vtrix::Input::fromNumber(3);
        VERIFY_OK(await(vtrix::writeEdid({*demo.desk, {}, "matrix"}, third, content)));
        demo.site.changeSettings("matrix", {{"locked", QJsonArray{2}}});

        sim::VtrixSimulator unit;
        const QList<int> fresh = unit.routing();
        point(demo, "matrix", *unit.serveTcp());
        Spare spare(*demo.desk, demo.watch->keeper().held(), "matrix");
        VERIFY_SOON(spare.isCompared());
        QCOMPARE(lacking(spare), QStringList({"output_1", "output_2", "edid_3"}));
        QCOMPARE(
            std::ranges::count(spare.steps(), SceneStep::Outcome::LeftAlone, &SceneStep::outcome),
            6);
        QCOMPARE(unit.routing(), fresh);
        QCOMPARE(edidFaults(demo),
                 QStringList{"The spare has not been given the EDID of input 3 (Playback B)."});

        demo.desk->setLocked(true);
        VERIFY_OK(await(spare.send(lacking(spare))));
        QCOMPARE(lacking(spare).size(), 3);
        QCOMPARE(unit.routing(), fresh);
        demo.desk->setLocked(false);

        Task<Result<>> sending = spare.send(lacking(spare));
        VERIFY_ERROR(await(spare.send({"output_1"})), ErrorCode::BadInput, "not ready");
        VERIFY_OK(await(std::move(sending)));
        QCOMPARE(lacking(spare), QStringList());
        QCOMPARE(unit.routing(), QList({4, 6}) + fresh.mid(2));
        QVERIFY(unit.inputEdid(third).startsWith(content.bytes()));
        QCOMPARE(edidFaults(demo), QStringList());
        VERIFY_ERROR(await(demo.desk->set({{}, "matrix", {{"output_2", 1}}})), ErrorCode::BadInput,
                     "is locked");
    }

    void aWallGetsOnlyWhatIsAskedForWithinItsCeilingAndItsGangNothing()
    {
        DemoRack demo(true);
        set(demo, "wall", {{"brightness", 200}, {"source", "dvi"}, {"gain_red", 90}});
        set(demo, "side-wall", {{"brightness", 33}});
        demo.site.changeSettings("wall", {{"gang", "all"}, {"ceiling", 102}});
        demo.site.changeSettings("side-wall", {{"gang", "all"}});

        sim::MctrlSimulator unit(0x1107, {2, 2});
        unit.setNoCardDelay(1ms);
        point(demo, "wall", *unit.serveTcp());
        Spare spare(*demo.desk, demo.watch->keeper().held(), "wall");
        VERIFY_SOON(spare.isCompared());
        QCOMPARE(lacking(spare), QStringList({"source", "brightness", "gain_red"}));
        VERIFY_OK(await(spare.send({"source", "brightness"})));
        QCOMPARE(lacking(spare), QStringList{"gain_red"});
        QCOMPARE(unit.onEveryCabinet(mctrl::reg::brightness), 102);
        QCOMPARE(demo.wall("side-wall").onEveryCabinet(mctrl::reg::brightness), 33);
    }

    void aDisplayGetsItsVolume()
    {
        DemoRack demo(true);
        set(demo, "display", {{"volume", 12}});
        sim::SonySimulator unit;
        unit.state() = demo.rig.simulator<sim::SonySimulator>("display")->state();
        unit.state().volume = 70;
        point(demo, "display", *unit.serveTcp());
        Spare spare(*demo.desk, demo.watch->keeper().held(), "display");
        VERIFY_SOON(spare.isCompared());
        QCOMPARE(lacking(spare), QStringList{"volume"});
        VERIFY_OK(await(spare.send(lacking(spare))));
        QCOMPARE(unit.state().volume, 12);
    }

    void aScreenAtTheOldAddressGetsItsBrightnessAndRotation()
    {
        DemoRack demo(true);
        set(demo, "lcd", {{"brightness", 25}, {"rotation", 180}});
        auto &unit = *demo.rig.simulator<sim::Haf700Simulator>("lcd");
        unit.unplug();
        VERIFY_SOON(!demo.rack->device("lcd")->isConnected());
        unit.memory().brightness = 80;
        unit.memory().degree = 0;
        unit.plugIn();
        Spare spare(*demo.desk, demo.watch->keeper().held(), "lcd");
        VERIFY_SOON(spare.isCompared());
        QCOMPARE(lacking(spare), QStringList({"brightness", "rotation"}));
        VERIFY_OK(await(spare.send(lacking(spare))));
        QCOMPARE(unit.memory().brightness, 25);
        QCOMPARE(unit.memory().degree, 180);
    }

    void anExtenderIsNotWoken()
    {
        DemoRack demo(true);
        const Spare spare(*demo.desk, demo.watch->keeper().held(), "extender-camera");
        QCOMPARE(demo.rack->device("extender-camera")->status().state,
                 ConnectionStatus::State::Disconnected);
        QCOMPARE(lacking(spare), QStringList());
    }

    void aCueWinsOverTheOldUnitsValuesBeforeAndDuringSending()
    {
        DemoRack demo(true);
        set(demo, "matrix", {{"output_1", 4}, {"output_2", 6}, {"output_3", 7}});
        sim::VtrixSimulator unit;
        point(demo, "matrix", *unit.serveTcp());
        Spare spare(*demo.desk, demo.watch->keeper().held(), "matrix");
        VERIFY_SOON(spare.isCompared());
        const QStringList ticked = lacking(spare);
        QCOMPARE(ticked.size(), 3);

        QStringList shown;
        connect(&spare, &Spare::changed, this, [&] { shown = lacking(spare); });
        set(demo, "matrix", {{"output_1", 8}});
        QCOMPARE(shown, ticked.mid(1));
        Task<Result<>> sending = spare.send(ticked);
        SceneRunner cue(*demo.desk, {"Cue", {}, {{"matrix", {{"output_3", 5}}}}});
        VERIFY_OK(await(cue.run()));
        VERIFY_OK(await(std::move(sending)));
        QCOMPARE(unit.routing().first(3), QList({8, 6, 5}));
        demo.watch->keeper().catchUp();
        QCOMPARE(lacking(spare), QStringList());
    }

    void aSpareThatFailsSaysSoAndCanBeSentToAgain()
    {
        DemoRack demo(true);
        set(demo, "matrix", {{"output_1", 4}});
        sim::VtrixSimulator unit;
        point(demo, "matrix", *unit.serveTcp());
        Spare spare(*demo.desk, demo.watch->keeper().held(), "matrix");
        VERIFY_SOON(spare.isCompared());
        unit.setSilent(true);
        VERIFY_OK(await(spare.send({"output_1"})));
        QVERIFY(spare.steps().first().isTrouble());
        unit.setSilent(false);
        VERIFY_SOON(spare.isCompared());
        VERIFY_OK(await(spare.send(lacking(spare))));
        QCOMPARE(spare.steps().first().outcome, SceneStep::Outcome::Done);
        QCOMPARE(unit.routing().first(), 4);
    }

    void whatAUnitIsOnlyFoundWithCountsAfterADayAndOutlivesARestart()
    {
        DemoRack demo(true);
        const QString path = demo.folder.filePath("hall.rackside");
        demo.watch->open(path);
        set(demo, "wall", {{"brightness", 60}});

        // As if another unit had been plugged in, which then loses its connection once.
        for (int connection = 0; connection < 2; ++connection) {
            demo.rack->setWanted("wall", false);
            demo.wall().setOnEveryCabinet(mctrl::reg::brightness, 255);
            demo.rack->setWanted("wall", true);
            VERIFY_SOON(shows(demo, "wall", 255));
            QCOMPARE(held(demo, "wall", "brightness"), 60);
        }
        demo.watch.emplace(*demo.desk, demo.folder.path());
        demo.watch->open(path);
        VERIFY_SOON(held(demo, "wall", "brightness") == 60);
        QCOMPARE(held(demo, "wall", "brightness", 2), 255);

        demo.wall().setOnEveryCabinet(mctrl::reg::brightness, 10);
        VERIFY_SOON(held(demo, "wall", "brightness") == 10);
        QCOMPARE(held(demo, "wall", "brightness", 2), 10);
    }

    void routesThatAnEarlierVersionRememberedCount()
    {
        DemoRack demo(false);
        demo.watch->keeper().held().recall({{"matrix", "output_3", 5, {}}});
        QCOMPARE(held(demo, "matrix", "output_3"), 5);
    }
};

RACKSIDE_TEST(SpareTest)

} // namespace rackside::test

#include "spare_test.moc"
