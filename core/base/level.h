// A level as people give it: "40%", "102", or with a sign a step such as "+5%" or "-13".
#pragma once

#include <QString>

#include <optional>

namespace rackside {

// The number in "40%" or "40 percent".
std::optional<double> parsePercent(const QString &text);

struct LevelChange
{
    // For a level that goes from 0 to `maximum`.
    static std::optional<LevelChange> parse(const QString &text, int maximum);

    int appliedTo(int present, int maximum) const;

    int amount = 0;
    bool isStep = false;
};

} // namespace rackside
