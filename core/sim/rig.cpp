#include "core/sim/rig.h"

namespace rackside::sim {

void Rig::add(const Unit &unit, std::unique_ptr<QObject> simulator)
{
    simulator->setObjectName(unit.id);
    simulator.release()->setParent(this);
    m_units.append(unit);
}

} // namespace rackside::sim
