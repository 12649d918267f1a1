// The demo site on its simulators, connected as a script would or as the panel does.
#pragma once

#include "app/demo/demo_site.h"
#include "core/sim/demo_rig.h"
#include "core/sim/mctrl_simulator.h"
#include "core/sim/vtrix_simulator.h"
#include "core/watch/watch.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace rackside::test {

struct DemoRack
{
    explicit DemoRack(bool keepsConnected)
    {
        if (!sim::startDemo(rig))
            qFatal("The demo rig did not start.");
        for (sim::MctrlSimulator *each : rig.findChildren<sim::MctrlSimulator *>())
            each->setNoCardDelay(1ms);
        matrix().setPace(0);
        rack.emplace(site, demoKinds(rig), Rack::Options{&log, keepsConnected});
        desk.emplace(*rack);
        watch.emplace(*desk, folder.path());
        site.replace(demoSite(rig));
    }

    sim::MctrlSimulator &wall(const QString &id = "wall") const
    {
        return *rig.simulator<sim::MctrlSimulator>(id);
    }
    sim::VtrixSimulator &matrix() const { return *rig.simulator<sim::VtrixSimulator>("matrix"); }

    sim::Rig rig;
    QTemporaryDir folder;
    TrafficLog log;
    Site site;
    std::optional<Rack> rack;
    mutable std::optional<Desk> desk;
    mutable std::optional<Watch> watch;
};

} // namespace rackside::test
