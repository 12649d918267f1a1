#include "core/base/level.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace rackside {

std::optional<double> parsePercent(const QString &text)
{
    static const QRegularExpression percent(R"(\A(.*?)(?:%|per ?cent|pct|prozent)\z)");
    return parseNumber(percent.match(folded(text)).captured(1));
}

std::optional<LevelChange> LevelChange::parse(const QString &text, int maximum)
{
    const std::optional<double> percent = parsePercent(text);
    const std::optional<double> level = percent ? *percent * maximum / 100 : parseNumber(text);
    if (!level || std::abs(*level) > maximum || (!percent && *level != std::round(*level)))
        return std::nullopt;
    const QChar sign = folded(text).at(0);
    LevelChange change{static_cast<int>(std::lround(*level)), sign == '+' || sign == '-'};
    // Even the finest step moves.
    if (change.isStep && change.amount == 0 && *level != 0)
        change.amount = *level > 0 ? 1 : -1;
    return change;
}

int LevelChange::appliedTo(int present, int maximum) const
{
    return std::clamp(isStep ? present + amount : amount, 0, maximum);
}

} // namespace rackside
