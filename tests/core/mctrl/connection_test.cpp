#include "core/mctrl/discovery.h"
#include "tests/core/mctrl/wall_fixture.h"
#include "tests/support/network_namespace.h"

namespace rackside::test {
namespace {

// Answers the model ID properly once, then whatever the script makes of that proper reply.
class ScriptedController : public sim::StreamSimulator
{
public:
    using Script = std::function<QByteArray(mctrl::Frame proper)>;

    explicit ScriptedController(Script script)
        : StreamSimulator(mctrl::scanRequest), m_script(std::move(script))
    {}

    Result<> ping()
    {
        mctrl::Client client("Wall", makeLink(*serveTcp(), {}, mctrl::Client::linkDefaults()));
        client.setTiming({.replyTimeout = 300ms, .pollInterval = 1h});
        client.setFollowsState(false);
        const Result<> connected = await(client.connectDevice());
        m_scripted = true;
        return connected ? await(client.ping()) : Error{ErrorCode::Cancelled, "did not connect"};
    }

protected:
    void handle(const QByteArray &bytes) override
    {
        mctrl::Frame proper = *mctrl::decode(bytes);
        proper.isReply = true;
        proper.data = hex("0711");
        reply(m_scripted ? m_script(proper) : mctrl::encode(proper));
    }

private:
    Script m_script;
    bool m_scripted = false;
};

} // namespace

class MctrlConnectionTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void connectedMeansTheModelWasReadAndNothingWritten()
    {
        WallFixture rig(true, 0x1103);
        VERIFY_OK(rig.connect());
        QCOMPARE(rig.client.identity(), "MCTRL4K");
        QCOMPARE(rig.reads.first().address, 2U);
        VERIFY_SOON(rig.state().cabinetsCounted && rig.state().firmware == "4.6.1.0");
        QVERIFY(rig.writes.isEmpty());

        WallFixture silent(true);
        silent.wall.setSilent(true);
        VERIFY_ERROR(silent.connect(), ErrorCode::Timeout, "Wall: No answer");
    }

    void findsEitherBaudRate()
    {
        REQUIRE_LINUX("Only its pseudo-terminals have these baud rates.");
        for (const int rate : {115200, 1048576}) {
            WallFixture rig(false, 0x1101, {1}, rate);
            VERIFY_OK(rig.connect());
            VERIFY_OK(await(rig.client.picture().setBrightness(9)));
            QCOMPARE(rig.wall.onEveryCabinet(mctrl::reg::brightness), 9);
        }
    }

    void takesAReplySplitAtEveryByte()
    {
        WallFixture rig(false);
        VERIFY_OK(rig.connect());
        for (int cut = 1; cut < 22; ++cut) {
            rig.wall.outbox().setSplitAt(cut);
            VERIFY_OK(await(rig.client.ping()));
        }
    }

    void ignoresRepliesToOtherRequests()
    {
        const std::function<void(mctrl::Frame &)> mistakes[] = {
            [](mctrl::Frame &frame) { frame.address = 0x16; },
            [](mctrl::Frame &frame) { frame.sequence -= 1; },
            [](mctrl::Frame &frame) { frame.isWrite = true; },
            [](mctrl::Frame &frame) { frame.length = frame.data.append('\0').size(); },
        };
        for (const auto &mistake : mistakes) {
            const auto wrong = [&](mctrl::Frame frame) {
                mistake(frame);
                return mctrl::encode(frame);
            };
            // One for an earlier request is only late.
            const bool isLate = &mistake == &mistakes[1];
            VERIFY_ERROR(ScriptedController(wrong).ping(),
                         isLate ? ErrorCode::Timeout : ErrorCode::NotUnderstood,
                         isLate ? "No answer" : "does not understand");
            const auto both = [&](const mctrl::Frame &frame) {
                return wrong(frame) + mctrl::encode(frame);
            };
            VERIFY_OK(ScriptedController(both).ping());
        }
    }

    void findsTheReplyBehindAFalseLength()
    {
        for (const char *length : {"FFFF", "0001"}) {
            const auto script = [length](const mctrl::Frame &frame) {
                return mctrl::encode(frame).left(16) + hex(length) + mctrl::encode(frame);
            };
            VERIFY_OK(ScriptedController(script).ping());
        }
    }

    void everyStatusIsAFailureEvenWithData()
    {
        const std::tuple<int, ErrorCode, const char *> statuses[] = {
            {1, ErrorCode::Refused, "No cabinet answered"},
            {2, ErrorCode::BadReply, "command arrived damaged"},
            {3, ErrorCode::BadReply, "answer arrived damaged"},
            {4, ErrorCode::Unsupported, "does not know"},
            {154, ErrorCode::Refused, "status 154"},
            {255, ErrorCode::Refused, "status 255"},
        };
        for (const auto &[number, code, words] : statuses) {
            const auto script = [status = static_cast<mctrl::Status>(number)](mctrl::Frame frame) {
                frame.status = status;
                return mctrl::encode(frame);
            };
            VERIFY_ERROR(ScriptedController(script).ping(), code, words);
        }
    }

    void lostLinkGoesStaleComesBackAndReplaysNothing()
    {
        WallFixture rig(true);
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.state().wall.brightness.confirmed() == 204);
        rig.wall.setSilent(true);
        QVERIFY(!await(rig.client.picture().setBlackout(true)));
        VERIFY_SOON(!rig.client.isConnected());
        QCOMPARE(rig.state().wall.brightness.certainty(), Certainty::Stale);
        rig.wall.setSilent(false);
        VERIFY_SOON(rig.state().blackout.confirmed() == false);
        QVERIFY(rig.writes.isEmpty());
    }

    void givesWayAfterTakingTheControllerBackTwice()
    {
        WallFixture rig(true);
        for (int round = 0; round < 2; ++round) {
            VERIFY_OK(rig.connect());
            for (int reset = 1; reset <= 3; ++reset) {
                VERIFY_SOON(rig.client.isConnected());
                const quint64 before = rig.client.session();
                rig.wall.cutLink();
                VERIFY_SOON(rig.client.session() != before);
            }
            QTest::qWait(100);
            QCOMPARE(rig.client.status().state, ConnectionStatus::State::Disconnected);
            QVERIFY(rig.client.status().error->message.english().contains("has given way"));
        }
    }

    void destroyingTheClientEndsItsOperations()
    {
        auto rig = std::make_unique<WallFixture>(true);
        VERIFY_OK(rig->connect());
        Task<Result<>> fade = rig->client.picture().changeBrightness({0}, 1min);
        Task<Result<>> normal = rig->client.picture().showNormal();
        rig.reset();
        QVERIFY(await(std::move(fade)).failedWith(ErrorCode::Cancelled));
        QVERIFY(await(std::move(normal)).failedWith(ErrorCode::Cancelled));
    }

    void scanFindsAControllerAcrossAVethPair()
    {
        PrivateNetwork network;
        if (const Result<> entered = network.enter("192.168.0.2/24", {"192.168.0.10/24"});
            entered.failedWith(ErrorCode::Permission))
            SKIP_VISIBLY(qPrintable(entered.error().message.english()));
        else
            VERIFY_OK(entered);
        sim::MctrlSimulator wall(0x1107, {1});
        network.onDeviceSide([&] {
            VERIFY_OK(wall.answerScans(QHostAddress::AnyIPv4, QHostAddress("192.168.0.10")));
        });
        mctrl::Discovery discovery(nullptr);
        const auto found = await(discovery.scan(*findAdapter(PrivateNetwork::panelAdapter), 600ms));
        VERIFY_OK(found);
        QCOMPARE(found->size(), 1);
        QCOMPARE(found->first().address.toString(), "192.168.0.10");
    }
};

RACKSIDE_TEST(MctrlConnectionTest)

} // namespace rackside::test

#include "connection_test.moc"
