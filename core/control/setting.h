// One thing that a device can be set to, in the words that scenes, scripts and remotes share.
#pragma once

#include "core/base/known.h"

#include <QJsonObject>
#include <QList>

#include <functional>

namespace rackside {

// Values are as the site file has them: 3, "hdmi", true. Null stands for "not known". An order may
// also have a step of a level, such as "+26", or "toggle" for a switch.
struct Setting
{
    static constexpr auto toggle = "toggle";

    struct Choice
    {
        QJsonValue value;
        Phrase text;
        bool isAlarming = false;         // It takes the picture or the sound away.
        std::optional<bool> hasSignal{}; // Of an input, where the device has confirmed that.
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
        if (shown.certainty == Certainty::Pending)
            shown.pending = std::invoke(toJson, *known.wanted());
        if (isUneven)
            shown.last = {};
        if (shown.last.isNull() && shown.certainty == Certainty::Confirmed)
            shown.certainty = Certainty::Unknown;
        return shown;
    }

    // The same for a value that the device only acknowledges, which `known` then has as confirmed.
    template<typename T, typename ToJson = std::identity>
    Setting showingSent(const Known<T> &known, ToJson toJson = {}) const
    {
        Setting shown = showing(known, toJson);
        shown.isOnlySent = true;
        shown.canBeAsked = false;
        shown.sent = shown.confirmed();
        shown.last = {};
        if (shown.certainty != Certainty::Pending && shown.certainty != Certainty::Failed)
            shown.certainty = Certainty::Unknown;
        return shown;
    }

    bool isLevel() const { return maximum > 0; }
    QJsonValue confirmed() const { return certainty == Certainty::Confirmed ? last : QJsonValue(); }
    // As the user may have typed it, made proper; or nothing if this setting cannot take it.
    std::optional<QJsonValue> accepted(const QJsonValue &value) const;
    // These three take an accepted value.
    bool isStep(const QJsonValue &value) const { return isLevel() && value.isString(); }
    // A toggle becomes on or off, if it is known which that is.
    QJsonValue toggled(const QJsonValue &value) const;
    // What it comes to now: toggled, and within the ceiling. Fails if it cannot be set at all.
    Result<QJsonValue> settled(const QJsonValue &value) const;
    Phrase text(const QJsonValue &value) const;
    // "HDMI 2 (sent)"
    Phrase sentText() const;
    // "off, on", or "0 to 255, 0% to 100%, or a step such as +5%".
    Phrase rangeText() const;

    QString key;
    Phrase label;
    QList<Choice> choices{}; // Empty for a level.
    int maximum = 0;         // Of a level, which starts at 0.
    // If set, this is no value of the device, but the seconds that a change of that setting takes.
    QString durationOf{};

    // Turns other names of its choices, such as "gray", into their values.
    std::function<QString(const QString &)> properName{};
    // It takes these too, and does not offer them: such as the inputs of other models, which its
    // client refuses with the reason.
    QList<Choice> unoffered{};
    // If set, it is another way to give these settings, and an order claims them in its place.
    QStringList standsFor{};

    // If set, any other value hides the picture, and Normal goes back to this one.
    QJsonValue normal{};

    std::optional<int> ceiling{};
    Phrase flaw{}; // In the site's guard over it. Until that is mended, nothing changes it.
    std::optional<Phrase> lockedAs{}; // While it is locked, what a sentence calls it.
    bool followsGang = false;
    double trim = 1;          // Of a level that does: its share of the gang's.
    bool stepsItself = false; // Its kind's writes take a step as it is.
    bool canBeAsked = true;   // Or the device only tells of it when it changes.
    bool isOnlySent = false;  // The device never tells of it, so a success means only "sent".
    bool isCaptured = true;   // By Capture Present State.
    bool isRecall = false;    // It calls up what the unit has stored, such as a preset.
    bool isRoute = false;     // It is an output of a matrix, and its choices are the inputs.
    bool isNamed = false;     // The user has given that output its label.
    bool isUneven = false;    // The parts of the device differ, so no one value stands for it.

    QJsonValue last{};
    QJsonValue pending{}; // What the newest change under way asks for.
    QJsonValue sent{};    // What was last sent and acknowledged, if it is only sent.
    QJsonValue passing{}; // The level that a fade has reached: acknowledged, but not read back.
    Certainty certainty = Certainty::Unknown;
};

// "hdmi" for "HDMI", "3" for 3, "on" for true.
QString plainText(const QJsonValue &value);

// A Setting::properName, from the two functions that turn a word into a value and back.
template<auto FromKey, auto ToKey>
QString properName(const QString &typed)
{
    const auto value = FromKey(typed);
    return value ? ToKey(*value) : typed;
}

// Makes `offered` a setting's choices, and leaves it the rest of `all` to take.
template<typename T, typename ToKey, typename ToName>
void offer(Setting &setting, const QList<T> &all, const QList<T> &offered, ToKey key, ToName name)
{
    for (const T &each : offered)
        setting.choices.append({key(each), name(each)});
    for (const T &each : all) {
        if (!offered.contains(each))
            setting.unoffered.append({key(each), name(each)});
    }
}

QJsonObject normalValues(const QList<Setting> &settings);
std::optional<Setting> findSetting(const QList<Setting> &settings, const QString &key);
// The one that gives the seconds of a fade of that setting, if it can fade.
std::optional<Setting> findDuration(const QList<Setting> &settings, const QString &key);

} // namespace rackside
