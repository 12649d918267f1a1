// The site that describes a running demo rig.
#pragma once

#include "app/kinds/kinds.h"
#include "core/link/serial_ports.h"
#include "core/sim/rig.h"

namespace rackside {

// The simulated case LCD is behind no transport that another program could open.
enum class DemoUser { ThisProgram, AnotherProgram };

// With example scenes.
SiteData demoSite(const sim::Rig &rig, DemoUser user = DemoUser::ThisProgram);

// The kinds that reach the rig's devices, and no real ones.
Kinds demoKinds(const sim::Rig &rig);
// The serial ports at which its simulators listen.
QList<SerialPortInfo> demoSerialPorts(const sim::Rig &rig);

} // namespace rackside
