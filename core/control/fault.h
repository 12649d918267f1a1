// What a kind reports of one of its devices: what is wrong with it, and what it measures.
#pragma once

#include "core/base/phrase.h"

namespace rackside {

struct Fault
{
    enum class Severity { Warning, Error };

    // Its first sentence is the text, and the rest the remedy.
    static Fault fromMessage(const QString &key, Severity severity, const Phrase &message);

    QString key; // The same for as long as it is the same fault.
    Severity severity = Severity::Warning;
    Phrase text;
    Phrase remedy{};

    bool operator==(const Fault &) const = default;
};

struct Measurement
{
    QString series; // Such as "celsius/2/4".
    double value = 0;
    double resolution = 0; // A smaller change is not worth keeping.
};

} // namespace rackside
