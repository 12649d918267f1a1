// Broadcast, multicast and link-level capture, across a veth pair between private networks.
#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "core/tfvep/diagnosis.h"
#include "tests/core/tfvep/samples.h"
#include "tests/support/network_namespace.h"
#include "tests/support/test.h"

#include <QNetworkDatagram>

#include <linux/capability.h>
#include <net/if.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace rackside::tfvep {

class VethTest : public QObject
{
    Q_OBJECT

    static constexpr const char *panel = test::PrivateNetwork::panelAdapter;

    std::unique_ptr<sim::TfvepSimulator> startUnit(const sim::TfvepSimulator::Setup &setup,
                                                   const QHostAddress &address)
    {
        auto unit = std::make_unique<sim::TfvepSimulator>(setup);
        Result<QString> served = QString();
        m_lan.onDeviceSide([&] { served = unit->serve(address); });
        return served ? std::move(unit) : nullptr;
    }

    // For this thread, and for those that it starts.
    static void permitCapture(bool permitted)
    {
        __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
        std::array<__user_cap_data_struct, 2> sets{};
        ::syscall(SYS_capget, &header, sets.data());
        sets[0].effective = sets[0].permitted & ~(permitted ? 0U : 1U << CAP_NET_RAW);
        ::syscall(SYS_capset, &header, sets.data());
    }

    // Sends frames until one is seen, since the receiving thread joins the group in its own time.
    static bool warmUp(const Stream &stream, int &number,
                       const std::function<void(const QByteArray &)> &send)
    {
        for (int attempt = 0; attempt < 100; ++attempt) {
            const QByteArray jpeg = test::noisyJpeg(number);
            std::ranges::for_each(test::chunksOf(jpeg, number++), send);
            if (test::waitUntil([&] { return stream.frame() == jpeg; }, 200ms))
                return true;
        }
        return false;
    }

    const QHostAddress m_first{"192.168.168.55"};
    const QHostAddress m_second{"192.168.168.57"};
    const QHostAddress m_stranger{"10.9.8.7"};
    test::PrivateNetwork m_lan;

private Q_SLOTS:
    void initTestCase()
    {
        const Result<> entered = m_lan.enter(
            "192.168.168.10/24", {"192.168.168.55/24", "192.168.168.57/24", "10.9.8.7/24"});
        if (entered.failedWith(ErrorCode::Permission))
            SKIP_VISIBLY("Network namespaces need root.");
        VERIFY_OK(entered);
    }

    void findsOneUnitByAskingAndAnotherByListening()
    {
        const auto quiet =
            startUnit({sim::TfvepSimulator::Firmware::Vendor, "Lectern", {}, {}, 1h}, m_second);
        const auto lenkeng = startUnit({.announceInterval = 50ms}, m_first);
        QVERIFY(quiet && lenkeng);
        Network network(nullptr);
        VERIFY_OK(network.startScan(panel));
        VERIFY_SOON(network.find(panel, m_first) && network.find(panel, m_second));
        QCOMPARE(network.find(panel, m_second)->name, "Lectern");
        QCOMPARE(network.find(panel, m_first)->status->source, QSize(1280, 720));
        QCOMPARE(network.units().size(), 2);
        QVERIFY(!lenkeng->streamer().isStreaming() && !quiet->streamer().isStreaming());
    }

    void wakesASenderAndJoinsItsGroup()
    {
        const QByteArray jpeg = test::noisyJpeg(1);
        const auto unit =
            startUnit({.picture = {.frames = {jpeg}}, .announceInterval = 50ms}, m_first);
        Network network(nullptr);
        Client client("Stage", m_first.toString(), panel, network);
        client.setTiming({.connectTimeout = 30s, .replyTimeout = 20ms});
        VERIFY_OK(test::await(client.connectDevice()));
        QCOMPARE(*test::await(client.snapshot(30s)), jpeg);
        VERIFY_SOON(client.stream()->totals().audioPackets > 0);
    }

    void explainsASenderInAnotherSubnet()
    {
        const auto unit = startUnit({.announceInterval = 50ms}, m_stranger);
        Network network(nullptr);
        Client client("Stage", m_stranger.toString(), panel, network);
        client.setTiming({.connectTimeout = 30s, .replyTimeout = 20ms});
        VERIFY_ERROR(test::await(client.connectDevice()), ErrorCode::Disconnected, "10.9.8.200/24");
        QVERIFY(firstRemedy(diagnose(client)).english().contains("another subnet"));
    }

    void returnsTwoSendersFramesThroughReorderingDuplicationAndLoss()
    {
        Network network(nullptr);
        const Adapter adapter = *network.open(panel);
        const std::array addresses{m_first, m_second};
        std::array<QUdpSocket, 2> sockets;
        std::array<std::unique_ptr<Stream>, 2> streams;
        std::array<QList<QByteArray>, 2> sent;
        std::array<QList<QByteArray>, 2> seen;
        std::array<qint64, 2> lostBefore{};
        std::array numbers{65520, 65520};
        const auto send = [&](int side, const QByteArray &chunk) {
            sockets[side].writeDatagram(chunk, QHostAddress("226.2.2.2"), 2068);
        };
        for (const int side : {0, 1}) {
            m_lan.onDeviceSide([&] { sockets[side].bind(addresses[side], 2068); });
            streams[side] = network.watch(adapter, addresses[side], {});
            QVERIFY(warmUp(*streams[side], numbers[side],
                           [&](const QByteArray &chunk) { send(side, chunk); }));
            lostBefore[side] = streams[side]->totals().lostFrames;
            connect(streams[side].get(), &Stream::frameArrived, this,
                    [&, side] { seen[side].append(streams[side]->frame()); });
        }

        QRandomGenerator random(5);
        for (int round = 0; round < 40; ++round) {
            QList<std::pair<int, QByteArray>> wire;
            for (const int side : {0, 1}) {
                const QByteArray jpeg = test::noisyJpeg(random.generate());
                QList<QByteArray> chunks =
                    test::chunksOf(jpeg, numbers[side]++, side == 0 ? 1020 : 1456);
                if (round % 8 == side + 1)
                    chunks.removeAt(random.bounded(chunks.size()));
                else
                    sent[side].append(jpeg);
                for (const QByteArray &chunk : chunks + chunks.mid(2, 4))
                    wire.append({side, chunk});
            }
            std::shuffle(wire.begin(), wire.end(), random);
            for (const auto &[side, chunk] : wire)
                send(side, chunk);
            VERIFY_SOON(seen[0].size() >= sent[0].size() && seen[1].size() >= sent[1].size());
        }
        for (const int side : {0, 1}) {
            QVERIFY(seen[side] == sent[side]);
            QCOMPARE(streams[side]->totals().lostFrames - lostBefore[side], 5);
        }
    }

    void capturesTheFramesOfASenderThatWritesShortLengths()
    {
        if (!LinkCapture::isBuiltIn())
            SKIP_VISIBLY("This build has no libpcap.");
        sim::ShortLengthWire wire;
        m_lan.onDeviceSide([&] { wire.open(m_first); });
        const auto send = [&wire](const QByteArray &chunk) {
            QVERIFY(wire.send(chunk, QHostAddress("226.2.2.2"), 2068));
        };

        Network unprivileged(nullptr);
        permitCapture(false);
        const std::unique_ptr<Stream> refused =
            unprivileged.watch(*unprivileged.open(panel), m_first, {});
        permitCapture(true);

        Network network(nullptr);
        const std::unique_ptr<Stream> stream = network.watch(*network.open(panel), m_first, {});
        int number = 0;
        QVERIFY(warmUp(*stream, number, send));
        QVERIFY(stream->totals().hasLengthBug && stream->totals().readsAtLinkLevel);
        for (int round = 0; round < 10; ++round) {
            const QByteArray jpeg = test::noisyJpeg(number);
            QList<QByteArray> chunks = test::chunksOf(jpeg, number++);
            std::ranges::reverse(chunks);
            std::ranges::for_each(chunks, send);
            VERIFY_SOON(stream->frame() == jpeg);
        }

        VERIFY_SOON(refused->totals().obstacle.english().contains("setcap"));
        QVERIFY(refused->totals().hasLengthBug && refused->frame().isEmpty());
    }

    void ourSenderSendsFromTheVideoPortAndCanHaveTheLengthBug()
    {
        if (!LinkCapture::isBuiltIn())
            SKIP_VISIBLY("This build has no libpcap.");
        const QByteArray jpeg = test::noisyJpeg(1);
        const auto unit =
            startUnit({.picture = {.frames = {jpeg}}, .announceInterval = 50ms}, m_first);
        Network network(nullptr);
        Client client("Stage", m_first.toString(), panel, network);
        client.setTiming({.connectTimeout = 30s, .replyTimeout = 20ms});
        QUdpSocket bystander;
        VERIFY_OK(bindShared(bystander, QHostAddress::AnyIPv4, videoPort));
        VERIFY_OK(test::await(client.connectDevice()));
        VERIFY_SOON(bystander.hasPendingDatagrams());
        QCOMPARE(bystander.receiveDatagram().senderPort(), 2068);

        unit->addQuirk(sim::Quirk::ExtenderLengthBug);
        VERIFY_SOON(client.stream()->totals().readsAtLinkLevel);
        QCOMPARE(*test::await(client.snapshot(30s)), jpeg);
    }

    void aScanAsksFromTheAddressThatWasChosen()
    {
        VERIFY_OK(m_lan.configure({"address add 10.9.8.1/24 dev panel0"}));
        const auto undo = qScopeGuard(
            [this] { std::ignore = m_lan.configure({"address del 10.9.8.1/24 dev panel0"}); });
        const std::pair<QString, QSet<QString>> cases[] = {{"10.9.8.1", {"10.9.8.1"}},
                                                           {panel, {"10.9.8.1", "192.168.168.10"}}};
        for (const auto &[choice, expected] : cases) {
            QUdpSocket unit;
            m_lan.onDeviceSide([&] { unit.bind(QHostAddress::AnyIPv4, controlPort); });
            Network network(nullptr);
            VERIFY_OK(network.startScan(choice));
            QTest::qWait(200);
            QSet<QString> askers;
            while (unit.hasPendingDatagrams())
                askers.insert(unit.receiveDatagram().senderAddress().toString());
            QCOMPARE(askers, expected);
        }
    }

    void keepsApartTwoAdaptersWithOneAddressAndSendersWithOne()
    {
        // The second adapter's far end is in the devices' network too.
        const QString device = QString::number(m_lan.deviceSideDescriptor());
        VERIFY_OK(m_lan.configure(
            {QString("link add panel1 type veth peer name device1 netns /proc/%1/fd/%2")
                 .arg(QString::number(::getpid()), device),
             "link set panel1 up", "address add 192.168.168.10/24 dev panel1"}));
        const auto undo =
            qScopeGuard([this] { std::ignore = m_lan.configure({"link del panel1"}); });
        QUdpSocket sender;
        std::array<int, 2> farEnds{};
        m_lan.onDeviceSide([&] {
            VERIFY_OK(m_lan.configure({"link set device1 up"}));
            sender.bind(QHostAddress::AnyIPv4, 2068);
            farEnds = {int(if_nametoindex("device0")), int(if_nametoindex("device1"))};
        });
        const auto send = [&](int side, const QByteArray &chunk) {
            QNetworkDatagram datagram(chunk, QHostAddress("226.2.2.2"), 2068);
            datagram.setInterfaceIndex(farEnds[side]);
            datagram.setSender(m_first);
            sender.writeDatagram(datagram);
        };

        Network network(nullptr);
        std::array<std::unique_ptr<Stream>, 2> streams;
        std::array numbers{0, 1000};
        for (const int side : {0, 1}) {
            streams[side] = network.watch(*network.open(side == 0 ? panel : "panel1"), m_first, {});
            QVERIFY(warmUp(*streams[side], numbers[side], std::bind_front(send, side)));
        }
        QCOMPARE(streams[0]->frame(), test::noisyJpeg(numbers[0] - 1));
        const qint64 before = streams[1]->totals().packets;
        QVERIFY(warmUp(*streams[0], numbers[0], std::bind_front(send, 0)));
        QCOMPARE(streams[1]->totals().packets, before);
    }

    void aScanOfLoopbackFindsEveryRigUnlessItHasOneOfItsOwn()
    {
        std::array<sim::Rig, 2> rigs;
        for (sim::Rig &rig : rigs)
            VERIFY_OK(sim::addDemoExtenders(rig));
        Network stranger(nullptr);
        Network owner(nullptr);
        const Client client("Stage", rigs[1].units().first().address, "lo", owner);
        VERIFY_OK(owner.startScan("lo"));
        VERIFY_OK(stranger.startScan("lo"));
        VERIFY_SOON(stranger.units().size() == 6 && owner.units().size() == 3);
    }
};

RACKSIDE_TEST(VethTest)

} // namespace rackside::tfvep

#include "veth_test_linux.moc"
