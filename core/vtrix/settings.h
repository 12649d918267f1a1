// What the site file says about one matrix. None of it is stored in the unit.
#pragma once

#include "core/site/settings_reader.h"
#include "core/vtrix/ports.h"

#include <set>

namespace rackside::vtrix {

struct Settings
{
    static constexpr int longestName = 40;

    // Empty where the user has given none.
    std::array<QString, Input::count> inputNames{};
    std::array<QString, Output::count> outputNames{};
    std::array<QString, Preset::count> presetNames{};
    std::set<Output> lockedOutputs{};
    std::optional<int> size{};
    bool takeMode = false;
    Flaws flaws{}; // If the locks have one, every output counts as locked.

    static Settings fromJson(const QJsonObject &json);
    QJsonObject toJson() const;
    // Only the keys that differ, so that an edit leaves alone what could not be read.
    QJsonObject changesFrom(const Settings &before) const;

    // The user's name for it, or else "Input 3".
    Phrase name(Input input) const;
    Phrase name(Output output) const;
    Phrase name(Preset preset) const;
    // "input 3 (Lectern)", for sentences.
    Phrase mention(Input input) const;
    Phrase mention(Output output) const;
};

// The names in a column, or a row, copied from a spreadsheet. An empty cell gives an empty name.
QStringList pastedNames(const QString &text);

} // namespace rackside::vtrix
