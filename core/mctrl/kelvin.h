// Colour temperature, which a wall has only as its gains. It is nominal: full gains are taken for
// 6500 K, whatever the panels' real white is.
#pragma once

#include "core/mctrl/registers.h"

namespace rackside::mctrl {

constexpr int lowestKelvin = 2500;
constexpr int highestKelvin = 9000;
constexpr int kelvinStep = 100;

// "5600" or "5600 K", if it is one of the steps.
std::optional<int> parseKelvin(const QString &text);
Gains gainsFor(int kelvin);
// Nothing for gains that were set by hand.
std::optional<int> kelvinOf(const Gains &gains);

} // namespace rackside::mctrl
