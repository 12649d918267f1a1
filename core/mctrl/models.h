// What each controller has. Features follow the model ID and are never probed for, because a
// controller may report success for a register that it lacks.
#pragma once

#include "core/mctrl/registers.h"

namespace rackside::mctrl {

// Sockets have numbers on a model with several of a kind, and analog and optical ones always.
enum class Source {
    Sdi,
    Hdmi,
    Dvi,
    DisplayPort,
    Hdmi1,
    Hdmi2,
    Dvi1,
    Dvi2,
    Vga1,
    Vga2,
    Cvbs1,
    Cvbs2,
    Opt1,
    Opt2,
};

// Those of the MCTRL family.
inline constexpr std::array mctrlSources{Source::Sdi, Source::Hdmi, Source::Dvi,
                                         Source::DisplayPort};

const QList<Source> &allSources();
QString sourceKey(Source source);
QString sourceName(Source source);
// Letter case, spaces and hyphens do not matter.
std::optional<Source> sourceFromKey(const QString &key);
// What a value of the input register means, on any MCTRL.
std::optional<Source> sourceFromCode(quint8 code);
// The bits of an MCTRL's signal register that stand for this source.
quint8 signalBits(Source source);
bool hasSignal(quint8 signalMask, Source source);

constexpr int presetCount = 10;

struct Input
{
    Source source;
    QList<quint8> codes; // Where the right one is not settled, in the order to try them.
};

// A black and a freeze in the controller itself, which the cabinets neither show nor end.
struct OwnMode
{
    Register place;
    QByteArray normal;
    bool mayBeRead = false;
};

struct Model
{
    static Model fromId(quint16 id);

    // "hdmi" is the first of several, and "hdmi-1" the only one.
    const Input *input(Source source) const;
    // Whether these bits claim a signal on every input that this model lacks, as they would if a
    // set bit meant none.
    bool looksInverted(quint8 signalMask) const;
    bool canSwitch() const { return inputs.size() > 1; }
    // Only these tell their input, its signal and size, their backup ports and their set-up.
    bool isMctrl() const { return inputPlace == reg::input; }

    quint16 id = 0;
    Phrase name{};
    int ports = 0;
    QList<Input> inputs{}; // Empty where they are not known.
    std::optional<Register> inputPlace{};
    std::optional<OwnMode> ownMode{};
    std::optional<Register> presetPlace{};
    std::optional<Register> socketsPlace{}; // An input's code is its place in there.
};

} // namespace rackside::mctrl
