// An EDID in words: one line, a tree of everything, and how two differ.
#pragma once

#include "core/edid/description.h"

namespace rackside::edid {

// "3840x2160 at 60 Hz, HDR10, 5.1 audio"
Phrase summary(const Description &description);

struct Fact
{
    Phrase label;
    Phrase value{};
    std::vector<Fact> details{};
};

std::vector<Fact> facts(const Edid &edid);

struct Difference
{
    Phrase topic;
    Phrase first; // Empty where only the other one has it.
    Phrase second;
};

QList<Difference> differences(const Edid &first, const Edid &second);
// The modes, formats and blocks that `before` has and `after` has not.
Phrases losses(const Edid &before, const Edid &after);
// "HDR10", "Dolby Vision", "DTS"
Phrases formatNames(const Features &cta);

// Reads hwdata's list of makers, where it is installed. It waits for the disk; until it has run,
// makers go by their three letters.
void loadMakerNames();
QString makerName(const QString &letters);

} // namespace rackside::edid
