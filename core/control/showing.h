// What a device with a screen shows, and why not the picture if it does not.
#pragma once

#include "core/base/known.h"

#include <QJsonObject>

namespace rackside {

// It rests only on what the device has confirmed.
struct Showing
{
    enum class State { Live, Dark, Pattern, Frozen, Routed, Unknown };
    enum class Cause { None, Blackout, Brightness, NoSignal, Standby, NoAnswer };

    // The one action that brings the picture back.
    struct Cure
    {
        static Cure normal();

        Phrase label{};       // Empty if there is none.
        QJsonObject values{}; // What it sets; with none it is Normal.

        bool operator==(const Cure &) const = default;
    };

    // What the device said, as long as nothing but a change under way casts doubt on it.
    template<typename T>
    static std::optional<T> seen(const Known<T> &known)
    {
        return known.certainty() == Certainty::Pending ? known.last() : known.confirmed();
    }

    State state = State::Unknown;
    Cause cause = Cause::None;
    Phrase why{};      // Such as "Blackout" or "Red".
    QString culprit{}; // The key of the setting that stands in the way.
    Cure cure{};
    QString inputKey{}; // The key of the setting that chooses its input.
    Phrase level{};     // Such as "70%".
    Phrase caveat{};    // Sentences on what could hide the picture and cannot be read.

    bool operator==(const Showing &) const = default;
};

// "no_signal", for scripts; null for no cause.
QString stateKey(Showing::State state);
QJsonValue causeKey(Showing::Cause cause);
Phrase stateName(Showing::State state);

} // namespace rackside
