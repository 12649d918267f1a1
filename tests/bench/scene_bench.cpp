// A scene's blackout on 50 walls beside a bare loop that writes the same frame to 50 sockets. Both
// run on this thread in turn, each to simulators of its own on another thread, and are timed from
// their start until the last simulator has the frame.
#include "app/kinds/kinds.h"
#include "core/mctrl/client.h"
#include "core/mctrl/kind.h"
#include "core/scenes/scene_runner.h"
#include "core/sim/mctrl_simulator.h"
#include "core/watch/watch.h"
#include "tests/bench/outside.h"
#include "tests/support/measure.h"
#include "tests/support/test.h"

#include <QTcpSocket>
#include <QTemporaryDir>

#include <cstdio>
#include <deque>

namespace rackside::test {
namespace {

constexpr int wallCount = 50;
constexpr int sceneRounds = 1000;

class Walls
{
public:
    // This and close() run on the outside thread.
    void open()
    {
        for (int count = 0; count < wallCount; ++count) {
            sim::MctrlSimulator &wall = m_walls.emplace_back(0x1107, QList{1});
            wall.setNoCardDelay(0ms);
            addresses.append(*wall.serveTcp());
            QObject::connect(&wall, &sim::StreamSimulator::frameReceived,
                             [this](const QByteArray &bytes) { note(bytes); });
        }
    }
    void close() { m_walls.clear(); }

    // Microseconds from calling `send` until every wall has a write to its blackout register.
    double time(const std::function<void()> &send)
    {
        m_reached = 0;
        m_allReached = false;
        const Clock::time_point start = Clock::now();
        send();
        sleepUntil([this] { return m_allReached.load(); }, "the last wall's frame");
        return microseconds(m_lastAt - start);
    }

    QStringList addresses;

private:
    void note(const QByteArray &bytes)
    {
        const Clock::time_point now = Clock::now();
        const mctrl::Frame frame = *mctrl::decode(bytes);
        if (frame.isWrite && frame.address == mctrl::reg::blackout.address
            && ++m_reached == wallCount) {
            m_lastAt = now;
            m_allReached = true;
            wakeMainThread();
        }
    }

    std::deque<sim::MctrlSimulator> m_walls;
    std::atomic<int> m_reached = 0;
    std::atomic<bool> m_allReached = false;
    Clock::time_point m_lastAt;
};

class BareLoop
{
public:
    explicit BareLoop(const QStringList &addresses)
    {
        for (const QString &address : addresses) {
            QTcpSocket &socket = m_sockets.emplace_back();
            socket.connectToHost(QHostAddress::LocalHost, address.section(':', 1).toUShort());
            if (!socket.waitForConnected())
                qFatal("A wall refused the bare loop.");
            socket.setSocketOption(QTcpSocket::LowDelayOption, 1);
            QObject::connect(&socket, &QTcpSocket::readyRead, [&socket] { socket.readAll(); });
        }
    }

    void write(const QByteArray &frame)
    {
        for (QTcpSocket &socket : m_sockets) {
            socket.write(frame);
            socket.flush();
        }
    }

private:
    std::deque<QTcpSocket> m_sockets;
};

QByteArray blackoutFrame(bool on)
{
    using mctrl::Destination;
    return mctrl::encode(*mctrl::writeRequest(mctrl::reg::blackout,
                                              {0, Destination::allPorts, Destination::allCards},
                                              QByteArray(1, char(on ? mctrl::flagOn : 0))));
}

Scene blackoutScene(const Site &site, bool on)
{
    Scene scene{on ? "Black" : "Show"};
    for (const DeviceEntry &entry : site.devices())
        scene.values.insert(entry.id, {{"blackout", on}});
    return scene;
}

// Returns once the scene is confirmed.
double timeScene(Desk &desk, const Scene &scene, Walls &walls)
{
    std::optional<SceneRunner> runner;
    std::optional<Task<Result<SceneRunner::Steps>>> running;
    const double time = walls.time([&] { running.emplace(runner.emplace(desk, scene).run()); });
    const Result<SceneRunner::Steps> steps = await(std::move(*running));
    if (!steps || !verdictOn(*steps))
        qFatal("The scene failed.");
    return time;
}

void compareBlackouts(Walls &ours, Walls &bare)
{
    SiteData data;
    for (const QString &address : std::as_const(ours.addresses)) {
        const QString id = QString("wall-%1").arg(data.devices.size() + 1);
        data.devices.append({id, mctrl::kindKey, id, address});
    }
    const QTemporaryDir folder;
    TrafficLog log;
    Site site(data);
    Rack rack(site, allKinds(), {&log});
    Desk desk(rack);
    Watch watch(desk, folder.path());
    watch.open(folder.filePath("hall.rackside"));
    BareLoop loop(bare.addresses);
    const auto isCounted = [&rack](const DeviceEntry &entry) {
        return rack.client<mctrl::Client>(entry.id)->state().cabinetsCounted;
    };
    sleepUntil([&] { return std::ranges::all_of(data.devices, isCounted); }, "counting cabinets");
    rest(1s);

    QList<double> sceneTimes;
    QList<double> loopTimes;
    for (int round = 0; round < 2 * sceneRounds; ++round) {
        const bool on = round % 2 == 0; // The picture comes back between two blackouts.
        const Scene scene = blackoutScene(site, on);
        const QByteArray frame = blackoutFrame(on);
        rest(3ms);
        const double sceneTime = timeScene(desk, scene, ours);
        rest(3ms);
        const double loopTime = bare.time([&] { loop.write(frame); });
        if (on) {
            sceneTimes.append(sceneTime);
            loopTimes.append(loopTime);
        }
    }
    printRatio("A scene's blackout to the last of 50 walls, 99th percentile",
               percentile(sceneTimes, 0.99), percentile(loopTimes, 0.99), "µs", atMost(1.5));
    std::printf("  Medians: %.0f against %.0f µs\n", percentile(sceneTimes, 0.5),
                percentile(loopTimes, 0.5));
}

void benchmarkScene()
{
    Outside outside;
    Walls ours;
    Walls bare;
    outside.run([&] {
        ours.open();
        bare.open();
    });
    compareBlackouts(ours, bare);
    outside.run([&] {
        ours.close();
        bare.close();
    });
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    rackside::test::benchmarkScene();
    return 0;
}
