#include "core/mctrl/health.h"
#include "core/sim/mctrl_records.h"
#include "tests/core/mctrl/wall_fixture.h"

namespace rackside::test {

class MctrlSilenceTest : public QObject
{
    Q_OBJECT

    using Condition = mctrl::Cabinet::Condition;

    static QList<Condition> conditions(const WallFixture &rig)
    {
        QList<Condition> all;
        for (const mctrl::Cabinet &cabinet : rig.state().cabinets[1])
            all.append(cabinet.condition(rig.client.settings()));
        return all;
    }

private Q_SLOTS:
    void aSilentCabinetIsUnknownAndHidesNoOther()
    {
        using enum Condition;
        WallFixture rig(true);
        rig.wall.setDeaf(1, 0, mctrl::reg::health);
        rig.wall.setHealth(1, 0, 75, 5);
        rig.wall.setHealth(1, 2, 80, 5);
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.state().cabinetsCounted);
        QCOMPARE(conditions(rig), QList({Unread, Good, Hot}));

        rig.wall.setDeaf(1, 0, mctrl::reg::health, false);
        rig.wall.setDeaf(1, 1, mctrl::reg::health);
        VERIFY_SOON(conditions(rig) == QList({Hot, Unread, Hot}));
    }

    void aCabinetThatDoesNotNameItselfBreaksNoChain()
    {
        WallFixture rig(false);
        rig.wall.setDeaf(1, 1, mctrl::reg::cardModel);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.countCabinets()));
        QCOMPARE(conditions(rig), QList<Condition>(3, Condition::Good));
    }

    void anotherPortTellsTheBlackoutOfASilentOne()
    {
        WallFixture rig(false);
        rig.wall.setDeaf(1, 0, mctrl::reg::blackout);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.refresh()));
        VERIFY_OK(await(rig.client.picture().setBlackout(true)));
    }

    void everyRegisterIsReadAgainAfterItsSilence()
    {
        using enum sim::Quirk;
        WallFixture rig(true);
        for (const sim::Quirk quirk : {WallSilentRegisters, WallHiddenPicture, WallNoDetails})
            rig.wall.addQuirk(quirk);
        mctrl::Layout layout;
        sim::addChain(layout, 1, {0, 0, 3, 1}, {64, 64});
        rig.wall.storeLayout(sim::dsciRecord(layout));
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.client.ignores(mctrl::reg::blackout)
                    && rig.client.ignores(mctrl::reg::firmware)
                    && !rig.state().layoutFailure.isEmpty());

        rig.wall.clearQuirks();
        rig.wall.setOnEveryCabinet(mctrl::reg::blackout, 0xFF);
        VERIFY_SOON(rig.state().blackout.confirmed() == true && rig.state().pattern.confirmed());
        VERIFY_SOON(rig.state().signalMask.confirmed() && rig.state().firmware == "4.6.1.0");
        VERIFY_SOON(rig.state().layout == layout && rig.state().feed());
        QVERIFY(rig.writes.isEmpty());
    }
};

RACKSIDE_TEST(MctrlSilenceTest)

} // namespace rackside::test

#include "silence_test.moc"
