// Takes typed fields out of a JSON object. The first field of a wrong type becomes an error that
// names its place, and what was never taken is left over, to be saved again as it was.
#pragma once

#include "core/base/result.h"

#include <QJsonArray>
#include <QJsonObject>

#include <optional>

namespace rackside {

class JsonFields
{
public:
    // `place` is the object's path in the file, such as "devices[2]"; empty for the top.
    JsonFields(const QJsonValue &object, QString place);

    QString text(const QString &key);
    std::optional<bool> flag(const QString &key);
    std::optional<int> integer(const QString &key, int lowest, int highest);
    QJsonObject object(const QString &key);
    QJsonArray array(const QString &key);
    // Records a fault that the caller found. `complaint` continues the field's name.
    void reject(const QString &key, const Phrase &complaint);

    QString placeOf(const QString &key) const;
    const std::optional<Error> &error() const { return m_error; }
    const QJsonObject &leftOver() const { return m_object; }

private:
    QJsonValue take(const QString &key, QJsonValue::Type type, const Phrase &complaint);

    QJsonObject m_object;
    QString m_place;
    std::optional<Error> m_error;
};

} // namespace rackside
