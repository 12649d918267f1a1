#include "core/control/setting.h"

#include "core/base/level.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace rackside {
namespace {

bool namesChoice(const QString &typed, const QJsonValue &choice)
{
    if (choice.isBool() && (typed == (choice.toBool() ? "1" : "0") || typed == choice.toVariant()))
        return true;
    return typed == plainText(choice);
}

} // namespace

QString plainText(const QJsonValue &value)
{
    if (value.isBool())
        return value.toBool() ? "on" : "off";
    return value.isDouble() ? QString::number(value.toDouble()) : folded(value.toString());
}

QList<Setting::Choice> Setting::offAndOn()
{
    return {{false, Tr::tr("Off")}, {true, Tr::tr("On"), true}};
}

std::optional<QJsonValue> Setting::accepted(const QJsonValue &value) const
{
    const QString typed = properName ? properName(plainText(value)) : plainText(value);
    for (const Choice &choice : choices) {
        if (namesChoice(typed, choice.value))
            return choice.value;
        if (typed == toggle && choice.value.isBool())
            return toggle;
    }
    for (const Choice &choice : unoffered) {
        if (namesChoice(typed, choice.value))
            return choice.value;
    }
    if (!isLevel())
        return std::nullopt;

    if (!durationOf.isEmpty()) {
        const double seconds = parseNumber(typed).value_or(-1);
        return seconds >= 0 && seconds <= maximum ? std::optional<QJsonValue>(seconds)
                                                  : std::nullopt;
    }
    const std::optional<LevelChange> level = LevelChange::parse(typed, maximum);
    if (!level)
        return std::nullopt;
    return level->isStep ? QJsonValue(QString::asprintf("%+d", level->amount)) : level->amount;
}

QJsonValue Setting::toggled(const QJsonValue &value) const
{
    const QJsonValue present = pending.isBool() ? pending : confirmed();
    return present.isBool() && accepted(value) == toggle ? QJsonValue(!present.toBool()) : value;
}

Result<QJsonValue> Setting::settled(const QJsonValue &value) const
{
    if (!flaw.isEmpty())
        return badInput(Tr::tr("Nothing was changed. %1").arg(flaw));
    if (toggled(value) == toggle) {
        return Error{
            ErrorCode::Unsupported,
            Tr::tr("%1 is not known, so it cannot be toggled. Give on or off.").arg(label)};
    }
    return ceiling && value.toInt() > *ceiling ? QJsonValue(*ceiling) : toggled(value);
}

Phrase Setting::text(const QJsonValue &value) const
{
    if (value.isNull())
        return Tr::tr("Unknown");
    for (const QList<Choice> &list : {choices, unoffered}) {
        if (const auto found = std::ranges::find(list, value, &Choice::value); found != list.end())
            return found->text;
    }
    if (value == toggle && accepted(value))
        return Tr::tr("Toggle");
    if (isLevel() && accepted(value) == value) {
        if (const QString step = value.toString(); isStep(value))
            return step.first(1) + percentText(std::abs(step.toInt()), maximum);
        return durationOf.isEmpty() ? percentText(value.toInt(), maximum)
                                    : Phrase::number(value.toDouble()) + " s";
    }
    const QByteArray json = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return printable(QString::fromUtf8(json.sliced(1).chopped(1))).left(40);
}

Phrase Setting::sentText() const
{
    return Tr::tr("%1 (sent)").arg(text(sent));
}

Phrase Setting::rangeText() const
{
    QStringList words;
    for (const Choice &choice : choices.isEmpty() ? unoffered : choices)
        words.append(plainText(choice.value));
    if (accepted(toggle))
        words.append(toggle);
    if (!words.isEmpty())
        return words.join(", ");
    return (durationOf.isEmpty() ? Tr::tr("0 to %1, 0% to 100%, or a step such as +5%")
                                 : Tr::tr("0 to %1 seconds"))
        .arg(maximum);
}

QJsonObject normalValues(const QList<Setting> &settings)
{
    QJsonObject values;
    for (const Setting &setting : settings) {
        if (!setting.normal.isNull())
            values.insert(setting.key, setting.normal);
    }
    return values;
}

std::optional<Setting> findSetting(const QList<Setting> &settings, const QString &key)
{
    const auto found = std::ranges::find(settings, key, &Setting::key);
    return found == settings.end() ? std::nullopt : std::optional(*found);
}

std::optional<Setting> findDuration(const QList<Setting> &settings, const QString &key)
{
    const auto found = std::ranges::find(settings, key, &Setting::durationOf);
    return key.isEmpty() || found == settings.end() ? std::nullopt : std::optional(*found);
}

} // namespace rackside
