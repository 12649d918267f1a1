#include "core/mctrl/health.h"
#include "tests/core/mctrl/wall_fixture.h"

namespace rackside::test {

class MctrlPictureTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void sendsTheFramesThatAreKnownToWork()
    {
        WallFixture rig(false, 0x1107, {1, 0, 0, 0, 1});
        VERIFY_OK(rig.connect());
        QCOMPARE(mctrl::encode(mctrl::readRequest(mctrl::reg::modelId, {})),
                 hex("55AA0000FE000000000000000200000002005756"));
        VERIFY_OK(await(rig.client.picture().selectSource(mctrl::Source::Sdi)));
        QVERIFY(rig.sent("55aa009dfeff000000000100230000020100011758"));
        VERIFY_OK(await(rig.client.picture().selectSource(mctrl::Source::Hdmi)));
        QVERIFY(rig.sent("55aa008afeff000000000100230000020100050858"));
        VERIFY_OK(await(rig.client.picture().selectSource(mctrl::Source::Dvi)));
        QVERIFY(rig.sent("55aa003efeff000000000100230000020100580f58"));
        VERIFY_OK(await(rig.client.picture().setBlackout(true)));
        QVERIFY(rig.sent("55aa0080fe0001ffffff0100000100020100ffd55a"));
        VERIFY_OK(await(rig.client.picture().showNormal()));
        QVERIFY(rig.sent("55aa0080fe0001ffffff010000010002010000d659"));
        VERIFY_OK(await(rig.client.picture().setBrightness(128)));
        QVERIFY(rig.sent("55aa0000feff01ffffff010001000002010080d55a"));
        VERIFY_OK(await(rig.client.picture().setBrightness(32, mctrl::Port::fromNumber(5))));
        QVERIFY(rig.sent("55aa00c5fe000104ffff0100010000020100204059"));
        VERIFY_OK(await(rig.client.picture().setFreeze(true)));
        QVERIFY(rig.sent("55aa0080fe0001ffffff0100020100020100ffd75a"));
        VERIFY_OK(await(rig.client.picture().setPattern(mctrl::Pattern::Red)));
        QVERIFY(rig.sent("55aa0080fe0001ffffff010001010002010002d959"));
        VERIFY_OK(await(rig.client.picture().storeToCabinets()));
        QVERIFY(rig.sent("55aa0015fe0001ffffff0100110000010100118b59"));
        QCOMPARE(rig.wall.factoryResets(), 0);
    }

    void inputsFollowTheModel()
    {
        WallFixture fourK(false, 0x1103);
        VERIFY_OK(fourK.connect());
        VERIFY_OK(await(fourK.client.picture().selectSource(mctrl::Source::Dvi)));
        QVERIFY(fourK.sent("55aa003efeff000000000100230000020100611858"));
        VERIFY_ERROR(await(fourK.client.picture().selectSource(mctrl::Source::Sdi)),
                     ErrorCode::Unsupported, "no SDI input");

        WallFixture r5(false, 0x1104);
        r5.wall.addQuirk(sim::Quirk::WallOtherCodes);
        VERIFY_OK(r5.connect());
        VERIFY_OK(
            await(r5.client.picture().selectSource(mctrl::Source::Dvi))); // With its second code.
        QCOMPARE(r5.state().source(), mctrl::Source::Dvi);

        WallFixture unknown(false, 0x7777);
        VERIFY_OK(unknown.connect());
        VERIFY_ERROR(await(unknown.client.picture().selectSource(mctrl::Source::Hdmi)),
                     ErrorCode::Unsupported, "Unknown model");
        QVERIFY(unknown.writes.isEmpty());
        VERIFY_OK(await(unknown.client.picture().setBlackout(true)));
    }

    void worksWithAControllerThatIsSilentOnRegistersItLacks()
    {
        WallFixture rig(false, 0x0001, {2});
        rig.wall.controller().erase(mctrl::reg::signalMask.address);
        rig.wall.addQuirk(sim::Quirk::WallSilentRegisters);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.refresh()));
        QCOMPARE(rig.state().signalMask.certainty(), Certainty::Unknown);
        QCOMPARE(rig.state().wall.brightness.confirmed(), 204);
    }

    void anAcknowledgementAloneConfirmsNothing()
    {
        WallFixture rig(false, 0x1107, {});
        VERIFY_OK(rig.connect());
        VERIFY_ERROR(await(rig.client.picture().setBlackout(true)), ErrorCode::Unconfirmed,
                     "No cabinet answered");
        QCOMPARE(rig.state().blackout.certainty(), Certainty::Failed);
    }

    void aDragIsMergedAndItsLastValueLands()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        const Clock::time_point start = Clock::now();
        for (int level = 0; level < 200; ++level) {
            rig.client.picture().setBrightness(level, {}, rig.claim({"brightness"}));
            QTest::qWait(1);
        }
        VERIFY_OK(await(rig.client.picture().setBrightness(77, {}, rig.claim({"brightness"}))));
        QCOMPARE(rig.wall.onEveryCabinet(mctrl::reg::brightness), 77);
        QCOMPARE(rig.state().wall.brightness.confirmed(), 77);
        QVERIFY(rig.writes.size() <= 1 + (Clock::now() - start) / 50ms);
    }

    void blackoutGoesAheadOfEverythingQueued()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        rig.client.ping();
        rig.client.picture().setBrightness(1);
        rig.client.picture().setPattern(mctrl::Pattern::White);
        VERIFY_OK(await(rig.client.picture().setBlackout(true)));
        QCOMPARE(rig.writes.first().address, mctrl::reg::blackout.address);
    }

    void blackoutPressedDuringNormalStaysOn()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        Task<Result<>> normal = rig.client.picture().showNormal(rig.claim({"blackout", "freeze"}));
        VERIFY_OK(await(rig.client.picture().setBlackout(true, rig.claim({"blackout"}))));
        VERIFY_OK(await(std::move(normal))); // The rest of it.
        QCOMPARE(rig.wall.onEveryCabinet(mctrl::reg::blackout), 0xFF);
    }

    void fadeMovesOneWayAndYieldsToANewLevel()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.refresh()));
        VERIFY_OK(await(rig.client.picture().changeBrightness({4}, 600ms)));
        QVERIFY(rig.writes.size() >= 3);
        QVERIFY(std::ranges::is_sorted(rig.writes, std::greater(), [](const mctrl::Frame &frame) {
            return static_cast<quint8>(frame.data[0]);
        }));
        QCOMPARE(rig.state().wall.brightness.confirmed(), 4);

        Task<Result<>> fade =
            rig.client.picture().changeBrightness({255}, 1min, {}, rig.claim({"brightness"}));
        QTest::qWait(60);
        VERIFY_OK(await(rig.client.picture().setBrightness(30, {}, rig.claim({"brightness"}))));
        QVERIFY(await(std::move(fade)).failedWith(ErrorCode::Overtaken));
        QCOMPARE(rig.wall.onEveryCabinet(mctrl::reg::brightness), 30);
        QCOMPARE(rig.state().wall.brightness.confirmed(), 30);
    }

    void stepsStartFromEachPortsOwnLevel()
    {
        WallFixture rig(false, 0x1107, {1, 0, 1});
        const auto level = [&rig](int port) -> quint8 & {
            return rig.wall.cabinet(port, 0)[mctrl::reg::brightness.address];
        };
        level(2) = 26;
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.picture().changeBrightness({-13, true})));
        QCOMPARE(QList<int>({level(0), level(2)}), QList({191, 13}));
        VERIFY_OK(await(rig.client.picture().changeBrightness({10, true})));
        QCOMPARE(QList<int>({level(0), level(2)}), QList({201, 23}));

        rig.client.applySettings({{"ceiling", "40%"}});
        VERIFY_OK(await(rig.client.picture().changeBrightness({5, true}, 60ms)));
        QCOMPARE(QList<int>({level(0), level(2)}), QList({201, 28}));
    }

    void oneGainLeavesEachPortItsOthers()
    {
        WallFixture rig(false, 0x1107, {1, 0, 1});
        const auto gain = [&rig](int port, int colour) -> quint8 & {
            return rig.wall.cabinet(port, 0)[mctrl::reg::gains.address + colour];
        };
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.picture().changeGains({{{&mctrl::Gains::red, 240}}})));
        QCOMPARE(rig.writes.size(), 1);

        gain(2, 2) = 200;
        for (int level = 230; level >= 220; --level)
            rig.client.picture().changeGains({{{&mctrl::Gains::red, level}}}, {},
                                             rig.claim({"gain_red"}));
        VERIFY_OK(await(rig.client.picture().changeGains({{{&mctrl::Gains::green, 100}}})));
        QCOMPARE(QList<int>({gain(0, 0), gain(0, 1), gain(0, 2)}), QList({220, 100, 255}));
        QCOMPARE(QList<int>({gain(2, 0), gain(2, 1), gain(2, 2)}), QList({220, 100, 200}));
    }

    void atRestItAsksLessAndStillSeesEveryChange()
    {
        WallFixture rig(true, 0x1107, {1});
        const auto readsOf = [&rig](const mctrl::Register &place) {
            return std::ranges::count(rig.reads, place.address, &mctrl::Frame::address);
        };
        VERIFY_OK(rig.connect());
        QVERIFY(waitUntil([&] { return rig.state().cabinetsCounted; }));
        rig.reads.clear();
        QVERIFY(waitUntil([&] { return readsOf(mctrl::reg::modelId) >= 60; }));
        QVERIFY(readsOf(mctrl::reg::blackout) < 30);

        rig.wall.setOnEveryCabinet(mctrl::reg::blackout, mctrl::flagOn);
        rig.reads.clear();
        QVERIFY(waitUntil([&] { return rig.state().blackout.confirmed() == true; }));
        QVERIFY(readsOf(mctrl::reg::modelId) <= 5);
    }

    void portsAtOneLevelStepWithOneWrite()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.picture().changeBrightness({-76, true})));
        QCOMPARE(rig.writes.size(), 1);
        QVERIFY(rig.sent("55aa0000feff01ffffff010001000002010080d55a"));
    }

    void readsNoCabinetCountBeyondTheEighthPort()
    {
        WallFixture rig(false, 0x1103, {0, 0, 0, 0, 0, 0, 0, 0, 0, 2});
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.countCabinets()));
        QCOMPARE(rig.state().cabinets[9].size(), 2);
        QVERIFY(std::ranges::none_of(rig.reads, [](const mctrl::Frame &frame) {
            return frame.address >= 0x03100100 && frame.address < 0x03200000;
        }));
    }

    void understandsARealControllersAnswers()
    {
        REQUIRE_SHARED_FOLDER();
        WallFixture rig(false, 0x0001, {8});
        rig.wall.addQuirk(sim::Quirk::WallBlankRegisters);
        rig.wall.controller().clear();
        rig.replayMsd300();
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.refresh()));
        VERIFY_OK(await(rig.client.countCabinets()));
        QCOMPARE(rig.state().source(), mctrl::Source::Dvi);
        QCOMPARE(rig.state().signalMask.confirmed(), mctrl::signalBits(mctrl::Source::Dvi));
        QCOMPARE(rig.state().pattern.certainty(), Certainty::Unknown);
        QCOMPARE(rig.state().firmware, "");
        QCOMPARE(rig.state().wall.brightness.confirmed(), 5);
        QCOMPARE(rig.state().blackout.confirmed(), false);
        QCOMPARE(rig.state().cabinets[0].size(), 8);
        QCOMPARE(rig.state().cabinets[0][0].health.confirmed()->celsius, 28);
        VERIFY_OK(await(rig.client.picture().selectSource(mctrl::Source::Dvi)));
        QVERIFY(rig.writes.isEmpty());
        VERIFY_OK(await(rig.client.picture().setPattern(mctrl::Pattern::Ageing)));
        VERIFY_OK(await(rig.client.refresh()));
        QCOMPARE(rig.state().pattern.confirmed(), mctrl::Pattern::Ageing);
    }

    void endingBlackoutLeavesTheFreezeOfA4K()
    {
        WallFixture rig(false, 0x1103);
        rig.wall.controller()[mctrl::reg::displayMode.address] = 1;
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.picture().setBlackout(false)));
        QCOMPARE(rig.wall.controller()[mctrl::reg::displayMode.address], 1);
    }

    void noWriteGoesAboveTheCeiling()
    {
        WallFixture rig(false);
        rig.client.applySettings({{"ceiling", "40%"}});
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.picture().changeBrightness({255}, 100ms)));
        VERIFY_OK(await(rig.client.picture().setBrightness(255, mctrl::Port::fromNumber(2))));
        for (const mctrl::Frame &frame : std::as_const(rig.writes))
            QCOMPARE(static_cast<quint8>(frame.data[0]), 102);
    }

    void aPortAboveTheCeilingIsAProblemAndStaysAsItIs()
    {
        WallFixture rig(true);
        rig.client.applySettings({{"ceiling", "80%"}});
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.state().cabinetsCounted && rig.state().wall.brightness.confirmed());
        QVERIFY(mctrl::wallFaults(rig.client).isEmpty());
        rig.wall.cabinet(2, 0)[mctrl::reg::brightness.address] = 255;
        VERIFY_SOON(mctrl::wallFaults(rig.client).value(0).text
                    == "The brightness is 100%, above the ceiling of 80%.");
        QVERIFY(rig.writes.isEmpty());
        VERIFY_OK(await(rig.client.picture().setBrightness(100)));
        VERIFY_SOON(mctrl::wallFaults(rig.client).isEmpty());
    }

    void showsAndClearsTheSecondMechanismOfA4K()
    {
        WallFixture rig(true, 0x1103);
        VERIFY_OK(rig.connect());
        quint8 &mode = rig.wall.controller()[mctrl::reg::displayMode.address];
        mode = 2;
        VERIFY_SOON(rig.state().blackout.confirmed() == true);
        VERIFY_OK(await(rig.client.picture().setBlackout(false)));
        QCOMPARE(mode, 0);
        mode = 1;
        VERIFY_SOON(rig.state().freeze.confirmed() == true);
        VERIFY_OK(await(rig.client.picture().showNormal()));
        QCOMPARE(mode, 0);
    }

    void changesMadeElsewhereAppear()
    {
        WallFixture rig(true);
        VERIFY_OK(rig.connect());
        rig.wall.setOnEveryCabinet(mctrl::reg::pattern, 9);
        rig.wall.controller()[mctrl::reg::input.address] = 0x58;
        rig.wall.cabinet(2, 0)[mctrl::reg::brightness.address] = 3;
        VERIFY_SOON(rig.state().pattern.confirmed() == mctrl::Pattern::GreyRamp);
        VERIFY_SOON(rig.state().source() == mctrl::Source::Dvi && rig.state().portsDiffer());
    }

    void countsPastEmptyPortsDespiteSlowAnswers()
    {
        WallFixture rig(false, 0x0101, {0, 3, 0, 2});
        rig.client.setTiming({.pollInterval = 1h});
        rig.wall.setNoCardDelay(500ms);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.countCabinets()));
        QCOMPARE(rig.state().cabinets[1].size(), 3);
        QCOMPARE(rig.state().cabinets[3].size(), 2);
        QCOMPARE(rig.state().populatedPorts().size(), 2);
    }

    void aCommandWaitsForOneProbeAtMost()
    {
        WallFixture rig(true, 0x1103, {1});
        rig.wall.setNoCardDelay(100ms);
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.state().portBeingCounted == mctrl::Port::fromNumber(3));
        const qsizetype before = rig.reads.size();
        VERIFY_OK(await(rig.client.picture().setBrightness(5)));
        const auto isProbe = [](const mctrl::Frame &frame) {
            return frame.target == mctrl::Target::ReceivingCard && frame.address == 0;
        };
        QVERIFY(std::ranges::count_if(rig.reads.mid(before), isProbe) <= 2);
        QVERIFY(!rig.state().cabinetsCounted);
    }

    void aCabinetThatGoesMissingIsReportedAndThePictureReadElsewhere()
    {
        WallFixture rig(true);
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.state().cabinetsCounted);
        QCOMPARE(rig.client.warning(), "");
        rig.wall.breakChain(1, 0);
        rig.wall.setHealth(2, 1, 70, 5);
        VERIFY_SOON(rig.client.warning() == "Cabinets: 3 missing, 1 hot");
        VERIFY_OK(await(rig.client.picture().setBrightness(11)));
        rig.wall.breakChain(1, std::nullopt);
        VERIFY_SOON(rig.client.warning() == "Cabinets: 1 hot");
    }
};

RACKSIDE_TEST(MctrlPictureTest)

} // namespace rackside::test

#include "picture_test.moc"
