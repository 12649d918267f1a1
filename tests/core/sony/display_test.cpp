#include "core/sim/sony_simulator.h"
#include "core/sony/client.h"
#include "tests/support/claimer.h"
#include "tests/support/test.h"

namespace rackside::test {

class DisplayTest : public QObject
{
    Q_OBJECT

    using Status = sony::Answer::Status;

    Result<> start(Milliseconds gap, bool serial)
    {
        m_client.reset();
        m_unit = std::make_unique<sim::SonySimulator>();
        m_address = *(serial ? m_unit->serve(9600) : m_unit->serveTcp());
        m_client = std::make_unique<sony::Client>(
            "Lobby", makeLink(m_address, {}, sony::Client::linkDefaults()));
        m_client->setTiming({.replyTimeout = 10s, .pollInterval = 1h});
        if (gap != 500ms) {
            m_unit->setControlGap(gap);
            m_client->setControlGap(gap);
        }
        return await(m_client->connectDevice());
    }

    std::unique_ptr<sim::SonySimulator> m_unit;
    QString m_address;
    std::unique_ptr<sony::Client> m_client;

private Q_SLOTS:
    void init() { VERIFY_OK(start(20ms, true)); }

    void encodesTheManualsFrames()
    {
        using enum sony::Function;
        const std::pair<sony::Command, const char *> examples[] = {
            {{AutoInputDetect}, "83 30 30 FF FF E1"}, {{Power, 1}, "8C 00 00 02 01 8F"},
            {{Power}, "83 00 00 FF FF 81"},           {{Input, 0x20}, "8C 00 01 02 20 AF"},
            {{AudioMute, 1}, "8C 00 03 02 01 92"},    {{Volume, 50}, "8C 10 30 02 32 00"},
            {{SignalStatus}, "83 00 75 FF FF F6"},    {{Model}, "83 30 00 FF FF B1"},
            {{SerialNumber}, "83 30 01 FF FF B2"}};
        for (const auto &[command, frame] : examples)
            QCOMPARE(sony::encode(command), hex(frame));
    }

    void cutsShortLongAndErrorAnswers()
    {
        FrameCutter cutter(sony::scanAnswer);
        QList<Status> statuses;
        for (const char byte : hex("70 00 70  FF 70 01 71  70 02 72  70 70 03 73  70 00 02 70 E2  "
                                   "E0 00 E0  E0 01 E1  E0 02 E2  E0 07 E7  70 00 02 01 00")) {
            for (const FrameCutter::Piece &piece : cutter.feed(QByteArray(1, byte))) {
                if (piece.isFrame)
                    statuses.append(sony::decodeAnswer(piece.bytes).status);
            }
        }
        using enum Status;
        QCOMPARE(statuses, QList({Done, TooHigh, TooLow, Cancelled, Done, NoSuchFunction,
                                  BadChecksum, BadLength, OtherError}));
    }

    void namesWhatIsFitted()
    {
        using enum sony::Input;
        const auto fittings = [](const char *frame) {
            return sony::Fittings::fromAnswer(sony::decodeAnswer(hex(frame)).data);
        };
        const sony::Fittings plain = fittings("70 00 0C 02 01 06 07 00 00 00 00 00 00 00 8C");
        QCOMPARE(plain.connectors[0], "S-Video");
        QCOMPARE(plain.connectors[3], "DVI");
        QVERIFY(!plain.connectors[4] && !plain.cards[0]);
        QCOMPARE(plain.selectable, QList({Dvi, Hd15Rgb, Hd15Yuv, Video, SVideo}));

        const sony::Fittings dual = fittings("70 00 0C 02 01 06 07 00 04 0E 00 00 00 00 9E");
        QCOMPARE(dual.cards[0], sony::OptionCard({"Digital only", "Digital/Digital"}));
        QVERIFY(dual.selectable.contains(OptionDigital2));
        QCOMPARE(sony::Fittings::fromAnswer(hex("00 00 00 00 00 00 07")).selectable,
                 QList({OptionRgb, OptionComponent}));
    }

    void readsItsStateOnConnecting()
    {
        QCOMPARE(m_client->identity(), "FWD-S42H1");
        QCOMPARE(m_client->serialNumber().confirmed(), 2'001'234U);
        QCOMPARE(m_client->input().confirmed(), sony::Input::Dvi);
        QCOMPARE(m_client->hasSignal().confirmed(), true);
        QCOMPARE(m_client->volume().confirmed(), 30);
    }

    void leavesHalfASecondAfterEachControl()
    {
        VERIFY_OK(start(500ms, false));
        Task<Result<>> mute = m_client->setMuted(true);
        VERIFY_OK(await(m_client->setInput(sony::Input::Video)));
        VERIFY_OK(await(std::move(mute)));
        QCOMPARE(m_unit->commandsTooEarly(), 0);
        QVERIFY(m_unit->state().muted);
        QCOMPARE(m_client->input().confirmed(), sony::Input::Video);
    }

    void theLastVolumeWins()
    {
        Claimer claim;
        for (int volume = 1; volume < 60; ++volume)
            m_client->setVolume(volume, claim({"volume"}));
        VERIFY_OK(await(m_client->setVolume(60, claim({"volume"}))));
        QCOMPARE(m_unit->state().volume, 60);
        QCOMPARE(m_client->volume().confirmed(), 60);
        VERIFY_ERROR(await(m_client->setVolume(101)), ErrorCode::BadInput, "0 to 100");
    }

    void inStandbyOnlyPowerIsKnown()
    {
        VERIFY_OK(await(m_client->setPower(false)));
        QCOMPARE(m_client->input().certainty(), Certainty::Unknown);
        VERIFY_ERROR(await(m_client->setMuted(true)), ErrorCode::Refused, "switched on");
        m_client->disconnectDevice();
        VERIFY_OK(await(m_client->connectDevice()));
        QCOMPARE(m_client->power().confirmed(), false);
        VERIFY_OK(await(m_client->setPower(true)));
        QVERIFY(m_unit->state().power);
    }

    void waitsOutAWarmUpThatAnotherProgramBegan()
    {
        VERIFY_OK(start(50ms, false));
        m_unit->addQuirk(sim::Quirk::DisplayWarmUp);
        m_unit->setHaste(10);
        m_unit->state().power = false;
        VERIFY_OK(await(m_client->setPower(true)));
        m_client.reset();
        sony::Client next("Lobby", makeLink(m_address, {}, sony::Client::linkDefaults()));
        next.setControlGap(50ms);
        VERIFY_OK(await(next.connectDevice()));
        QCOMPARE(next.input().certainty(), Certainty::Unknown);
        VERIFY_OK(await(next.setInput(sony::Input::Video)));
        QCOMPARE(m_unit->state().input, sony::Input::Video);
    }

    void explainsEveryRefusal()
    {
        const std::tuple<Status, ErrorCode, const char *> cases[] = {
            {Status::TooHigh, ErrorCode::Refused, "too high"},
            {Status::TooLow, ErrorCode::Refused, "too low"},
            {Status::Cancelled, ErrorCode::Refused, "not possible now"},
            {Status::NoSuchFunction, ErrorCode::Unsupported, "no such function"},
            {Status::BadChecksum, ErrorCode::BadReply, "bad checksum"},
            {Status::BadLength, ErrorCode::BadReply, "bad length"},
            {Status::OtherError, ErrorCode::Refused, "reports an error"}};
        for (const auto &[status, code, words] : cases) {
            m_unit->failNextControl(status);
            VERIFY_ERROR(await(m_client->setVolume(5)), code, words);
            QCOMPARE(m_client->volume().certainty(), Certainty::Failed);
        }
    }

    void aLateAnswerNeverPassesForTheModel()
    {
        for (const char *late : {"70 00 02 01 73", "70 00 02 1E 90"}) {
            m_client->disconnectDevice();
            const QObject context;
            bool isDue = true;
            connect(m_unit.get(), &sim::StreamSimulator::frameReceived, &context,
                    [&](const QByteArray &frame) {
                        if (frame == hex("83 30 00 FF FF B1") && std::exchange(isDue, false)) {
                            m_unit->outbox().send(hex(late), 0ms);
                            m_unit->outbox().inject(sim::Fault::Lost, 0);
                        }
                    });
            VERIFY_OK(await(m_client->connectDevice()));
            QCOMPARE(m_client->identity(), "FWD-S42H1");
            VERIFY_OK(await(m_client->pollNow()));
            QCOMPARE(m_client->model().confirmed(), "FWD-S42H1");
        }
    }

    void aFaultyAnswerNeverPassesForTheNext()
    {
        using enum sim::Fault;
        m_client->setTiming({.replyTimeout = 400ms, .pollInterval = 1h});
        m_unit->outbox().setLateness(500ms);
        for (const sim::Fault fault : {Split, Noise, Lost, Late}) {
            m_client->disconnectDevice();
            m_unit->outbox().inject(fault, 3); // The answer on the input.
            VERIFY_OK(await(m_client->connectDevice()));
            VERIFY_OK(await(m_client->pollNow()));
            QCOMPARE(m_client->input().confirmed(), sony::Input::Dvi);
            QCOMPARE(m_client->hasSignal().confirmed(), true);
            QCOMPARE(m_client->volume().confirmed(), 30);
        }
    }
};

RACKSIDE_TEST(DisplayTest)

} // namespace rackside::test

#include "display_test.moc"
