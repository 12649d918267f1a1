// RapidCheck inside Qt Test, with a fixed seed. RC_PARAMS="seed=N max_success=N" overrides it.
#pragma once

#include "tests/support/test.h"

#include <rapidcheck.h>

namespace rackside::test {

// The property draws its values with the functions below and fails through RC_ASSERT.
[[nodiscard]] bool holdsAlways(const std::function<void()> &property);

// From `lowest` to `highest`, evenly.
int anyNumber(int lowest, int highest);
inline bool anyFlag()
{
    return anyNumber(0, 1) == 1;
}
// Half of them are bytes that mean something in one of the protocols.
QByteArray anyBytes(int shortest, int longest);

template<typename Port>
Port anyPort()
{
    return *Port::fromNumber(anyNumber(1, Port::count));
}

} // namespace rackside::test
