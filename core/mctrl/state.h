// All that is known about a controller and its wall.
#pragma once

#include "core/base/known.h"
#include "core/mctrl/layout.h"
#include "core/mctrl/models.h"
#include "core/mctrl/settings.h"

#include <map>

namespace rackside::mctrl {

// One port, or with no value the whole wall.
using Scope = std::optional<Port>;

struct Levels
{
    Known<int> brightness;
    Known<Gains> gains;
};

struct Cabinet
{
    enum class Condition { Unread, Good, LowVoltage, Hot, Missing };

    Condition condition(const Settings &settings) const;

    Known<Health> health{};
    // It is in the controller's configuration, or answered earlier, and does not answer now.
    bool isMissing = false;
};

Phrase conditionName(Cabinet::Condition condition);

struct WallState
{
    std::optional<Source> source() const;
    // Whether the chosen input is confirmed to have no signal.
    bool lacksSignal() const;
    // Says so if the input that was sent to a model that cannot confirm it has no signal.
    Phrase sentInputTrouble() const;
    // The first port whose first cabinet answers. The whole wall's picture is read from there.
    std::optional<Port> referencePort() const;
    QList<Port> populatedPorts() const;
    bool portsDiffer() const; // In brightness.
    bool gainsDiffer(int Gains::*colour) const;
    Levels &levels(Scope scope) { return scope ? ports[scope->index()] : wall; }
    const Levels &levels(Scope scope) const { return scope ? ports[scope->index()] : wall; }
    // "1 missing, 2 hot", or empty.
    Phrase cabinetFaults(const Settings &settings) const;
    // What a store would keep that nobody wants after a power cut, or empty.
    Phrase storeWarning() const;
    // What the readings of blackout, freeze and pattern leave open, or empty.
    Phrase pictureCaveat(const Settings &settings) const;
    // That part of it which concerns the controller's own black and freeze.
    Phrase ownModeCaveat() const;
    bool isCascade(const Settings &settings) const
    {
        return settings.isCascade || !layout.elsewhere.isEmpty();
    }
    // What is confirmed of the picture at one of the model's inputs.
    Socket socket(const Input &input) const;
    // Each of a processor's that is known, by its name. One without a name counts if it has a
    // signal.
    QList<std::pair<Phrase, Socket>> namedSockets() const;
    // What arrives at the chosen input, if the controller has said since it was chosen.
    std::optional<Feed> feed() const;
    // That the input is smaller than the wall, or empty.
    Phrase feedWarning() const;
    // How the stored layout differs from what was counted, or empty.
    Phrase layoutDisagreement() const;
    void noteAbsence(Port port, int position);
    void markStale();

    std::optional<Model> model;
    QString firmware;
    QString serialNumber;

    Known<quint8> inputCode; // The first of the input's codes, whichever was read.
    Known<quint8> signalMask;
    // A processor tells neither, so "confirmed" means only that it acknowledged the command.
    Known<Source> sentSource;
    Known<int> sentPreset;
    Known<QList<Socket>> sockets;
    Known<bool> blackout;
    Known<bool> freeze;
    Known<Pattern> pattern;
    QList<Register> uneven;                 // Those of the three above in which the ports differ.
    std::optional<DisplayMode> displayMode; // An MCTRL4K's own, where it can be read.
    Levels wall;
    std::optional<int> passingLevel; // Of the last fade, if it moved the whole wall as one.
    std::array<Levels, Port::count> ports;

    std::array<QList<Cabinet>, Port::count> cabinets;
    std::optional<Port> portBeingCounted;
    bool cabinetsCounted = false;
    bool portsProbed = false;
    std::optional<CabinetPlace> located;
    QList<CabinetPlace> flashed;        // They have yet to acknowledge the end of that,
    Pattern sentPattern = Pattern::Off; // and then go back to this.

    Layout layout;
    bool wasLayoutAsked = false; // On this connection.
    Phrase layoutFailure;        // Why it could not be read.
    Known<std::pair<std::optional<quint8>, std::optional<Feed>>> lastFeed; // With its input's code.
    Known<QList<Port>> backupPorts;
};

} // namespace rackside::mctrl
