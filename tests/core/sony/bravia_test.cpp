#include "core/sim/bravia_simulator.h"
#include "core/sim/sony_simulator.h"
#include "core/sony/client.h"
#include "tests/support/test.h"

namespace rackside::test {

class BraviaTest : public QObject
{
    Q_OBJECT

    using Function = sony::Function;
    using Status = sony::Answer::Status;

    template<typename Unit>
    struct Bench
    {
        template<typename... Arguments>
        explicit Bench(const Arguments &...arguments) : unit(arguments...)
        {
            QObject::connect(&unit, &sim::StreamSimulator::frameReceived, &unit,
                             [this](const QByteArray &frame) { frames.append(frame); });
        }
        Result<> connect(const Result<QString> &address)
        {
            if (!address)
                return address.error();
            client.emplace("Bar", makeLink(*address, {}, sony::Client::linkDefaults()));
            client->setTiming({.pollInterval = 1h});
            client->setControlGap(5ms);
            return await(client->connectDevice());
        }
        QByteArrayList controls() const
        {
            QByteArrayList found = frames;
            found.removeIf([](const QByteArray &frame) { return !frame.startsWith('\x8C'); });
            return found;
        }

        Unit unit;
        QByteArrayList frames;
        std::optional<sony::Client> client;
    };

private Q_SLOTS:
    void encodesTheFramesOnRecord()
    {
        using enum sony::Function;
        const std::pair<sony::Command, const char *> examples[] = {
            {{Power}, "83 00 00 FF FF 81"},
            {{Power, 1}, "8C 00 00 02 01 8F"},
            {{Power, 0}, "8C 00 00 02 00 8E"},
            {{Input, quint8(sony::Input::Hdmi1)}, "8C 00 02 03 04 01 96"},
            {{Input, quint8(sony::Input::Component)}, "8C 00 02 03 03 01 95"},
            {{Input}, "83 00 02 FF FF 83"},
            {{Volume}, "83 00 05 FF FF 86"},
            {{Volume, 20}, "8C 00 05 03 01 14 A9"},
            {{AudioMute}, "83 00 06 FF FF 87"},
            {{AudioMute, 1}, "8C 00 06 03 01 01 97"},
            {{PictureMute, 1}, "8C 00 0D 03 01 00 9D"},
            {{AllowWaking, 1}, "8C 00 01 02 01 90"}};
        for (const auto &[command, frame] : examples)
            QCOMPARE(sony::Dialect::bravia().encode(command), hex(frame));
        const auto line = sony::Dialect::simpleIp().encode;
        QCOMPARE(line({Power, 0}), "*SCPOWR0000000000000000\n");
        QCOMPARE(line({Input, quint8(sony::Input::Hdmi1)}), "*SCINPT0000000100000001\n");
        QCOMPARE(line({Volume, 29}), "*SCVOLU0000000000000029\n");
        QCOMPARE(line({PictureMute}), "*SEPMUT################\n");
    }

    void readsTheAnswersOnRecord()
    {
        const auto answer = [](Function function, const char *frame) {
            return sony::Dialect::bravia().answerTo({function}, hex(frame));
        };
        QCOMPARE(answer(Function::Power, "70 00 02 01 73")->data, hex("01"));
        QCOMPARE(answer(Function::Power, "70 00 02 00 72")->data, hex("00"));
        QCOMPARE(sony::Input(answer(Function::Input, "70 00 03 04 01 78")->data[0]),
                 sony::Input::Hdmi1);
        QCOMPARE(answer(Function::Input, "70 03 73")->status, Status::Cancelled);
        QCOMPARE(answer(Function::Input, "70 04 74")->status, Status::Garbled);
        QVERIFY(!answer(Function::Volume, "70 00 03 04 01 78")
                && !answer(Function::Input, "70 00 70"));
        QVERIFY(sony::Dialect::bravia().answerTo({Function::Power, 1}, hex("70 00 70")));
        FrameCutter cutter(sony::scanAnswer);
        const QList<FrameCutter::Piece> pieces = cutter.feed(hex("70 04 01 75  70 00 70"));
        QVERIFY(pieces.size() == 2 && !pieces[0].isFrame && pieces[1].isFrame);

        const sony::Dialect &ip = sony::Dialect::simpleIp();
        QCOMPARE(ip.answerTo({Function::Power, 0}, "*SAPOWR0000000000000000\n")->status,
                 Status::Done);
        QVERIFY(!ip.answerTo({Function::Power}, "*SNPOWR0000000000000000\n"));
        QCOMPARE(ip.decodeNotice("*SNPOWR0000000000000000\n")->value, 0);
        for (const char *refusal : {"*SAINPTFFFFFFFFFFFFFFFF\n", "*SAINPTNNNNNNNNNNNNNNNN\n"})
            QCOMPARE(ip.answerTo({Function::Input}, refusal)->status, Status::Cancelled);
        QCOMPARE(sony::Input(*ip.decodeNotice("*SNINPT0000000000000000\n")->value),
                 sony::Input::Other);
    }

    void tellsTheDialectWithoutAControlAndNeverAllowsWakingUnasked()
    {
        Bench<sim::BraviaSimulator> bench(sony::Dialect::bravia());
        VERIFY_OK(bench.connect(bench.unit.serveInDialect()));
        sony::Client &client = *bench.client;
        VERIFY_OK(await(client.pollNow()));
        QCOMPARE(client.identity(), "BRAVIA");
        QCOMPARE(client.volume().confirmed(), 20);
        VERIFY_ERROR(await(client.setInput(sony::Input::Dvi)), ErrorCode::Unsupported,
                     "hdmi-1, hdmi-2");
        QVERIFY(bench.controls().isEmpty());

        VERIFY_OK(await(client.setInput(sony::Input::Hdmi)));
        QCOMPARE(bench.controls(), {hex("8C 00 02 03 04 01 96")});
        VERIFY_OK(await(client.setPower(false)));
        VERIFY_ERROR(await(client.setPower(true)), ErrorCode::Refused, "Allow waking");
        QCOMPARE(bench.unit.value(Function::AllowWaking), 0);

        bench.unit.change(Function::Power, 1);
        VERIFY_OK(await(client.allowWaking()));
        VERIFY_OK(await(client.setPower(false)));
        client.disconnectDevice();
        VERIFY_OK(await(client.connectDevice()));
        QCOMPARE(client.dialect(), &sony::Dialect::bravia());
        VERIFY_OK(await(client.setPower(true)));
        VERIFY_OK(await(client.setInput(sony::Input::Hdmi3)));
    }

    void sendsOnlyPowerUntilTheDialectIsKnown()
    {
        Bench<sim::BraviaSimulator> bench(sony::Dialect::bravia());
        bench.unit.change(Function::Power, 0);
        VERIFY_OK(bench.connect(bench.unit.serveInDialect()));
        QVERIFY(!bench.client->dialect());
        VERIFY_ERROR(await(bench.client->setInput(sony::Input::Hdmi)), ErrorCode::Refused,
                     "switched on");
        VERIFY_ERROR(await(bench.client->allowWaking()), ErrorCode::Refused, "switched on");
        QVERIFY(bench.controls().isEmpty());
    }

    void anFwdIsSentNothingOfABravias()
    {
        Bench<sim::SonySimulator> bench;
        VERIFY_OK(bench.connect(bench.unit.serveTcp()));
        VERIFY_ERROR(await(bench.client->allowWaking()), ErrorCode::Unsupported,
                     "no such function");
        VERIFY_ERROR(await(bench.client->setPictureMuted(true)), ErrorCode::Unsupported,
                     "no such function");
        VERIFY_ERROR(await(bench.client->setInput(sony::Input::Hdmi2)), ErrorCode::Unsupported,
                     "no HDMI 2");
        QVERIFY(bench.controls().isEmpty() && !bench.frames.contains(hex("83 00 02 FF FF 83")));
    }

    void followsTheNoticesOfSimpleIp()
    {
        REQUIRE_LINUX("Only it has spare loopback addresses.");
        Bench<sim::BraviaSimulator> bench(sony::Dialect::simpleIp());
        const QString address = *bench.unit.serveInDialect();
        VERIFY_OK(bench.connect(address.section(':', 0, 0)));
        const sony::Client &client = *bench.client;
        QCOMPARE(client.pictureMuted().confirmed(), false);
        bench.frames.clear();
        bench.unit.change(Function::Input, quint8(sony::Input::Hdmi4));
        bench.unit.change(Function::Volume, 7);
        bench.unit.change(Function::AudioMute, 1);
        bench.unit.change(Function::PictureMute, 1);
        VERIFY_SOON(client.pictureMuted().confirmed() == true);
        QVERIFY(client.input().confirmed() == sony::Input::Hdmi4 && client.volume().confirmed() == 7
                && client.muted().confirmed() == true);
        bench.unit.change(Function::Power, 0);
        VERIFY_SOON(client.power().confirmed() == false && !client.input().last());
        QVERIFY(bench.frames.isEmpty());
    }

    void cableAdviceFollowsTheDialect()
    {
        REQUIRE_LINUX("Only it has spare loopback addresses.");
        for (const auto &[dialect, words] :
             {std::pair(&sony::Dialect::bravia(), "a crossed one for a BRAVIA"),
              std::pair(&sony::Dialect::simpleIp(), "Simple IP control is on")}) {
            Bench<sim::BraviaSimulator> bench(*dialect);
            bench.unit.setSilent(true);
            VERIFY_ERROR(bench.connect(bench.unit.serveInDialect()), ErrorCode::Timeout, words);
        }
    }
};

RACKSIDE_TEST(BraviaTest)

} // namespace rackside::test

#include "bravia_test.moc"
