// The owner's CPU time for one edit of a site of 1,000 devices, beside that for 100. It has the
// journal, the problems, the screens, the remotes and the file, and no device is connected.
#include "app/kinds/kinds.h"
#include "core/remote/hub.h"
#include "core/scenes/site_rules.h"
#include "core/watch/watch.h"
#include "tests/bench/outside.h"
#include "tests/support/measure.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace rackside::test {
namespace {

double millisecondsPerEdit(int devices)
{
    constexpr int edits = 9;
    SiteData data;
    for (int number = 1; number <= devices; ++number) {
        data.devices.append({.id = QString("device-%1").arg(number),
                             .kind = number % 4 == 0 ? "matrix" : "wall",
                             .name = QString("Hall %1").arg(number),
                             .address = QString("127.0.0.1:%1").arg(number),
                             .autoConnect = false});
    }
    const QTemporaryDir folder;
    Site site(data);
    SiteStore store(site, siteRules(allKinds()));
    Rack rack(site, allKinds(), {});
    Desk desk(rack);
    Watch watch(desk, folder.path());
    watch.follow(store);
    remote::Hub hub(desk, watch, folder.path());
    remote::Settings remotes;
    remotes.osc = remotes.http = {.place = {}, .isOn = true};
    if (!await(store.saveAs(folder.filePath("hall.rackside"))) || !await(hub.apply(remotes)))
        qFatal("The owner did not start.");
    rest(500ms);

    QList<double> times;
    for (int edit = 0; edit < edits; ++edit) {
        const double before = cpuSeconds();
        site.changeSettings("device-1", {{"ceiling", 200 + edit}});
        site.setSection(Scene::siteSection, serializeScenes({{QString("Scene %1").arg(edit)}}));
        sleepUntil([&store] { return !store.hasUnsavedChanges(); }, "saving");
        rest(300ms);
        times.append(1000 * (cpuSeconds() - before));
    }
    return percentile(times, 0.5);
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    using namespace rackside::test;
    const QCoreApplication application(argc, argv);
    const double small = millisecondsPerEdit(100);
    printRatio("CPU time for an edit at 1,000 devices, against 100", millisecondsPerEdit(1000),
               small, "ms", atMost(12));
    return 0;
}
