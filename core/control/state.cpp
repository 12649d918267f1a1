#include "core/control/state.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace rackside {

QString certaintyKey(Certainty certainty)
{
    constexpr std::array keys{"unknown", "pending", "confirmed", "failed", "stale"};
    return keys.at(static_cast<std::size_t>(certainty));
}

QJsonObject deviceState(const Rack &rack, const QString &id)
{
    QJsonObject values;
    for (const Setting &setting : rack.settings(id)) {
        QJsonObject known{{"value", setting.last}, {"certainty", certaintyKey(setting.certainty)}};
        if (setting.isOnlySent)
            known["sent"] = setting.sent;
        if (!setting.passing.isNull())
            known["passing"] = setting.passing;
        if (setting.durationOf.isEmpty())
            values[setting.key] = known;
    }
    return {{"name", rack.device(id)->name()},
            {"kind", rack.kindOf(id).key()},
            {"connected", rack.device(id)->isConnected()},
            {"values", values}};
}

QJsonObject siteState(const Rack &rack)
{
    QJsonObject devices;
    for (const DeviceEntry &entry : rack.site().devices())
        devices[entry.id] = deviceState(rack, entry.id);
    return {{"devices", devices}};
}

bool hasPicture(const Rack &rack, const QString &id)
{
    QObject context;
    return rack.kindOf(id)
        .watchPicture(*rack.device(id), &context, [](const QByteArray &) {})
        .has_value();
}

QString slugOf(const QString &name)
{
    static const QRegularExpression others(R"([^\p{L}\p{N}]+)");
    return name.normalized(QString::NormalizationForm_C).toLower().replace(others, "-");
}

Result<QString> findDevice(const Site &site, const QString &word, const QString &kind)
{
    const auto wordsOf = [](const QString &name) {
        return slugOf(name).split('-', Qt::SkipEmptyParts);
    };
    const QString typed = folded(word);
    QStringList names;
    QStringList exact;
    QStringList loose;
    for (const DeviceEntry &entry : site.devices()) {
        if (!kind.isEmpty() && entry.kind != kind)
            continue;
        if (entry.id == word)
            return word;
        names.append('"' + entry.name + '"');
        if (folded(entry.name) == typed || (!kind.isEmpty() && entry.address == word))
            exact.append(entry.id);
        else if (!wordsOf(word).isEmpty() && wordsOf(entry.name) == wordsOf(word))
            loose.append(entry.id);
    }
    const QStringList &matches = exact.isEmpty() ? loose : exact;
    if (matches.size() == 1)
        return matches.first();
    const QString shown = printable(word).left(100);
    if (matches.isEmpty()) {
        return badInput(Tr::tr("The site has no device \"%1\". It has: %2.")
                            .arg(shown, names.join(", ").left(1000)));
    }
    return badInput(Tr::tr("More than one device is called \"%1\". Give its id: %2.")
                        .arg(shown, matches.join(", ")));
}

} // namespace rackside
