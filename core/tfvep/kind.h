// Extenders, for the desk and the report.
#pragma once

#include "core/control/kind.h"

namespace rackside::tfvep {

class Network;

constexpr auto kindKey = "extender";

std::shared_ptr<rackside::Kind> makeKind();

// The control port that all extenders of a rack share.
Network &networkOf(const Rack &rack);

} // namespace rackside::tfvep
