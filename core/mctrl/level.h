// A wall's levels, which go from 0 to 255, in percent.
#pragma once

#include "core/base/level.h"
#include "core/base/phrase.h"

namespace rackside::mctrl {

int levelFromPercent(double percent);
double percentFromLevel(int level);
// A step of its gang, for a wall at `level` that has this share of the gang's.
int trimmedStep(int step, double share, int level);
// "40%", with a decimal only where the whole percent would be another level.
Phrase percentText(int level);

} // namespace rackside::mctrl
