// The keys that a site puts on a Stream Deck, as OSC messages, whatever program drives it.
#pragma once

#include "core/control/rack.h"
#include "core/remote/osc_message.h"

namespace rackside::remote {

struct DeckKey
{
    Phrase label;
    OscMessage press;
    std::optional<OscMessage> lamp{}; // It is lit while this is the last word on its address.
    bool isAlarming = false;          // It takes the picture away.
};

struct DeckSection
{
    Phrase title;
    QList<DeckKey> keys{};
    qsizetype fixedKeys = 0; // So many of the first are on each of its pages.
};

// The cues, each wall, and each output of each matrix.
QList<DeckSection> deckOf(const Rack &rack);

} // namespace rackside::remote
