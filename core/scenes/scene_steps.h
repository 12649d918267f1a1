// A scene laid against a rack: one step for each value, with what is there now.
#pragma once

#include "core/scenes/scene.h"

#include <QJsonArray>

namespace rackside {

struct SceneStep
{
    enum class Outcome {
        // Before a run:
        WillChange,
        AlreadySo,
        Locked,
        Invalid, // The device is not in the site, or cannot take the value.
        // In and after a run:
        Running,
        Done,
        Sent,        // The device acknowledged it, and never tells this value.
        Unconfirmed, // It was sent, and nothing proves what became of it.
        Failed,
        Overtaken,
        // After a check:
        Matches,
        Differs,
        Unreadable,
        NoAnswer,
        Warning, // It hides the picture, and the scene does not name it.
        // For a spare:
        LeftAlone, // The old unit's value is not known.
    };

    bool isTrouble() const;
    // "no_answer", for scripts.
    QString outcomeKey() const;
    Phrase outcomeText() const;

    QString deviceId;
    QString deviceName;
    QString key; // Empty for a step that only checks whether a device answers.
    Phrase label;
    QJsonValue before{}; // Null if not known.
    QJsonValue wanted{}; // Within the ceiling.
    Phrase beforeText{};
    Phrase wantedText{};
    Outcome outcome = Outcome::WillChange;
    Phrase note{};
    bool canBeAsked = true;
    bool isUneven = false;
    bool isRelative = false; // A step or a toggle, which no state can match.
    bool isSent = false;     // By a run, even if it seems to be so already.
    QString durationOf{};
};

// In the site's order, and then those that it lacks.
QStringList devicesOf(const Site &site, const Scene &scene);
// In that order. It asks no device.
QList<SceneStep> planScene(const Rack &rack, const Scene &scene);
// Those of one device.
QList<SceneStep> planDevice(const Rack &rack, const QString &id, const QJsonObject &values);

// A planned step, with what came of sending it.
SceneStep concluded(const Rack &rack, SceneStep step, const Result<> &sent);

// A warning for each blackout, freeze or pattern that these values do not name.
QList<SceneStep> unnamedHindrances(const Rack &rack, const QString &id, const QJsonObject &values);

QJsonArray stepsJson(const QList<SceneStep> &steps, const Voice &voice);
// An error that counts the steps with trouble, and names the first.
Result<> verdictOn(const QList<SceneStep> &steps, bool isCheck = false);

// Every value that is confirmed now, of the settings that a capture takes.
SiteValues presentValues(const Rack &rack);
// Those, and the end of any freeze or pattern.
SiteValues capturedValues(const Rack &rack);
// The same settings, each with the value that is confirmed now if there is one.
SiteValues updatedValues(const Rack &rack, SiteValues values);

// What was known before these steps ran, for those that changed something or may have.
Scene undoScene(const QString &name, const QList<SceneStep> &steps);

} // namespace rackside
