// What a display has fitted, by Auto Input Detect, and the inputs that can therefore be chosen.
#pragma once

#include "core/base/phrase.h"

#include <QList>

#include <array>
#include <optional>

namespace rackside::sony {

// With the FWD's codes.
enum class Input : quint8 {
    Hd15Rgb = 0x08,
    Hd15Yuv = 0x09,
    OptionRgb = 0x0E,
    OptionComponent = 0x0F,
    Dvi = 0x20,
    Video = 0x30,
    SVideo = 0x31,
    Hdmi = 0x44,
    OptionDigital1 = 0x84,
    OptionDigital2 = 0x85,
    // Only a BRAVIA has these, under its own numbers.
    Hdmi1 = 0xF0,
    Hdmi2,
    Hdmi3,
    Hdmi4,
    Component,
    Pc,
    Mirroring,
    Other, // Such as its tuner. It cannot be chosen.
};

// A BRAVIA names an input by its kind and its number.
struct InputCode
{
    Input input;
    int kind;
    int number;
};

Input inputOf(const QList<InputCode> &codes, int kind, int number);
// Zeros for an input that is not in the list.
InputCode codeOf(const QList<InputCode> &codes, Input input);

QList<Input> allInputs();
Phrase inputName(Input input);
// "s-video", for scripts and scenes.
QString inputKey(Input input);
// Letter case, spaces and hyphens do not matter.
std::optional<Input> inputFromKey(const QString &key);

struct OptionCard
{
    Phrase kind;
    Phrase inputs; // Empty for a card that only communicates.

    Phrase text() const { return inputs.isEmpty() ? kind : kind + ": " + inputs; }
    bool operator==(const OptionCard &) const = default;
};

// It says nothing of which connector has a signal.
struct Fittings
{
    std::array<std::optional<Phrase>, 5> connectors{};
    std::array<std::optional<OptionCard>, 3> cards{};
    QList<Input> selectable{};

    static Fittings fromAnswer(const QByteArray &data);
    bool operator==(const Fittings &) const = default;
};

Phrase modelName(quint8 code);

} // namespace rackside::sony
