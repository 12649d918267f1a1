// Reads a device's settings as people type them into a site file. What is plainly meant holds.
// Anything else is a flaw, so that a guard which cannot be read is never taken for none.
#pragma once

#include "core/base/phrase.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QMap>

#include <optional>

namespace rackside {

// A sentence for each setting that cannot be read, by its proper key.
using Flaws = QMap<QString, Phrase>;

// Whether a key in a file is this one, in whatever letter case and with spaces or hyphens.
bool isSameKey(const QString &typed, const QString &key);

// Each reading gives nothing if the setting is missing or has a flaw.
class SettingsReader
{
public:
    explicit SettingsReader(QJsonObject settings) : m_settings(std::move(settings)) {}

    // `parse` turns a value into an optional. `wanted` completes "It must be ...".
    template<typename Parse>
    auto read(const QString &key, const Phrase &wanted, Parse parse)
        -> decltype(parse(QJsonValue()))
    {
        const QJsonValue value = find(key);
        if (value.isNull())
            return std::nullopt;
        auto parsed = parse(value);
        if (!parsed)
            reject(key, value, wanted);
        return parsed;
    }
    std::optional<QString> text(const QString &key);
    std::optional<bool> flag(const QString &key);
    std::optional<int> integer(const QString &key, int lowest, int highest);
    // The unit may stand behind it.
    std::optional<double> number(const QString &key, const QString &unit);
    // If this key is missing, one that looks like a misspelling of it is its flaw.
    void beware(const QString &key);

    const Flaws &flaws() const { return m_flaws; }

    // A text or a number, as text.
    static std::optional<QString> textOf(const QJsonValue &value);

private:
    QJsonValue find(const QString &key);
    void reject(const QString &key, const QJsonValue &value, const Phrase &wanted);

    QJsonObject m_settings;
    Flaws m_flaws;
};

} // namespace rackside
