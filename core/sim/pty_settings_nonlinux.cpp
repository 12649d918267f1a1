#include "core/sim/pty.h"

namespace rackside::sim {

// Left to the client, which does it on opening the port.
void Pty::makeRaw() const {}

std::optional<int> Pty::clientBaudRate() const
{
    return std::nullopt;
}

} // namespace rackside::sim
