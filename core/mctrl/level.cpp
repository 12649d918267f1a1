#include "core/mctrl/level.h"

#include "core/base/text.h"
#include "core/mctrl/registers.h"

#include <algorithm>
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

// Rounding each step alike would let the walls drift apart. So it goes from one multiple of the
// exact step to the next, and the roundings cancel out.
int trimmedStep(int step, double share, int level)
{
    const double exact = std::abs(step) * share;
    if (step == 0 || exact <= 1)
        return std::clamp(step, -1, 1);
    const int nearest = qRound(level / exact);
    return qRound((nearest + (step > 0 ? 1 : -1)) * exact) - qRound(nearest * exact);
}

Phrase percentText(int level)
{
    return rackside::percentText(level, maxLevel);
}

} // namespace rackside::mctrl
