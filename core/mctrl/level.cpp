#include "core/mctrl/level.h"

#include "core/base/text.h"
#include "core/base/tr.h"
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

Phrase percentText(int level)
{
    return rackside::percentText(level, maxLevel);
}

Result<LevelChange> LevelChange::parse(const QString &text)
{
    const QString typed = text.trimmed();
    const bool isPercent = typed.endsWith('%');
    const std::optional<double> number = parseNumber(isPercent ? typed.chopped(1) : typed);
    if (!number || std::abs(*number) > (isPercent ? 100 : maxLevel)
        || (!isPercent && *number != std::round(*number))) {
        return badInput(Tr::tr("\"%1\" is not a brightness. Give 0% to 100%, a step such as +5% "
                               "or -5%, or a whole number from 0 to 255.")
                            .arg(printable(typed)));
    }
    LevelChange change{isPercent ? levelFromPercent(*number) : static_cast<int>(*number),
                       typed.startsWith('+') || typed.startsWith('-')};
    // Even the finest step moves.
    if (change.isStep && change.amount == 0 && *number != 0)
        change.amount = *number > 0 ? 1 : -1;
    return change;
}

int LevelChange::appliedTo(int present) const
{
    return std::clamp(isStep ? present + amount : amount, 0, maxLevel);
}

} // namespace rackside::mctrl
