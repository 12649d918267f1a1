#include "core/site/settings_reader.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QJsonDocument>

namespace rackside {
namespace {

QString plainKey(const QString &typed)
{
    return folded(typed).replace(' ', '_').replace('-', '_');
}

// Whether so many letters added, left out or changed turn one word into the other.
bool isWithinSlips(QStringView left, QStringView right, int slips)
{
    if (left.isEmpty() || right.isEmpty())
        return left.size() + right.size() <= slips;
    if (left.first() == right.first())
        return isWithinSlips(left.sliced(1), right.sliced(1), slips);
    return slips > 0
           && (isWithinSlips(left.sliced(1), right, slips - 1)
               || isWithinSlips(left, right.sliced(1), slips - 1)
               || isWithinSlips(left.sliced(1), right.sliced(1), slips - 1));
}

} // namespace

bool isSameKey(const QString &typed, const QString &key)
{
    return typed == key || plainKey(typed) == key;
}

std::optional<QString> SettingsReader::textOf(const QJsonValue &value)
{
    if (value.isDouble())
        return QString::number(value.toDouble());
    return value.isString() ? std::optional(printable(value.toString())) : std::nullopt;
}

QJsonValue SettingsReader::find(const QString &key)
{
    QJsonValue found;
    for (const QString &typed : m_settings.keys()) {
        const QJsonValue value = m_settings.value(typed);
        if (!isSameKey(typed, key) || value.isNull())
            continue;
        if (!found.isNull() && found != value) {
            m_flaws[key] =
                Tr::tr("The site file gives its settings.%1 twice. Remove one.").arg(key);
            return {};
        }
        found = value;
    }
    return found;
}

void SettingsReader::reject(const QString &key, const QJsonValue &value, const Phrase &wanted)
{
    const QByteArray json = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    m_flaws[key] = Tr::tr("The site file gives its settings.%1 as %2. It must be %3.")
                       .arg(key, printable(json.sliced(1).chopped(1)).left(60), wanted);
}

void SettingsReader::beware(const QString &key)
{
    for (const QString &typed : find(key).isNull() ? m_settings.keys() : QStringList()) {
        if (!isSameKey(typed, key) && isWithinSlips(plainKey(typed), key, 2)) {
            m_flaws[key] =
                Tr::tr("The site file gives it settings.%1, which looks like %2. Correct "
                       "or remove that key.")
                    .arg(printable(typed), key);
        }
    }
}

std::optional<QString> SettingsReader::text(const QString &key)
{
    return read(key, Tr::tr("text in quotation marks"), textOf);
}

std::optional<bool> SettingsReader::flag(const QString &key)
{
    return read(key, Tr::tr("true or false"), [](const QJsonValue &value) -> std::optional<bool> {
        const QStringList words{"false", "true", "off", "on", "no", "yes", "0", "1"};
        const qsizetype index = words.indexOf(folded(value.toVariant().toString()));
        return index < 0 ? std::nullopt : std::optional(index % 2 == 1);
    });
}

std::optional<int> SettingsReader::integer(const QString &key, int lowest, int highest)
{
    return read(key, Tr::tr("a whole number from %1 to %2").arg(lowest).arg(highest),
                [=](const QJsonValue &value) {
                    return parseInteger(textOf(value).value_or(""), lowest, highest);
                });
}

std::optional<double> SettingsReader::number(const QString &key, const QString &unit)
{
    return read(key, Tr::tr("a number"), [&unit](const QJsonValue &value) {
        QString typed = folded(textOf(value).value_or(""));
        while (!typed.isEmpty() && folded(unit).contains(typed.back()))
            typed.chop(1);
        return parseNumber(typed);
    });
}

} // namespace rackside
