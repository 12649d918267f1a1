// A guard that cannot be read is never taken for no guard, and what we have lost is never shown as
// good.
#include "app/kinds/kinds.h"
#include "core/edid/compose.h"
#include "core/mctrl/orders.h"
#include "core/vtrix/orders.h"
#include "tests/orders/stage.h"

#include <QJsonDocument>

namespace rackside::test {

class GuardsTest : public QObject
{
    Q_OBJECT

    static void give(Stage &stage, const QString &id, const QByteArray &settings,
                     const QByteArray &beside = "{}")
    {
        DeviceEntry entry = *stage.site.device(id);
        entry.settings = QJsonDocument::fromJson(settings).object();
        entry.unknownKeys = QJsonDocument::fromJson(beside).object();
        stage.site.updateDevice(entry);
    }
    static QString problemsOf(Stage &stage)
    {
        stage.watch->problems().examineAll();
        QStringList lines;
        for (const Problem &problem : stage.watch->problems().causes())
            lines.append((problem.line() + ' ' + problem.remedy).english());
        return lines.join('\n');
    }
    static void takeTheWallAway(Stage &stage)
    {
        const Device &wall = *stage.rack->device("left");
        while (!wall.hasGivenWay()) {
            VERIFY_SOON(wall.isConnected());
            const quint64 before = wall.session();
            stage.wall("left").cutLink();
            VERIFY_SOON(wall.session() != before);
        }
    }

private Q_SLOTS:
    void aCeilingThatIsPlainlyMeantHolds()
    {
        Stage stage;
        const Handle<Device> wall(*stage.desk, {}, "left");
        const std::pair<QByteArray, int> ceilings[] = {
            {R"({"ceiling": 127.5})", 127},
            {R"({"ceiling": "40 percent"})", 102},
            {R"({"Ceiling": 90})", 90},
            {R"({"ceiling": "50,5 %"})", 129},
            {R"({" CEILING ": "80", "ceiling": "80"})", 80},
            {R"({"ceiling": null})", 255}};
        for (const auto &[settings, level] : ceilings) {
            give(stage, "left", settings);
            VERIFY_OK(await(wall.set("brightness", "100%")));
            QCOMPARE(stage.held("left", "brightness"), level);
            QVERIFY(stage.rack->flaws("left").isEmpty());
        }
        give(stage, "left", "{}", R"({"ceiling": 70})");
        VERIFY_OK(await(wall.set("brightness", 255)));
        QCOMPARE(stage.held("left", "brightness"), 70);
    }

    void anyOtherCeilingBarsTheBrightnessUntilItIsMended()
    {
        Stage stage;
        const mctrl::Wall wall(*stage.desk, {}, "left");
        for (const QByteArray settings :
             {R"({"ceiling": "forty"})", R"({"ceiling": 300})", R"({"ceiling": -5})",
              R"({"ceiling": 0.4})", R"({"ceiling": [100]})", R"({"ceiling": true})",
              R"({"ceiling": ""})", R"({"cieling": 100})", R"({"ceiling": 90, "Ceiling": 200})"}) {
            give(stage, "left", settings);
            VERIFY_ERROR(await(wall.set("brightness", 255)), ErrorCode::BadInput, "settings.c");
            VERIFY_ERROR(
                await(mctrl::changeBrightness(wall, {5, true}, 0ms, mctrl::Port::fromNumber(1))),
                ErrorCode::BadInput, "settings.c");
            const Scene scene{"Up", {}, {{"left", {{"brightness", 255}, {"blackout", true}}}}};
            QCOMPARE(await(stage.run(scene))->first().outcomeKey(), "invalid");
            QVERIFY(stage.held("left", "brightness") == 204
                    && stage.held("left", "blackout") == true);
            QVERIFY2(problemsOf(stage).contains("left: The site file gives"), settings);
        }
        stage.site.changeSettings("left", {{"ceiling", 250}});
        VERIFY_OK(await(wall.set("brightness", 255)));
        QCOMPARE(stage.held("left", "brightness"), 250);
        QVERIFY(!problemsOf(stage).contains("site file"));
    }

    void aLockHoldsHoweverItIsWritten()
    {
        Stage stage;
        const vtrix::Matrix matrix(*stage.desk, {}, "matrix");
        const QJsonValue before = stage.held("matrix", "output_8");
        for (const QByteArray locked : {R"(["8"])", "8", R"("8")", R"("7, 8")", "[8.0]"}) {
            give(stage, "matrix", R"({"Locked": )" + locked + '}');
            VERIFY_ERROR(await(matrix.set("output_8", 2)), ErrorCode::BadInput, "is locked");
            VERIFY_OK(await(matrix.set("output_1", 2)));
        }
        for (const QByteArray settings :
             {R"({"locked": "Recorder"})", R"({"locked": [9]})", R"({"locked": true})",
              R"({"locked": {"8": true}})", R"({"lock": [8]})"}) {
            give(stage, "matrix", settings);
            VERIFY_ERROR(await(matrix.set("output_8", 2)), ErrorCode::BadInput, "settings.lock");
            VERIFY_ERROR(await(matrix.set("output_1", 3)), ErrorCode::BadInput, "settings.lock");
            QVERIFY(!await(vtrix::recallPreset(matrix, {}, vtrix::Locks::Respect)));

            vtrix::Settings renamed = matrix->settings();
            renamed.inputNames[0] = "Lectern";
            QCOMPARE(renamed.changesFrom(matrix->settings()).keys(), QStringList{"inputs"});
        }
        QCOMPARE(stage.held("matrix", "output_8"), before);
    }

    void aReadingLeavesAWallThatHasGivenWayAsItWasAndAnOrderTakesItBack()
    {
        Stage stage;
        const Device &wall = *stage.rack->device("left");
        takeTheWallAway(stage);
        QCOMPARE(await(stage.script("wall status", {{"--device", {"left"}}})).status, 0);
        QVERIFY(!wall.isConnected() && problemsOf(stage).contains("has given way"));

        QCOMPARE(await(stage.script("wall brightness", {{"--device", {"left"}}, {"LEVEL", {"9"}}}))
                     .status,
                 0);
        QVERIFY(wall.isConnected() && !problemsOf(stage).contains("has given way"));
        takeTheWallAway(stage);
        stage.say("osc", "/rackside/left/blackout 1");
        VERIFY_SOON(stage.held("left", "blackout") == true && wall.isConnected());
    }

    void anOwnerWithoutAWindowComesBackByItself()
    {
        sim::MctrlSimulator controller(0x1107, {1});
        Site site({.devices = {{"wall", "wall", "Wall", *controller.serveTcp()}}});
        const Rack rack(site, allKinds(), {.comesBackEvery = 50ms});
        Device &wall = *rack.device("wall");
        VERIFY_SOON(wall.isConnected());
        wall.giveWay({ErrorCode::Busy, "Another program has it."});
        QVERIFY(wall.hasGivenWay());
        VERIFY_SOON(wall.isConnected());
    }

    void aLockedSiteIsNotWrittenByReadingAnEdid()
    {
        Stage stage;
        stage.rig.simulator<sim::VtrixSimulator>("matrix")->plugDisplay(
            {}, edid::standardEdids()[0].edid.bytes());
        const vtrix::Matrix matrix(*stage.desk, {}, "matrix");
        const SiteData before = stage.site.data();
        stage.desk->setLocked(true);
        VERIFY_OK(await(vtrix::readEdid(matrix, {})));
        QVERIFY(stage.site.data() == before);
        stage.desk->setLocked(false);
        VERIFY_OK(await(vtrix::readEdid(matrix, {})));
        QVERIFY(stage.site.data() != before);
    }

    void saveAsTakesTheJournalAndThePlaceInTheCuesAlong()
    {
        Stage stage;
        SiteStore store(stage.site);
        stage.watch->follow(store);
        VERIFY_OK(await(store.saveAs(stage.folder.filePath("first.rackside"))));
        stage.setScenes({{"Dim", {}, {{"lcd", {{"brightness", 5}}}}}});
        VERIFY_OK(await(stage.watch->cues().go({})));
        VERIFY_OK(await(store.saveAs(stage.folder.filePath("second.rackside"))));
        QVERIFY(stage.watch->journal().path().contains("second"));
        QVERIFY(stage.journal().contains("scene Dim lcd brightness 5 done"));
        QCOMPARE(stage.watch->cues().current(), 0);
    }
};

RACKSIDE_TEST(GuardsTest)

} // namespace rackside::test

#include "guards_test.moc"
