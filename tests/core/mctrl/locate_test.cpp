#include "tests/core/mctrl/wall_fixture.h"

namespace rackside::test {

class LocateTest : public QObject
{
    Q_OBJECT

    // The one that the wall's picture is read from.
    static constexpr mctrl::CabinetPlace first{*mctrl::Port::fromNumber(2), 1};

    static int shown(WallFixture &rig, int position = 0)
    {
        return rig.wall.cabinet(1, position)[mctrl::reg::pattern.address];
    }

private Q_SLOTS:
    void endsWithThePatternThatWasSentAndNeverOneThatWasRead()
    {
        WallFixture rig(false);
        rig.wall.setOnEveryCabinet(mctrl::reg::pattern, 3);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.refresh()));
        VERIFY_OK(await(rig.client.cabinets().locate(first, 50ms)));
        QCOMPARE(rig.writes.first().data, hex("05"));
        for (const mctrl::Frame &write : std::as_const(rig.writes))
            QVERIFY(write.destination == first.destination());
        QCOMPARE(shown(rig), 0);

        VERIFY_OK(await(rig.client.picture().setPattern(mctrl::Pattern::Red)));
        VERIFY_OK(await(rig.client.cabinets().locate(first, 50ms)));
        QCOMPARE(rig.wall.onEveryCabinet(mctrl::reg::pattern), 2);
        VERIFY_ERROR(await(rig.client.cabinets().locate({first.port, 9}, 50ms)), ErrorCode::Refused,
                     "No cabinet");
        QVERIFY(rig.state().flashed.isEmpty());
    }

    void isNotTakenForTheWallsPatternAndGivesWay()
    {
        WallFixture rig(true);
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.state().cabinetsCounted);
        rig.client.cabinets().locate(first, 1h);
        VERIFY_SOON(shown(rig) != 0);
        VERIFY_OK(await(rig.client.refresh()));
        QCOMPARE(rig.state().pattern.confirmed(), mctrl::Pattern::Off);

        rig.client.cabinets().locate({first.port, 2}, 1h);
        VERIFY_SOON(shown(rig) == 0 && shown(rig, 1) != 0);
        VERIFY_OK(await(rig.client.picture().setPattern(mctrl::Pattern::Green)));
        VERIFY_SOON(rig.state().flashed.isEmpty());
        QCOMPARE(rig.wall.onEveryCabinet(mctrl::reg::pattern), 3);
    }

    void endsAfterItsScriptIsCancelled()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        const auto script = std::make_shared<FlowScope>();
        rig.client.cabinets().locate(first, 1h, rig.claim({}, script));
        VERIFY_SOON(shown(rig) != 0);
        script->close();
        VERIFY_SOON(rig.state().flashed.isEmpty());
        QCOMPARE(shown(rig), 0);
    }

    void endsOnceALostLinkIsBackAndOnDisconnecting()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        rig.client.cabinets().locate(first, 1h);
        VERIFY_SOON(shown(rig) != 0);
        rig.wall.cutLink();
        VERIFY_SOON(rig.state().flashed.isEmpty());
        QCOMPARE(shown(rig), 0);

        rig.client.cabinets().locate(first, 1h);
        VERIFY_SOON(shown(rig) != 0);
        rig.client.disconnectDevice();
        VERIFY_SOON(shown(rig) == 0);
    }

    void endsOnceABrokenChainIsMended()
    {
        WallFixture rig(true);
        VERIFY_OK(rig.connect());
        Task<Result<>> locating = rig.client.cabinets().locate({first.port, 2}, 1h);
        VERIFY_SOON(shown(rig, 1) != 0);
        rig.wall.breakChain(1, 1);
        VERIFY_ERROR(await(std::move(locating)), ErrorCode::Unconfirmed, "No cabinet");
        rig.wall.breakChain(1, std::nullopt);
        VERIFY_SOON(shown(rig, 1) == 0);
    }

    void storeWaitsForIt()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        rig.client.cabinets().locate(first, 1h);
        VERIFY_SOON(shown(rig) == 5);
        Task<Result<>> storing = rig.client.picture().storeToCabinets();
        VERIFY_SOON(shown(rig) == 4);
        rig.client.cabinets().stopLocating();
        VERIFY_OK(await(std::move(storing)));
        QCOMPARE(rig.writes.last().address, mctrl::reg::store.address);
        rig.wall.reboot();
        QCOMPARE(shown(rig), 0);
    }
};

RACKSIDE_TEST(LocateTest)

} // namespace rackside::test

#include "locate_test.moc"
