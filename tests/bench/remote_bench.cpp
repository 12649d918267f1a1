// Remote control beside a bare Qt relay. The product and the relay run on this thread in turn; the
// wall and the clients are plain sockets on another, so both sides meet the same peers.
#include "app/kinds/kinds.h"
#include "core/remote/hub.h"
#include "core/remote/osc_message.h"
#include "core/sim/mctrl_simulator.h"
#include "core/watch/watch.h"
#include "tests/bench/outside.h"
#include "tests/support/measure.h"
#include "tests/support/test.h"

#include <QCoreApplication>
#include <QNetworkDatagram>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>
#include <QUdpSocket>

#include <cstdio>
#include <deque>

namespace rackside::test {
namespace {

constexpr int rounds = 1000;
constexpr int listeners = 50;
constexpr int blackoutsInFlood = 30;

// A datagram goes to the device, and what the device says goes to every client.
struct Relay
{
    explicit Relay(quint16 devicePort)
    {
        device.connectToHost(QHostAddress::LocalHost, devicePort);
        cues.bind(QHostAddress::LocalHost);
        server.listen(QHostAddress::LocalHost);
        server.setMaxPendingConnections(listeners);
        QObject::connect(&device, &QTcpSocket::connected,
                         [this] { device.setSocketOption(QTcpSocket::LowDelayOption, 1); });
        QObject::connect(&server, &QTcpServer::newConnection, [this] {
            while (QTcpSocket *client = server.nextPendingConnection()) {
                client->setSocketOption(QTcpSocket::LowDelayOption, 1);
                clients.append(client);
            }
        });
        QObject::connect(&cues, &QUdpSocket::readyRead, [this] {
            device.write(cues.receiveDatagram().data());
            device.flush();
        });
        QObject::connect(&device, &QTcpSocket::readyRead, [this] {
            const QByteArray said = device.readAll();
            for (QTcpSocket *client : std::as_const(clients)) {
                client->write(said);
                client->flush();
            }
        });
    }

    QUdpSocket cues;
    QTcpServer server;
    QTcpSocket device;
    QList<QTcpSocket *> clients;
};

// Where cues go, and those who listen there.
struct Audience
{
    void join(quint16 cuesAt, quint16 listenAt, const QByteArray &greeting)
    {
        port = cuesAt;
        for (int count = 0; count < listeners; ++count) {
            QTcpSocket &client = clients.emplace_back();
            client.connectToHost(QHostAddress::LocalHost, listenAt);
            client.write(greeting);
            QObject::connect(&client, &QTcpSocket::readyRead, [this, &client] {
                if (client.readAll().contains(awaited) && ++told == listeners)
                    toldAt = Clock::now();
            });
        }
    }

    quint16 port = 0;
    std::deque<QTcpSocket> clients;
    QByteArray awaited = "nothing";
    int told = 0;
    Clock::time_point toldAt;
    QList<double> toLink;
    QList<double> toClients;
};

// Counts the writes that leave between a blackout's arrival at the desk and its frame. Both are
// seen on the product's thread, so one that was on its way before is not among them.
class FloodWatch : public QObject
{
public:
    FloodWatch(const Desk &desk, const TrafficLog &log)
    {
        connect(&desk, &Desk::began, this, [this, &log](const Order &order) {
            if (order.values.contains("brightness") && !std::exchange(m_hasBegun, true))
                connect(&log, &TrafficLog::added, this, &FloodWatch::note);
            if (m_hasBegun && order.values.contains("blackout"))
                m_waiting.append({Clock::now(), m_writes});
        });
    }

    void print() const
    {
        if (m_ahead.size() != blackoutsInFlood)
            qFatal("Only %d blackouts of the flood were sent.", int(m_ahead.size()));
        printFigure("Writes that leave between a blackout's arrival and its frame, the most of 30",
                    percentile(m_ahead, 1), "frames", atMost(0));
        std::printf("  Of %d writes in the flood. From arrival to frame: %.0f µs, at most %.0f\n",
                    m_writes, percentile(m_waits, 0.5), percentile(m_waits, 1));
    }

private:
    struct Arrival
    {
        Clock::time_point time;
        int writesBefore;
    };

    void note(const TrafficEntry &entry)
    {
        const std::optional<mctrl::Frame> frame = mctrl::decode(entry.bytes);
        if (entry.direction != Direction::Sent || !frame || !frame->isWrite)
            return;
        if (frame->address == mctrl::reg::blackout.address) {
            for (const Arrival &arrival : std::exchange(m_waiting, {})) {
                m_ahead.append(m_writes - arrival.writesBefore);
                m_waits.append(microseconds(Clock::now() - arrival.time));
            }
        }
        ++m_writes;
    }

    QList<Arrival> m_waiting;
    QList<double> m_ahead;
    QList<double> m_waits;
    int m_writes = 0;
    bool m_hasBegun = false;
};

void playTheOutside(sim::MctrlSimulator &wall, quint16 productPort, quint16 relayCues,
                    quint16 relayClients, QTcpSocket &bareDevice)
{
    Clock::time_point arrivedAt;
    Clock::time_point answeredAt;
    QList<quint32> written;

    QObject::connect(&wall, &sim::StreamSimulator::frameReceived, [&](const QByteArray &bytes) {
        const Clock::time_point now = Clock::now();
        const mctrl::Frame frame = *mctrl::decode(bytes);
        if (frame.isWrite) {
            arrivedAt = now;
            written.append(frame.address);
        } else if (frame.address == mctrl::reg::blackout.address && answeredAt < arrivedAt) {
            answeredAt = now; // The reading that confirms it is answered now.
        }
    });
    QObject::connect(&bareDevice, &QTcpSocket::readyRead, [&] {
        arrivedAt = answeredAt = Clock::now();
        bareDevice.write(bareDevice.readAll().endsWith('\1') ? "/rackside/wall/blackout 1\n"
                                                             : "/rackside/wall/blackout 0\n");
        bareDevice.flush();
    });

    Audience product;
    Audience relay;
    product.join(productPort, productPort, "\n");
    relay.join(relayCues, relayClients, {});
    QUdpSocket sender;
    const auto send = [&sender](quint16 port, const remote::OscMessage &message) {
        const QByteArray bytes = message.encode();
        const Clock::time_point now = Clock::now();
        sender.writeDatagram(bytes, QHostAddress::LocalHost, port);
        return now;
    };
    rest(3s);

    for (int round = 1; round <= rounds; ++round) {
        for (Audience *side : {&product, &relay}) {
            rest(3ms);
            side->awaited = "/wall/blackout " + QByteArray::number(round % 2);
            side->told = 0;
            const Clock::time_point sentAt =
                send(side->port, {"/rackside/wall/blackout", {round % 2}});
            sleepUntil([side] { return side->told >= listeners; }, "the confirmation");
            side->toLink.append(microseconds(arrivedAt - sentAt));
            side->toClients.append(microseconds(side->toldAt - answeredAt));
        }
    }
    printRatio("Cue to bytes on the link, 99th percentile", percentile(product.toLink, 0.99),
               percentile(relay.toLink, 0.99), "µs", atMost(3));
    printRatio("Confirmation to 50 clients, 99th percentile", percentile(product.toClients, 0.99),
               percentile(relay.toClients, 0.99), "µs", atMost(3));

    rest(500ms); // Or the first cue would pass for an echo of the last confirmation.
    // Three seconds of a fader, with a blackout in each tenth of one.
    int step = 0;
    qsizetype mostAhead = 0;
    QList<qsizetype> cuedAt;
    written.clear();
    for (const Clock::time_point start = Clock::now(); step < 3000; rest(1ms)) {
        for (; step < 3000 && start + Milliseconds(step) <= Clock::now(); ++step) {
            send(product.port, {"/rackside/wall/brightness", {step % 250}});
            if (step % 100 == 33) {
                cuedAt.append(written.size());
                send(product.port, {"/rackside/wall/blackout", {step / 100 % 2}});
            }
        }
    }
    rest(1s);
    for (const qsizetype index : std::as_const(cuedAt))
        mostAhead =
            std::max(mostAhead, written.indexOf(mctrl::reg::blackout.address, index) - index);
    printFigure("A fader's flood ends off its last value by",
                std::abs(*wall.onEveryCabinet(mctrl::reg::brightness) - 249), "levels", atMost(0));
    std::printf(
        "  Writes that reach the wall after a blackout's cue was sent and before its frame, "
        "with those on their way: at most %d\n",
        int(mostAhead));
    wall.disconnect();
    bareDevice.disconnect();
}

void benchmarkRemote()
{
    Outside outside;
    std::unique_ptr<sim::MctrlSimulator> wall;
    std::unique_ptr<QTcpServer> bare;
    QString address;
    outside.run([&] {
        wall = std::make_unique<sim::MctrlSimulator>(0x1107, QList{4});
        wall->setNoCardDelay(0ms);
        address = *wall->serveTcp();
        bare = std::make_unique<QTcpServer>();
        bare->listen(QHostAddress::LocalHost);
    });

    const QTemporaryDir folder;
    TrafficLog log;
    Site site({.devices = {{"wall", mctrl::kindKey, "Stage wall", address}}});
    Rack rack(site, allKinds(), {&log});
    Desk desk(rack);
    Watch watch(desk, folder.path());
    watch.open(folder.filePath("hall.rackside"));
    remote::Hub hub(desk, watch, folder.path());
    remote::Settings settings;
    settings.osc = {.place = {}, .isOn = true};
    if (!await(hub.apply(settings)))
        qFatal("OSC did not start.");
    const Relay relay(bare->serverPort());
    const quint16 port = hub.status().first().place->port;
    FloodWatch flood(desk, log);

    outside.run([&] {
        sleepUntil([&] { return bare->hasPendingConnections(); }, "the relay's connection");
        QTcpSocket *device = bare->nextPendingConnection();
        device->setSocketOption(QTcpSocket::LowDelayOption, 1);
        playTheOutside(*wall, port, relay.cues.localPort(), relay.server.serverPort(), *device);
        wall.reset();
        bare.reset();
    });
    flood.print();
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    rackside::test::benchmarkRemote();
    return 0;
}
