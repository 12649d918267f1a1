// Brightness as people give it: in percent or from 0 to 255, absolute or as a step.
#pragma once

#include "core/base/result.h"

namespace rackside::mctrl {

int levelFromPercent(double percent);
double percentFromLevel(int level);
// "40%", with a decimal only where the whole percent would be another level.
Phrase percentText(int level);

struct LevelChange
{
    // "40%", "+5%", "-0,5%", "102" or "-1".
    static Result<LevelChange> parse(const QString &text);

    int appliedTo(int present) const;

    int amount = 0; // In levels.
    bool isStep = false;
};

} // namespace rackside::mctrl
