// One thing that a device can be set to, in the words that scenes, scripts and remotes share.
#pragma once

#include "core/base/known.h"

#include <QJsonValue>
#include <QList>

#include <functional>

namespace rackside {

// Values are as the site file has them: 3, "hdmi", true. Null stands for "not known".
struct Setting
{
    struct Choice
    {
        QJsonValue value;
        Phrase text;
        bool isAlarming = false; // It takes the picture or the sound away.
    };

    // For a switch such as Blackout or Mute.
    static QList<Choice> offAndOn();

    // Takes the value and its certainty from the client.
    template<typename T, typename ToJson = std::identity>
    Setting showing(const Known<T> &known, ToJson toJson = {}) const
    {
        Setting shown = *this;
        shown.last = known.last() ? QJsonValue(std::invoke(toJson, *known.last())) : QJsonValue();
        shown.certainty = known.certainty();
        if (isUneven)
            shown.last = {};
        if (shown.last.isNull() && shown.certainty == Certainty::Confirmed)
            shown.certainty = Certainty::Unknown;
        return shown;
    }

    QJsonValue confirmed() const { return certainty == Certainty::Confirmed ? last : QJsonValue(); }
    // As the user may have typed it, made proper; or nothing if this setting cannot take it.
    std::optional<QJsonValue> accepted(const QJsonValue &value) const;
    QJsonValue withinCeiling(const QJsonValue &value) const;
    Phrase text(const QJsonValue &value) const;
    // "off, on", or "0 to 255, or 0% to 100%".
    Phrase rangeText() const;

    QString key;
    Phrase label;
    QList<Choice> choices{}; // Empty for a level.
    int maximum = 0;         // Of a level, which starts at 0.
    // If set, this is no value of the device, but the seconds that a change of that setting takes.
    QString durationOf{};

    std::optional<int> ceiling{};
    std::optional<Phrase> lockedAs{}; // While it is locked, what a sentence calls it.
    bool followsGang = false;
    bool canBeAsked = true; // Or the device only tells of it when it changes.
    bool isCaptured = true; // By Capture Present State.
    bool isRoute = false;   // It is an output of a matrix, and its choices are the inputs.
    bool isUneven = false;  // The parts of the device differ, so no one value stands for it.

    QJsonValue last{};
    Certainty certainty = Certainty::Unknown;
};

std::optional<Setting> findSetting(const QList<Setting> &settings, const QString &key);

} // namespace rackside
