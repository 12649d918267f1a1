// What each controller has. Features follow the model ID and are never probed for, because a
// controller may report success for a register that it lacks.
#pragma once

#include "core/base/phrase.h"

#include <QList>

#include <array>
#include <optional>

namespace rackside::mctrl {

enum class Source { Sdi, Hdmi, Dvi, DisplayPort };

inline constexpr std::array<Source, 4> allSources{Source::Sdi, Source::Hdmi, Source::Dvi,
                                                  Source::DisplayPort};

QString sourceKey(Source source);
QString sourceName(Source source);
std::optional<Source> sourceFromKey(const QString &key);
// What a value of the input register means, on any model.
std::optional<Source> sourceFromCode(quint8 code);
// The bits of the signal register that stand for this source.
quint8 signalBits(Source source);
bool hasSignal(quint8 signalMask, Source source);

struct Input
{
    Source source;
    QList<quint8> codes; // Where the right one is not settled, in the order to try them.
};

struct Model
{
    static Model fromId(quint16 id);

    const Input *input(Source source) const;
    // Whether these bits claim a signal on every input that this model lacks, as they would if a
    // set bit meant none.
    bool looksInverted(quint8 signalMask) const;
    bool canSwitch() const { return inputs.size() > 1; }

    quint16 id = 0;
    Phrase name{};
    int ports = 0;
    QList<Input> inputs{}; // Empty where they are not known.
    bool hasDisplayMode = false;
    bool isKnown = true;
};

} // namespace rackside::mctrl
