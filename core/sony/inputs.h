// What a display has fitted, by Auto Input Detect, and the inputs that can therefore be chosen.
#pragma once

#include "core/base/phrase.h"

#include <QList>

#include <array>
#include <optional>

namespace rackside::sony {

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
};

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
