#include "core/control/setting.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace rackside {
namespace {

// "hdmi" for "HDMI", "3" for 3, "on" for true.
QString looseText(const QJsonValue &value)
{
    if (value.isBool())
        return value.toBool() ? "on" : "off";
    return value.isDouble() ? QString::number(value.toDouble())
                            : value.toString().trimmed().toLower();
}

bool namesChoice(const QString &typed, const QJsonValue &choice)
{
    if (choice.isBool() && (typed == (choice.toBool() ? "1" : "0") || typed == choice.toVariant()))
        return true;
    return typed == looseText(choice);
}

} // namespace

QList<Setting::Choice> Setting::offAndOn()
{
    return {{false, Tr::tr("Off")}, {true, Tr::tr("On"), true}};
}

std::optional<QJsonValue> Setting::accepted(const QJsonValue &value) const
{
    const QString typed = looseText(value);
    for (const Choice &choice : choices) {
        if (namesChoice(typed, choice.value))
            return choice.value;
    }
    if (!choices.isEmpty())
        return std::nullopt;

    if (!durationOf.isEmpty()) {
        const double seconds = parseNumber(typed).value_or(-1);
        return seconds >= 0 && seconds <= maximum ? std::optional<QJsonValue>(seconds)
                                                  : std::nullopt;
    }
    if (typed.endsWith('%')) {
        const double percent = parseNumber(typed.chopped(1)).value_or(-1);
        if (percent >= 0 && percent <= 100)
            return qRound(percent * maximum / 100);
    }
    const std::optional<int> level = parseInteger(typed, 0, maximum);
    return level ? std::optional<QJsonValue>(*level) : std::nullopt;
}

QJsonValue Setting::withinCeiling(const QJsonValue &value) const
{
    return ceiling && value.toInt() > *ceiling ? QJsonValue(*ceiling) : value;
}

Phrase Setting::text(const QJsonValue &value) const
{
    if (value.isNull())
        return Tr::tr("Unknown");
    for (const Choice &choice : choices) {
        if (choice.value == value)
            return choice.text;
    }
    if (maximum > 0 && accepted(value) == value) {
        return durationOf.isEmpty() ? percentText(value.toInt(), maximum)
                                    : Phrase::number(value.toDouble()) + " s";
    }
    const QByteArray json = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return printable(QString::fromUtf8(json.sliced(1).chopped(1))).left(40);
}

Phrase Setting::rangeText() const
{
    QStringList words;
    for (const Choice &choice : choices)
        words.append(looseText(choice.value));
    if (!words.isEmpty())
        return words.join(", ");
    return (durationOf.isEmpty() ? Tr::tr("0 to %1, or 0% to 100%") : Tr::tr("0 to %1 seconds"))
        .arg(maximum);
}

std::optional<Setting> findSetting(const QList<Setting> &settings, const QString &key)
{
    const auto found = std::ranges::find(settings, key, &Setting::key);
    return found == settings.end() ? std::nullopt : std::optional(*found);
}

} // namespace rackside
