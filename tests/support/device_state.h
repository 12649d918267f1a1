// What the simulators of a rig hold, for tests that must see a change, or see that there was none.
#pragma once

#include "core/sim/haf700_simulator.h"
#include "core/sim/mctrl_simulator.h"
#include "core/sim/rig.h"
#include "core/sim/sony_simulator.h"
#include "core/sim/vtrix_simulator.h"

#include <QDebug>

namespace rackside::test {

// Both count from 1.
inline int inputOn(sim::VtrixSimulator &matrix, int output)
{
    return matrix.routing()[output - 1];
}

inline QString deviceState(const sim::Rig &rig)
{
    QString text;
    QDebug out(&text);
    for (sim::VtrixSimulator *matrix : rig.findChildren<sim::VtrixSimulator *>()) {
        for (const vtrix::Output output : vtrix::Output::all())
            out << inputOn(*matrix, output.number());
    }
    for (sim::SonySimulator *display : rig.findChildren<sim::SonySimulator *>()) {
        const auto &state = display->state();
        out << state.power << static_cast<int>(state.input) << state.muted << state.volume;
    }
    for (sim::Haf700Simulator *screen : rig.findChildren<sim::Haf700Simulator *>()) {
        const sim::Haf700Simulator::Memory &memory = screen->memory();
        out << memory.brightness << memory.degree << memory.displayInSleep
            << memory.keepAliveSeconds << memory.files.keys() << static_cast<int>(screen->mode());
    }
    for (sim::MctrlSimulator *wall : rig.findChildren<sim::MctrlSimulator *>())
        out << wall->controller() << wall->cabinet(1, 0);
    return text;
}

} // namespace rackside::test
