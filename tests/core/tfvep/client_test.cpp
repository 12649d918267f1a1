#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "core/tfvep/diagnosis.h"
#include "tests/core/tfvep/samples.h"
#include "tests/support/test.h"

namespace rackside::tfvep {

class ClientTest : public QObject
{
    Q_OBJECT

    using Simulator = sim::TfvepSimulator;
    using enum Simulator::Firmware;

    struct Pair
    {
        explicit Pair(Simulator::Firmware firmware, const QByteArray &password = {})
            : unit({firmware, "Lectern", password, {{160, 96}, 25, {jpeg}}, 50ms, 2s}),
              client("Stage", *unit.serve(), test::loopbackAdapter(), network)
        {
            // A Lenkeng unit lets every attempt time out; the others must never seem to.
            client.setTiming({10s, firmware == Lenkeng ? 20ms : 5s, 100ms, 100, 20ms, 50ms});
        }
        Result<> connect() { return test::await(client.connectDevice()); }
        Check check(Step step) const { return diagnose(client).at(static_cast<int>(step)); }
        template<typename T>
        void retime(T Timing::*field, T value)
        {
            Timing timing = client.timing();
            timing.*field = value;
            client.setTiming(timing);
        }

        QByteArray jpeg = test::noisyJpeg(3);
        TrafficLog log;
        Network network{&log};
        Simulator unit;
        Client client;
    };

private Q_SLOTS:
    void scanningHearsASenderWithoutWakingIt()
    {
        Pair pair(Lenkeng);
        VERIFY_OK(pair.network.startScan(test::loopbackAdapter()));
        VERIFY_SOON(pair.client.unit() && pair.client.unit()->status);
        QCOMPARE(pair.client.unit()->status->formatText(), "160×96 at 25 Hz");
        QCOMPARE(pair.network.units().size(), 1);
        QVERIFY(pair.unit.received(Opcode::Discover).isEmpty());
        QCOMPARE(pair.unit.viewerCount(), 0);
    }

    void wakesALenkengSenderAndReportsTrueFrameCounts()
    {
        Pair pair(Lenkeng);
        VERIFY_OK(pair.connect());
        QCOMPARE(pair.client.access(), Access::Open);
        QCOMPARE(*test::await(pair.client.snapshot(30s)), pair.jpeg);
        VERIFY_SOON(pair.unit.streamer().framesSent() >= 8);
        pair.unit.setSignal(false);
        const auto reported = [&pair] {
            qint64 frames = 0;
            for (const Message &report : pair.unit.received(Opcode::AliveReport))
                frames += report.body.number("success_frames");
            return frames;
        };
        VERIFY_SOON(reported() > 0 && reported() == pair.client.stream()->totals().wholeFrames);
        QVERIFY(reported() <= pair.unit.streamer().framesSent());
        VERIFY_SOON(pair.client.warning() == "No HDMI signal");
        QVERIFY(firstRemedy(diagnose(pair.client)).english().contains("no HDMI signal"));
    }

    void decodesToTheSizeAskedForAndHearsTheSound()
    {
        Pair pair(Vendor);
        VERIFY_OK(pair.connect());
        Stream &stream = *pair.client.stream();
        VERIFY_SOON(!stream.frame().isEmpty() && stream.takeAudioPeaks()[0] > 0.04F);
        QVERIFY(stream.picture().isNull());
        stream.setView(this, {{70, 70}});
        VERIFY_SOON(stream.picture().size() == QSize(70, 42));
        VERIFY_SOON(std::ranges::count(diagnose(pair.client), Verdict::Passed, &Check::verdict)
                    == 7);
        pair.unit.setHdcp(true);
        VERIFY_SOON(pair.check(Step::Hdcp).verdict == Verdict::Failed);
    }

    void tellsAMissingPasswordFromAWrongOneAndLogsNeither()
    {
        Pair pair(Vendor, "sesame");
        VERIFY_ERROR(pair.connect(), ErrorCode::Permission, "needs a password");
        pair.client.setCredentials({"tech", "guess"});
        VERIFY_ERROR(pair.connect(), ErrorCode::Permission, "Wrong password");
        QCOMPARE(pair.client.status().state, ConnectionStatus::State::Disconnected);
        pair.client.setCredentials({"tech", "sesame"});
        VERIFY_OK(pair.connect());
        QCOMPARE(pair.unit.received(Opcode::Password).last().body.raw().left(16),
                 QByteArray("tech\0\0\0\0sesame\0\0", 16));
        VERIFY_OK(test::await(pair.client.logOut()));
        QCOMPARE(pair.unit.viewerCount(), 0);
        QVERIFY(pair.log.entries().size() > 12);
        for (const TrafficEntry &entry : pair.log.entries())
            QVERIFY(!entry.bytes.contains("sesame") && !entry.meaning.english().contains("sesame"));
    }

    void tellsTheOtherAnswersApart()
    {
        Pair pair(Vendor);
        pair.unit.setAdmission(Simulator::Admission::TableFull);
        VERIFY_ERROR(pair.connect(), ErrorCode::Refused, "table is full");

        pair.unit.setAdmission(Simulator::Admission::WaitAndRetry);
        pair.retime(&Timing::connectTimeout, 100ms);
        VERIFY_ERROR(pair.connect(), ErrorCode::Busy, "wait and retry");
        pair.unit.setAdmission(Simulator::Admission::Accept);
        VERIFY_SOON(pair.client.access() == Access::LoggedIn);
    }

    void aListenerWatchesAndSendsNothing()
    {
        Pair pair(Vendor);
        pair.unit.addQuirk(sim::Quirk::ExtenderListenOnly);
        VERIFY_OK(pair.connect());
        QCOMPARE(pair.client.access(), Access::ListenOnly);
        VERIFY_OK(test::await(pair.client.snapshot(30s)));
        VERIFY_ERROR(test::await(pair.client.sendCec({0x36})), ErrorCode::Refused, "listen-only");
        QVERIFY(pair.unit.received(Opcode::AliveReport).isEmpty());
    }

    void aRejectedLoginIsAConnectionOnlyOnceVideoArrives()
    {
        Pair pair(Vendor);
        pair.unit.addQuirk(sim::Quirk::ExtenderRejectedLogin);
        pair.unit.setSignal(false);
        VERIFY_ERROR(pair.connect(), ErrorCode::Refused, "table is full");
        pair.unit.setSignal(true);
        pair.retime(&Timing::pollInterval, 1000ms);
        VERIFY_OK(pair.connect());
        QCOMPARE(pair.client.identity(), "Streams without a login");
    }

    void aUnitThatFellSilentDoesNotPassForOneWithoutALogin()
    {
        Pair pair(Lenkeng);
        pair.retime(&Timing::connectTimeout, 600ms);
        pair.retime(&Timing::replyTimeout, 150ms);
        connect(&pair.network, &Network::received, &pair.unit,
                [&pair] { pair.unit.setSilent(true); });
        VERIFY_ERROR(pair.connect(), ErrorCode::Timeout, "No answer");
        QVERIFY(pair.client.unit()->status);
    }

    void tellsTheOtherStatusFields()
    {
        Pair pair(Vendor);
        VERIFY_OK(pair.connect());
        Message named = Message::make(Opcode::AskReplyOnly, Kind::Accepted);
        named.body.setBytes("my_groupname", "Stage");
        VERIFY_SOON(pair.client.unit()->status.has_value());
        Unit unit = *pair.client.unit();
        unit.learnFrom(named);
        for (const auto &row : {std::pair<Phrase, Phrase>("Group", "Stage"),
                                {"Sent as", "160×96"},
                                {"Compression", "Low"},
                                {"Audio rate code", "120"}})
            QVERIFY2((unit.details() + unit.serviceDetails()).contains(row),
                     qPrintable(row.first.english()));
    }

    void sendsWhatAViewerAnnounces()
    {
        Pair pair(Vendor);
        VERIFY_OK(pair.connect());
        using enum Ps2Setting::Of;
        VERIFY_OK(test::await(pair.client.sendAdbusStatus(*AdbusStatus::parse(false, "7"))));
        VERIFY_OK(test::await(pair.client.sendPs2(*Ps2Setting::parse(MouseType, "03"))));
        VERIFY_OK(test::await(pair.client.sendPs2(*Ps2Setting::parse(KeyboardId, "AB 83"))));
        VERIFY_SOON(!pair.unit.received(Opcode::KeyboardId).isEmpty());
        // From the command type on.
        const auto sent = [&pair](Opcode opcode) {
            return pair.unit.received(opcode).last().masked().mid(10);
        };
        QCOMPARE(sent(Opcode::AdbusGpio5), test::hex("0003 0312 0002 0701"));
        QCOMPARE(sent(Opcode::MouseType), test::hex("0005 0501 0008 0300000000000000"));
        QCOMPARE(sent(Opcode::KeyboardId), test::hex("0005 0509 0008 AB83000000000000"));
        QVERIFY(!Ps2Setting::parse(MouseType, "010203040506070809")
                && !AdbusStatus::parse(true, "256"));
    }

    void logsInThroughLostAndDoubledReplies()
    {
        Pair pair(Vendor);
        pair.retime(&Timing::replyTimeout, 500ms);
        pair.unit.outbox().inject(sim::Fault::Lost);
        pair.unit.outbox().inject(sim::Fault::Doubled);
        VERIFY_OK(pair.connect());
        QCOMPARE(pair.client.access(), Access::LoggedIn);
        QCOMPARE(pair.unit.outbox().faultsStruck(), 2);
    }

    void comesBackAfterSilenceAndAfterAReboot()
    {
        Pair pair(Vendor, "sesame");
        pair.client.setCredentials({{}, "sesame"});
        VERIFY_OK(pair.connect());
        pair.unit.reboot();
        VERIFY_SOON(pair.unit.received(Opcode::Password).size() == 2 && pair.client.isConnected());

        pair.retime(&Timing::replyTimeout, 200ms);
        pair.retime(&Timing::silencesUntilDead, 3);
        pair.unit.setSilent(true);
        VERIFY_SOON(pair.client.status().error
                    && pair.client.status().error->message.english().contains("No answer"));
        QVERIFY(!pair.client.stream() && pair.client.unit()->status->hasSignal);
        pair.unit.setSilent(false);
        VERIFY_SOON(pair.client.isConnected());
    }

    void forgetsItsLastFrameOnceTheyStop()
    {
        // A unit may say that its signal has gone, or only fall silent.
        for (const bool saysSo : {true, false}) {
            Pair pair(Lenkeng);
            VERIFY_OK(pair.connect());
            Stream &stream = *pair.client.stream();
            stream.setView(this, {{80, 48}});
            QByteArray played;
            const QObject player;
            connect(&pair.client, &Client::frameForPlayers, &player,
                    [&played](const QByteArray &jpeg) { played = jpeg; });
            const auto isLive = [&] {
                return played == pair.jpeg && stream.frame() == played
                       && !stream.picture().isNull();
            };
            VERIFY_SOON(isLive());

            pair.unit.setSignal(!saysSo);
            pair.unit.setSilent(!saysSo);
            VERIFY_SOON(played != pair.jpeg);
            QVERIFY(stream.frame().isEmpty() && stream.picture().isNull());
            const QImage slate = QImage::fromData(played);
            QCOMPARE(slate.size(), QSize(160, 96));
            QVERIFY(qGray(slate.pixel(80, 8)) < 8 && qGray(slate.pixel(80, 48)) > 60);
            VERIFY_ERROR(test::await(pair.client.snapshot(50ms)), ErrorCode::Timeout, "No whole");

            pair.unit.setSignal(true);
            pair.unit.setSilent(false);
            VERIFY_SOON(isLive());
        }
    }

    void followsASignalThatComesAndGoes()
    {
        Pair pair(Lenkeng);
        pair.unit.addQuirk(sim::Quirk::ExtenderLosesSignal);
        VERIFY_OK(pair.connect());
        VERIFY_SOON(pair.client.warning() == "No HDMI signal");
        QVERIFY(pair.unit.streamer().framesSent() >= 125);
        VERIFY_SOON(pair.client.warning().isEmpty());
        QCOMPARE(*test::await(pair.client.snapshot(30s)), pair.jpeg);
    }

    void reportsDataLostWhenTheStreamStops()
    {
        Pair pair(Vendor);
        VERIFY_OK(pair.connect());
        VERIFY_OK(test::await(pair.client.snapshot(30s)));
        const qsizetype before = pair.unit.received(Opcode::DataLost).size();
        pair.unit.setSignal(false);
        VERIFY_SOON(pair.unit.received(Opcode::DataLost).size() > before);
        QVERIFY(pair.client.isConnected());
    }

    void acceptsADisconnectFromTheUnitAndStaysAway()
    {
        Pair pair(Vendor);
        VERIFY_OK(pair.connect());
        pair.unit.outbox().inject(sim::Fault::Doubled);
        pair.unit.disconnectViewers();
        VERIFY_SOON(pair.unit.received(Opcode::Disconnecting).size() == 2);
        QCOMPARE(pair.unit.received(Opcode::Disconnecting).last().kind(), Kind::Accepted);
        QCOMPARE(pair.client.status().state, ConnectionStatus::State::Disconnected);
        QVERIFY(pair.client.status().error->message.english().contains("ended the connection"));
    }

    void keepsEachReportOnceAndAcknowledgesCec()
    {
        Pair pair(Vendor);
        VERIFY_OK(pair.connect());
        VERIFY_SOON(pair.client.unit()->status.has_value());
        int changes = 0;
        const QObject counter;
        connect(&pair.client, &Device::stateChanged, &counter, [&changes] { ++changes; });
        for (const Opcode opcode : {Opcode::KeyboardLed, Opcode::AdbusBytes, Opcode::Cec}) {
            pair.unit.outbox().inject(sim::Fault::Doubled);
            pair.unit.report(Message::make(opcode));
        }
        VERIFY_SOON(pair.unit.received(Opcode::Cec).size() == 2);
        QCOMPARE(pair.unit.received(Opcode::Cec).last().body.number("ack"), 1U);
        QCOMPARE(pair.client.reports().size(), 3);
        QCOMPARE(changes, 3);
    }

    void sendsCommandsInTheVendorsLayouts()
    {
        Pair pair(Vendor);
        VERIFY_OK(test::await(pair.client.search()));
        VERIFY_ERROR(test::await(pair.client.discoverAndReset()), ErrorCode::Refused,
                     "refused the reset");
        VERIFY_ERROR(test::await(pair.client.sendIr({{560}})), ErrorCode::Disconnected,
                     "Connect it first");
        VERIFY_OK(pair.connect());
        VERIFY_OK(test::await(pair.client.sendSinkStatus(*SinkStatus::parse(true, "2.1.0.0"))));
        VERIFY_OK(test::await(pair.client.sendIr({{9000, 4500}})));
        VERIFY_OK(test::await(pair.client.sendAdbus(*AdbusBytes::parse("0x80", "de ad"))));
        QCOMPARE(*test::await(pair.client.sendCec(*CecCommand::parse("44:41"))),
                 Delivery::Acknowledged);

        const auto wire = [&pair](Opcode opcode) {
            return pair.unit.received(opcode).last().encode().mid(10);
        };
        QVERIFY(wire(Opcode::Cec).startsWith(test::hex("0003 0602 0005 00 0044 4100")));
        QVERIFY(wire(Opcode::SinkStatus).startsWith(test::hex("0003 0601 0004 00 01 2100")));
        QVERIFY(wire(Opcode::IrPulses)
                    .remove(6, 4)
                    .startsWith(test::hex("0003 0305 0202 2328 1194 0000")));
        QVERIFY(wire(Opcode::AdbusBytes)
                    .remove(6, 4)
                    .startsWith(test::hex("0003 0311 004a 00000080 0002 dead")));
        VERIFY_ERROR(pair.network.send(*findAdapter(test::loopbackAdapter()), pair.client.address(),
                                       Message::make(Opcode::EdidData)),
                     ErrorCode::BadInput, "not sent");
    }

    void explainsTheLengthBugAndShowsNoDamagedFrame()
    {
        Pair pair(Lenkeng);
        pair.unit.addQuirk(sim::Quirk::ExtenderLengthBug);
        VERIFY_OK(pair.connect());
        VERIFY_SOON(pair.client.stream()->totals().packets > 100);
        QVERIFY(pair.check(Step::Frames).remedy.english().contains("1016"));
        QVERIFY(pair.client.stream()->frame().isEmpty());
    }

    void twoProgramsWatchOneSenderOnLoopback()
    {
        Pair pair(Vendor);
        Network otherNetwork(nullptr);
        Client other("Other", pair.client.address().toString(), test::loopbackAdapter(),
                     otherNetwork);
        other.setTiming(pair.client.timing());
        VERIFY_OK(pair.connect());
        VERIFY_OK(test::await(other.connectDevice()));
        VERIFY_OK(test::await(pair.client.snapshot(30s)));
        VERIFY_OK(test::await(other.snapshot(30s)));
    }
};

RACKSIDE_TEST(ClientTest)

} // namespace rackside::tfvep

#include "client_test.moc"
