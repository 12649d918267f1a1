#include "core/sim/demo_rig.h"

#include "core/sim/haf700_simulator.h"
#include "core/sim/mctrl_simulator.h"
#include "core/sim/sony_simulator.h"
#include "core/sim/tfvep_simulator.h"
#include "core/sim/vtrix_simulator.h"

namespace rackside::sim {

Result<> startDemo(Rig &rig, const QString &onlyKind)
{
    const std::pair<QString, Result<> (*)(Rig &)> kinds[] = {
        {"extender", addDemoExtenders}, {"matrix", addDemoMatrices}, {"display", addDemoDisplays},
        {"lcd", addDemoScreens},        {"wall", addDemoWalls},
    };
    for (const auto &[kind, add] : kinds) {
        if (!onlyKind.isEmpty() && onlyKind != kind)
            continue;
        // A system without spare loopback addresses, such as macOS, still gets the other kinds.
        const bool isOptional = onlyKind.isEmpty() && kind == "extender";
        if (Result<> added = add(rig); !added && !isOptional)
            return added;
    }
    return Done{};
}

} // namespace rackside::sim
