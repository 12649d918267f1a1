// Ten minutes of commands and faults on the demo, with every page made and the traffic dock open.
// The traffic log fills up to its limit meanwhile, which would hide a small leak. So the heap is
// measured with the log cleared, after three minutes and at the end.
#include "core/haf700/client.h"
#include "core/scenes/scene_runner.h"
#include "core/sim/haf700_simulator.h"
#include "core/sim/stream_simulator.h"
#include "core/sim/tfvep_simulator.h"
#include "tests/support/measure.h"
#include "tests/ui/shell/panel.h"

#include <QApplication>

#include <malloc.h>

namespace rackside::test {
namespace {

double heapWithoutTheLog(Panel &panel)
{
    std::printf("Resident with the log: %.1f MiB\n", memoryMebibytes("VmRSS"));
    click(*find(panel.window, "traffic"), "clear");
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / (1 << 20);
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
        Device &device = *panel.venue->device(entry.id);
        Timing timing = device.timing();
        timing.firstRetry = timing.longestRetry = 100ms;
        device.setTiming(timing);
    }
    panel.venue->device("extender-foyer")->connectDevice();

    QRandomGenerator random(1);
    SceneRunner runner(*panel.desk);
    const QList<Scene> scenes = scenesOf(panel.site);
    QTimer stir;
    stir.callOnTimeout([&] {
        sim::Outbox &outbox = *outboxes[random.bounded(outboxes.size())];
        outbox.clearFaults();
        outbox.inject(static_cast<sim::Fault>(random.bounded(7)), random.bounded(4));
        runner.run(scenes[random.bounded(2)]);
        panel.venue->client<haf700::Client>("lcd")->upload({}, media::Format::Jpeg,
                                                           QByteArray(50000, 'x'));
        if (random.bounded(8) == 0)
            panel.tabs().setCurrentIndex(random.bounded(4));
    });
    stir.start(150ms);

    std::ignore = waitUntil([] { return false; }, 3min);
    const double early = heapWithoutTheLog(panel);
    std::ignore = waitUntil([] { return false; }, 7min);
    int faults = 0;
    for (const sim::Outbox *outbox : std::as_const(outboxes))
        faults += outbox->faultsStruck();
    printRatio(QString("Heap after 10 minutes and %1 faults, against 3 minutes").arg(faults),
               heapWithoutTheLog(panel), early, "MiB", atMost(1.02));
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const auto application = rackside::test::makeOffscreenApplication(argc, argv);
    rackside::test::soak();
    return 0;
}
