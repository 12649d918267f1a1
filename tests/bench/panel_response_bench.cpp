// How quickly the window acts: from a click to the link, under load, and on a dead device.
#include "core/edid/compose.h"
#include "core/haf700/uploader.h"
#include "core/sim/haf700_simulator.h"
#include "core/sim/mctrl_simulator.h"
#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "core/vtrix/client.h"
#include "tests/support/measure.h"
#include "tests/support/media_files.h"
#include "tests/ui/shell/panel.h"
#include "ui/common/state_button.h"

#include <QApplication>
#include <QPushButton>
#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>

#include <atomic>

namespace rackside::test {
namespace {

void require(const std::function<bool()> &condition, const char *what)
{
    if (!waitUntil(condition, 120s))
        qFatal("Never happened: %s", what);
}

// The simulator has a thread of its own, so that it notes the bytes as they arrive.
void benchmarkClick()
{
    QThread thread;
    QObject host;
    host.moveToThread(&thread);
    thread.start();
    std::atomic<Clock::time_point> arrived;
    std::unique_ptr<sim::MctrlSimulator> wall;
    QString address;
    std::unique_ptr<QTcpServer> sink;
    QMetaObject::invokeMethod(
        &host,
        [&] {
            wall = std::make_unique<sim::MctrlSimulator>(0x1107, QList{4});
            wall->setNoCardDelay(0ms);
            address = *wall->serveTcp();
            sink = std::make_unique<QTcpServer>();
            sink->listen(QHostAddress::LocalHost);
            QObject::connect(sink.get(), &QTcpServer::newConnection, [&] {
                QTcpSocket *peer = sink->nextPendingConnection();
                QObject::connect(peer, &QTcpSocket::readyRead, [&arrived, peer] {
                    peer->readAll();
                    arrived = Clock::now();
                });
            });
            QObject::connect(wall.get(), &sim::StreamSimulator::frameReceived,
                             [&arrived](const QByteArray &frame) {
                                 if (mctrl::decode(frame)->isWrite)
                                     arrived = Clock::now();
                             });
        },
        Qt::BlockingQueuedConnection);

    Panel panel(ui::Workspace::Kind::Demo, {"lcd"});
    panel.site.addDevice({{}, mctrl::kindKey, "Wall", address});
    panel.tabs().setCurrentIndex(3);
    auto *blackout = find<ui::StateButton>(panel.window, "blackout");
    require([blackout] { return blackout->isEnabled() && !blackout->mark(); }, "connecting");
    QTcpSocket socket;
    socket.connectToHost(QHostAddress::LocalHost, sink->serverPort());
    require([&socket] { return socket.state() == QTcpSocket::ConnectedState; }, "connecting");
    socket.setSocketOption(QTcpSocket::LowDelayOption, 1);
    QPushButton bare("Blackout");
    bare.show();
    require([&bare] { return bare.isActiveWindow(); }, "showing"); // Or that would undo a press.
    QObject::connect(&bare, &QPushButton::clicked, [&socket] {
        socket.write(QByteArray(21, 'x'));
        socket.flush();
    });

    const auto timeClick = [&arrived](QWidget *button, const std::function<bool()> &isDone) {
        QTest::mousePress(button, Qt::LeftButton);
        QTest::qWait(5);
        const Clock::time_point released = Clock::now();
        QTest::mouseRelease(button, Qt::LeftButton);
        require([&] { return arrived.load() > released && isDone(); }, "the bytes");
        return std::chrono::duration<double, std::milli>(arrived.load() - released).count();
    };
    QList<double> times;
    QList<double> bareTimes;
    for (int click = 0; click < 1000; ++click) {
        const bool wasLit = blackout->isLit();
        times.append(
            timeClick(blackout, [&] { return wasLit ? !blackout->mark() : blackout->isLit(); }));
        bareTimes.append(timeClick(&bare, [] { return true; }));
    }
    printRatio("Click to bytes on the link, 99th percentile", percentile(times, 0.99),
               percentile(bareTimes, 0.99), "ms", atMost(2));
    QMetaObject::invokeMethod(
        &host,
        [&] {
            wall.reset();
            sink.reset();
        },
        Qt::BlockingQueuedConnection);
    thread.quit();
    thread.wait();
}

// The simulators share the GUI thread here, as in the demo, which counts against the figure.
void benchmarkStall()
{
    const MediaFiles files;
    const QString video = files.video("clip.avi", "-f lavfi -i testsrc2=s=1280x720:r=30:d=20");
    Panel panel;
    require([&] { return panel.allConnected(); }, "connecting");
    auto &camera = *clientOf<tfvep::Client>(*panel.rack, "extender-camera");
    camera.connectDevice();
    require([&] { return camera.stream() && !camera.stream()->picture().isNull(); }, "the preview");

    const StallMeter meter;
    haf700::Uploader uploader(*clientOf<haf700::Client>(*panel.rack, "lcd"));
    Task<Result<media::Converted>> upload =
        uploader.enqueue(clientOf<haf700::Client>(*panel.rack, "lcd"), {{}, video});
    auto &matrix = *clientOf<vtrix::Client>(*panel.rack, "matrix");
    while (!upload.isReady()) {
        if (!await(matrix.writeEdid({}, edid::standardEdids().last().edid)))
            qFatal("The EDID write failed.");
    }
    if (!await(std::move(upload)))
        qFatal("The upload failed.");
    printFigure("Longest GUI stall in an upload, an EDID write and a preview", meter.longestMs(),
                "ms", atMost(50));
}

void benchmarkDeadLink()
{
    Panel panel;
    panel.rack->device("extender-camera")->connectDevice();
    const QStringList ids{"extender-camera", "matrix", "display", "lcd", "wall"};
    const auto connected = [&] {
        return std::ranges::count_if(
            ids, [&](const QString &id) { return panel.rack->device(id)->isConnected(); });
    };
    require([&] { return connected() == ids.size(); }, "connecting");
    QTest::qWait(3000);
    for (sim::StreamSimulator *each : panel.rig.findChildren<sim::StreamSimulator *>())
        each->setSilent(true);
    panel.rig.simulator<sim::TfvepSimulator>("extender-camera")->setSilent(true);
    panel.rig.simulator<sim::Haf700Simulator>("lcd")->behaviour().isSilent = true;
    const Clock::time_point start = Clock::now();
    require([&] { return connected() == 0; }, "noticing the silence");
    printFigure("Silence to shown as dead, the slowest of five kinds", secondsSince(start), "s",
                atMost(5));
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const auto application = rackside::test::makeOffscreenApplication(argc, argv);
    rackside::test::benchmarkClick();
    rackside::test::benchmarkStall();
    rackside::test::benchmarkDeadLink();
    return 0;
}
