#include "core/mctrl/level.h"

#include "core/base/text.h"
#include "core/mctrl/registers.h"

#include <cmath>

namespace rackside::mctrl {

int levelFromPercent(double percent)
{
    return static_cast<int>(std::lround(percent * maxLevel / 100));
}

double percentFromLevel(int level)
{
    return level * 100.0 / maxLevel;
}

Phrase percentText(int level)
{
    return rackside::percentText(level, maxLevel);
}

} // namespace rackside::mctrl
