// What is wrong with a wall, and the series in which its cabinets' readings are kept.
#pragma once

#include "core/control/fault.h"
#include "core/mctrl/client.h"

namespace rackside::mctrl {

// With no place, the wall's worst: its highest temperature and its lowest voltage.
QString celsiusSeries(const std::optional<CabinetPlace> &place);
QString voltsSeries(const std::optional<CabinetPlace> &place);

QList<Fault> wallFaults(const Client &wall);
QList<Measurement> wallMeasurements(const WallState &state);

} // namespace rackside::mctrl
