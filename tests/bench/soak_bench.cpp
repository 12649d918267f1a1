// Commands and faults on the demo, with every page made and the traffic dock open. Resident memory
// is compared over ten minutes, which begin once the traffic log is full and so grows no more.
#include "core/haf700/client.h"
#include "core/scenes/scene_runner.h"
#include "core/sim/haf700_simulator.h"
#include "core/sim/stream_simulator.h"
#include "core/sim/tfvep_simulator.h"
#include "tests/support/measure.h"
#include "tests/ui/shell/panel.h"

#include <QApplication>

namespace rackside::test {
namespace {

bool isFull(const TrafficLog &log)
{
    return log.entries().size() == 2 * TrafficLog::maxEntries;
}

void soak()
{
    Panel panel;
    QTest::keyClick(&panel.window, Qt::Key_T, Qt::ControlModifier);
    QList<sim::Outbox *> outboxes{
        &panel.rig.simulator<sim::Haf700Simulator>("lcd")->outbox(),
        &panel.rig.simulator<sim::TfvepSimulator>("extender-foyer")->outbox()};
    for (sim::StreamSimulator *each : panel.rig.findChildren<sim::StreamSimulator *>())
        outboxes.append(&each->outbox());
    for (const DeviceEntry &entry : panel.site.devices()) {
        Device &device = *panel.rack->device(entry.id);
        Timing timing = device.timing();
        timing.firstRetry = timing.longestRetry = 100ms;
        device.setTiming(timing);
    }
    panel.rack->device("extender-foyer")->connectDevice();

    QRandomGenerator random(1);
    const QList<Scene> scenes = scenesOf(panel.site);
    QTimer stir;
    stir.callOnTimeout([&] {
        sim::Outbox &outbox = *outboxes[random.bounded(outboxes.size())];
        outbox.clearFaults();
        outbox.inject(static_cast<sim::Fault>(random.bounded(7)), random.bounded(4));
        // So many cuts look like a rival program, to which a wall gives way.
        for (const DeviceEntry &entry : panel.site.devices("wall"))
            panel.rack->device(entry.id)->connectDevice();
        SceneRunner(*panel.desk, scenes[random.bounded(2)]).run();
        clientOf<haf700::Client>(*panel.rack, "lcd")
            ->upload({}, media::Format::Jpeg, QByteArray(50000, 'x'));
        if (random.bounded(8) == 0)
            panel.tabs().setCurrentIndex(random.bounded(4));
    });
    stir.start(150ms);

    const auto faultsStruck = [&outboxes] {
        int faults = 0;
        for (const sim::Outbox *outbox : std::as_const(outboxes))
            faults += outbox->faultsStruck();
        return faults;
    };
    for (const Clock::time_point start = Clock::now(); !isFull(panel.log);) {
        if (Clock::now() - start > 30min)
            qFatal("The traffic log did not fill.");
        std::ignore = waitUntil([] { return false; }, 10s);
    }
    const double early = memoryMebibytes("VmRSS");
    const int faultsBefore = faultsStruck();
    std::ignore = waitUntil([] { return false; }, 10min);
    printRatio(QString("Resident memory after 10 minutes and %1 faults, against their start")
                   .arg(faultsStruck() - faultsBefore),
               memoryMebibytes("VmRSS"), early, "MiB", atMost(1.02));
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const auto application = rackside::test::makeOffscreenApplication(argc, argv);
    rackside::test::soak();
    return 0;
}
