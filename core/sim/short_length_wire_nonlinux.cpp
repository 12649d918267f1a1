#include "core/sim/short_length_wire.h"

namespace rackside::sim {

ShortLengthWire::~ShortLengthWire() = default;

void ShortLengthWire::open(const QHostAddress & /*source*/) {}

bool ShortLengthWire::send(const QByteArray & /*payload*/, const QHostAddress & /*group*/,
                           quint16 /*port*/) const
{
    return false;
}

} // namespace rackside::sim
