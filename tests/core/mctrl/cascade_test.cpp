#include "core/mctrl/showing.h"
#include "tests/core/mctrl/wall_fixture.h"

namespace rackside::test {

class CascadeTest : public QObject
{
    Q_OBJECT

    static void everyCommandReachesTheSecond(WallFixture &rig)
    {
        namespace reg = mctrl::reg;
        sim::MctrlSimulator second(0x1107, {4});
        rig.wall.cascadeTo(&second);
        VERIFY_OK(rig.connect());
        mctrl::Picture &picture = rig.client.picture();
        VERIFY_OK(await(picture.setBlackout(true)));
        QCOMPARE(rig.writes.first().destination.controller, 0);
        QVERIFY(rig.sent("55AA0000FEFF01FFFFFF0100 00010002 0100 FF 545B"));
        VERIFY_OK(await(picture.setFreeze(true)));
        QVERIFY(rig.sent("55AA0000FEFF01FFFFFF0100 02010002 0100 FF 565B"));
        VERIFY_OK(await(picture.setPattern(mctrl::Pattern::Red)));
        VERIFY_OK(await(picture.storeToCabinets()));
        second.reboot();
        QCOMPARE(second.onEveryCabinet(reg::blackout), 0xFF);
        QCOMPARE(second.onEveryCabinet(reg::freeze), 0xFF);
        QCOMPARE(second.onEveryCabinet(reg::pattern), 2);

        VERIFY_OK(await(picture.showNormal()));
        for (const mctrl::Register &place : {reg::blackout, reg::freeze, reg::pattern})
            QCOMPARE(second.onEveryCabinet(place), 0);
        QCOMPARE(mctrl::wallShowing(rig.client).caveat,
                 "Of this cascade, only the first controller is read back.");
    }

private Q_SLOTS:
    void theSiteSaysThatThereIsOne()
    {
        WallFixture rig(false);
        rig.client.applySettings({{"cascade", true}});
        everyCommandReachesTheSecond(rig);
    }

    void theStoredLayoutSaysThatThereIsOne()
    {
        REQUIRE_SHARED_FOLDER();
        WallFixture rig(false, 0x1107, {4});
        rig.wall.storeLayout(fileContent(sharedPath("cases/mixed/cascade.scr")));
        everyCommandReachesTheSecond(rig);
    }

    void aLoneControllerGetsOnlyTheVendorsFrames()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.picture().setBlackout(true)));
        VERIFY_OK(await(rig.client.picture().showNormal()));
        VERIFY_OK(await(rig.client.picture().storeToCabinets()));
        QCOMPARE(rig.writes.size(), 6);
        for (const mctrl::Frame &frame : std::as_const(rig.writes))
            QCOMPARE(frame.destination.controller, 0);
        QCOMPARE(mctrl::wallShowing(rig.client).caveat, "");
    }
};

RACKSIDE_TEST(CascadeTest)

} // namespace rackside::test

#include "cascade_test.moc"
