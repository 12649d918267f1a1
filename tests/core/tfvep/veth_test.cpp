// Broadcast, multicast and link-level capture, across a veth pair between private networks.
#include "core/base/bytes.h"
#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "core/tfvep/diagnosis.h"
#include "tests/core/tfvep/samples.h"
#include "tests/support/network_namespace.h"
#include "tests/support/test.h"

#include <QtEndian>

#include <linux/capability.h>
#include <linux/if_packet.h>
#include <net/if.h>
#include <sys/socket.h>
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

    // An Ethernet frame as a sender with the length bug writes it: both lengths are 8 too small.
    QByteArray withShortLengths(const QByteArray &payload) const
    {
        ByteWriter ip(ByteOrder::Big);
        ip.u16(0x4540).u16(20 + payload.size()).u32(0).u8(128).u8(17).u16(0);
        ip.u32(m_first.toIPv4Address()).u32(0xE2020202);
        QByteArray header = ip.written();
        quint32 sum = 0;
        for (int offset = 0; offset < header.size(); offset += 2)
            sum += qFromBigEndian<quint16>(header.constData() + offset);
        qToBigEndian(static_cast<quint16>(~(sum + (sum >> 16))), header.data() + 10);
        ByteWriter udp(ByteOrder::Big);
        udp.u16(2068).u16(2068).u16(payload.size()).u16(0);
        return test::hex("01005e020202 000b78006001 0800") + header + udp.written() + payload;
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
        QVERIFY(firstRemedy(diagnose(client)).contains("another subnet"));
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
        int wire = -1;
        sockaddr_ll card{};
        m_lan.onDeviceSide([&] {
            wire = ::socket(AF_PACKET, SOCK_RAW, 0);
            card.sll_ifindex =
                static_cast<int>(if_nametoindex(test::PrivateNetwork::deviceAdapter));
        });
        QVERIFY(wire >= 0);
        const auto closer = qScopeGuard([wire] { ::close(wire); });
        const auto send = [&](const QByteArray &chunk) {
            const QByteArray frame = withShortLengths(chunk);
            ::sendto(wire, frame.constData(), frame.size(), 0, reinterpret_cast<sockaddr *>(&card),
                     sizeof card);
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

        VERIFY_SOON(refused->totals().obstacle.contains("setcap"));
        QVERIFY(refused->totals().hasLengthBug && refused->frame().isEmpty());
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

#include "veth_test.moc"
