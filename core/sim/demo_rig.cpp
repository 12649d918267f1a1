#include "core/sim/demo_rig.h"

#include "core/sim/mctrl_simulator.h"
#if __has_include("core/sim/sony_simulator.h")
#include "core/sim/sony_simulator.h"
#endif
#if __has_include("core/sim/tfvep_simulator.h")
#include "core/sim/tfvep_simulator.h"
#endif
#if __has_include("core/sim/vtrix_simulator.h")
#include "core/sim/vtrix_simulator.h"
#endif

namespace rackside::sim {

Result<> startDemo(Rig &rig, const QString &onlyKind)
{
    const std::pair<QString, Result<> (*)(Rig &)> kinds[] = {
#if __has_include("core/sim/tfvep_simulator.h")
        {"extender", addDemoExtenders},
#endif
#if __has_include("core/sim/vtrix_simulator.h")
        {"matrix", addDemoMatrices},
#endif
#if __has_include("core/sim/sony_simulator.h")
        {"display", addDemoDisplays},
#endif
        {"wall", addDemoWalls},
    };
    for (const auto &[kind, add] : kinds) {
        if (!onlyKind.isEmpty() && onlyKind != kind)
            continue;
        if (Result<> added = add(rig); !added)
            return added;
    }
    return Done{};
}

} // namespace rackside::sim
