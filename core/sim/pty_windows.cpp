#include "core/base/tr.h"
#include "core/sim/pty.h"

namespace rackside::sim {

Pty::~Pty() = default;

Result<QString> Pty::plugIn()
{
    return Error{ErrorCode::Unsupported, Tr::tr("Cannot open a pseudo-terminal.")};
}

void Pty::unplug() {}

void Pty::write(const QByteArray & /*bytes*/) const {}

} // namespace rackside::sim
