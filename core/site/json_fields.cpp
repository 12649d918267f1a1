#include "core/site/json_fields.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/site/settings_reader.h"

namespace rackside {

JsonFields::JsonFields(const QJsonValue &object, QString place)
    : m_object(object.toObject()), m_place(std::move(place))
{
    if (!object.isObject())
        reject({}, Tr::tr("must be an object in braces"));
}

QString JsonFields::placeOf(const QString &key) const
{
    return m_place.isEmpty() || key.isEmpty() ? m_place + key : m_place + '.' + key;
}

void JsonFields::reject(const QString &key, const Phrase &complaint)
{
    if (!m_error)
        m_error = badInput(Phrase("%1 %2").arg(printable(placeOf(key)), complaint));
}

QJsonValue JsonFields::take(const QString &key, QJsonValue::Type type, const Phrase &complaint)
{
    QString spelled = key;
    for (const QString &typed : m_object.contains(key) ? QStringList() : m_object.keys())
        spelled = isSameKey(typed, key) ? typed : spelled;
    QJsonValue value = m_object.take(spelled);
    if (value.type() != type && !value.isUndefined() && !value.isNull())
        reject(key, complaint);
    return value;
}

QString JsonFields::text(const QString &key)
{
    return take(key, QJsonValue::String, Tr::tr("must be text in quotation marks")).toString();
}

std::optional<bool> JsonFields::flag(const QString &key)
{
    const QJsonValue value = take(key, QJsonValue::Bool, Tr::tr("must be true or false"));
    return value.isBool() ? std::optional(value.toBool()) : std::nullopt;
}

std::optional<int> JsonFields::integer(const QString &key, int lowest, int highest)
{
    const Phrase complaint =
        Tr::tr("must be a whole number from %1 to %2").arg(lowest).arg(highest);
    const QJsonValue value = take(key, QJsonValue::Double, complaint);
    if (!value.isDouble())
        return std::nullopt;
    const qint64 number = value.toInteger(lowest - 1LL);
    if (number >= lowest && number <= highest)
        return static_cast<int>(number);
    reject(key, complaint);
    return std::nullopt;
}

QJsonObject JsonFields::object(const QString &key)
{
    return take(key, QJsonValue::Object, Tr::tr("must be an object in braces")).toObject();
}

QJsonArray JsonFields::array(const QString &key)
{
    return take(key, QJsonValue::Array, Tr::tr("must be a list in brackets")).toArray();
}

} // namespace rackside
