// A wall's levels, which go from 0 to 255, in percent.
#pragma once

#include "core/base/level.h"
#include "core/base/phrase.h"

namespace rackside::mctrl {

int levelFromPercent(double percent);
double percentFromLevel(int level);
// "40%", with a decimal only where the whole percent would be another level.
Phrase percentText(int level);

} // namespace rackside::mctrl
