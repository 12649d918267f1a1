#include "core/haf700/units.h"
#include "core/media/feed.h"
#include "tests/core/haf700/screen_fixture.h"

namespace rackside::test {

class Haf700ClientTest : public QObject
{
    Q_OBJECT

    using Mode = sim::Haf700Simulator::Mode;

private Q_SLOTS:
    void connectingOnlyAsks()
    {
        ScreenFixture rig;
        rig.files()["suspend_3.mp4"] = "x";
        VERIFY_OK(rig.connect());
        QCOMPARE(rig.commands, QByteArrayList({"getDeviceSN", "getSKUColor"}));
        QCOMPARE(rig.client.identity(), "HAF700II, firmware 2.1.9.7");
        QCOMPARE(rig.isFilled(4), true);
        QCOMPARE(rig.client.state().colour.confirmed(), "0XFF0K");
    }

    void everySettingIsReadBack()
    {
        ScreenFixture rig;
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.setBrightness(7)));
        VERIFY_OK(await(rig.client.setRotation(haf700::Rotation::ThreeQuarters)));
        VERIFY_OK(await(rig.client.setDisplayInSleep(true)));
        VERIFY_OK(await(rig.client.setKeepAliveTimeout(0)));
        VERIFY_OK(await(rig.client.setSerialNumber("ZZ-9")));
        VERIFY_OK(await(rig.client.setColour("ab12")));
        const sim::Haf700Simulator::Memory &memory = rig.screen.memory();
        QVERIFY(memory.brightness == 7 && memory.degree == 270 && memory.displayInSleep);
        QVERIFY(memory.keepAliveSeconds == 0 && memory.serialNumber == "ZZ-9"
                && memory.colour == "0xAB12");
        VERIFY_OK(await(rig.client.setColour("0XFF0K")));
        QCOMPARE(memory.colour, "0XFF0K");

        connect(&rig.screen, &sim::Haf700Simulator::commandReceived, &rig.client,
                [&rig] { rig.screen.memory().brightness = 7; });
        VERIFY_ERROR(await(rig.client.setBrightness(50)), ErrorCode::Refused, "did not take");
        VERIFY_ERROR(await(rig.client.setSerialNumber("\"}")), ErrorCode::BadInput, "letters");
    }

    void tellsEachAbsenceApartAndNoticesPluggingIn()
    {
        ScreenFixture rig;
        rig.screen.unplug();
        VERIFY_ERROR(rig.connect(), ErrorCode::Disconnected, "No screen is plugged in");
        const auto says = [&rig](const char *words) {
            return rig.client.status().error->message.english().contains(words);
        };
        rig.screen.port()->plugIn({HidInterface{haf700::bootloaderProduct}});
        VERIFY_SOON(says("bootloader mode") && says("Keep it powered"));
        rig.screen.port()->plugIn({HidInterface{haf700::firstGenerationProduct}});
        VERIFY_SOON(says("first-generation"));
        rig.screen.port()->setDeniesAccess(true);
        rig.screen.plugIn();
        VERIFY_SOON(says(thisSystem == System::Linux ? "70-rackside.rules" : "administrator"));
        rig.screen.port()->setDeniesAccess(false);
        VERIFY_SOON(rig.client.isConnected());

        rig.screen.memory().degree = 90; // As after the computer slept.
        rig.screen.reboot();
        VERIFY_SOON(rig.client.state().rotation.confirmed() == haf700::Rotation::Quarter);
    }

    void tellsUnitsApartBySerialNumber()
    {
        sim::Haf700Simulator left("aa");
        sim::Haf700Simulator right("bb");
        HidWorker worker(sim::makeSimulatedHidBackend({left.port(), right.port()}));
        haf700::Client any("Any", worker, {});
        VERIFY_ERROR(await(any.connectDevice()), ErrorCode::Busy, "Several screens");
        haf700::Client second("Right", worker, "BB");
        VERIFY_OK(await(second.connectDevice()));
        VERIFY_OK(await(second.setBrightness(1)));
        QVERIFY(right.memory().brightness == 1 && left.memory().brightness == 80);
        haf700::Client twin("Twin", worker, "bb");
        VERIFY_ERROR(await(twin.connectDevice()), ErrorCode::Busy, "Another device");
    }

    void noticesAnotherProgram()
    {
        ScreenFixture rig;
        VERIFY_OK(rig.connect());
        rig.screen.port()->sendReport(
            *haf700::wrapText(haf700::ReportId::Reply, "1 200\r\nAckNumber=43\r\n"));
        VERIFY_SOON(rig.client.warning().english().contains("MasterCTRL"));
    }

    void factoryResetIsSentAndTheSlotsReadAgain()
    {
        ScreenFixture rig;
        rig.files()["suspend_0.jpg"] = "x";
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.sendSubcommand(haf700::Subcommand::FactoryReset)));
        VERIFY_SOON(rig.isFilled(1) == false);
    }

    void aStillIsHeldAliveUntilStop()
    {
        ScreenFixture rig;
        QByteArrayList shown;
        connect(&rig.screen, &sim::Haf700Simulator::frameShown, this,
                [&](const QByteArray &jpeg) { shown.append(jpeg); });
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.startLive()));
        rig.client.showFrame("still");
        VERIFY_SOON(shown.count("still") >= 3 && rig.commands.count("timestamp") >= 2);
        QVERIFY(!rig.commands.contains("transport"));
        VERIFY_OK(await(rig.client.showSlots()));
        QTest::qWait(120);
        QCOMPARE(rig.screen.mode(), Mode::Offline);
    }

    void framesAreDroppedWhenBehindAndTheNewestIsShown()
    {
        ScreenFixture rig;
        QByteArrayList shown;
        connect(&rig.screen, &sim::Haf700Simulator::frameShown, this,
                [&](const QByteArray &jpeg) { shown.append(jpeg); });
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.startLive()));
        const Clock::time_point start = Clock::now();
        for (int number = 1; number <= 200; ++number) {
            rig.client.showFrame(QByteArray::number(number));
            QTest::qWait(number % 10 == 0 ? 10 : 0);
        }
        VERIFY_SOON(shown.contains("200"));
        QVERIFY(shown.size() <= 2 + (Clock::now() - start) / 33ms);
        QVERIFY(rig.client.state().framesDropped > 100);
    }

    void aBackgroundIsKeptAliveAndEndsWithTheProgram()
    {
        ScreenFixture rig;
        rig.screen.memory().keepAliveSeconds = 2;
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(
            rig.client.upload({haf700::Place::Kind::Background}, media::Format::Jpeg, "jpeg")));
        VERIFY_SOON(rig.commands.count("timestamp") >= 2);
        QCOMPARE(rig.screen.mode(), Mode::Background);
        rig.client.disconnectDevice();
        VERIFY_SOON(rig.screen.mode() == Mode::Offline);
    }

    void readsAndWritesCountdowns()
    {
        QCOMPARE(*media::parseCountdown("1:30:05"), 5405s);
        QCOMPARE(*media::parseCountdown(" 90 "), 90s);
        QVERIFY(!media::parseCountdown("5:75") && !media::parseCountdown("0"));
        QCOMPARE(media::countdownText(3605s), "1:00:05");
        QCOMPARE(media::countdownText(65s), "1:05");
    }
};

RACKSIDE_TEST(Haf700ClientTest)

} // namespace rackside::test

#include "client_test.moc"
