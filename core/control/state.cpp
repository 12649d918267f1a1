#include "core/control/state.h"

#include "core/base/text.h"
#include "core/base/tr.h"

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
        if (setting.durationOf.isEmpty()) {
            values[setting.key] = QJsonObject{{"value", setting.last},
                                              {"certainty", certaintyKey(setting.certainty)}};
        }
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

Result<QString> findDevice(const Site &site, const QString &idOrName)
{
    if (site.device(idOrName))
        return idOrName;
    QStringList names;
    QStringList matches;
    for (const DeviceEntry &entry : site.devices()) {
        names.append('"' + entry.name + '"');
        if (entry.name.compare(idOrName.trimmed(), Qt::CaseInsensitive) == 0)
            matches.append(entry.id);
    }
    if (matches.size() == 1)
        return matches.first();
    const QString shown = printable(idOrName).left(100);
    if (matches.isEmpty()) {
        return badInput(
            Tr::tr("The site has no device \"%1\". It has: %2.").arg(shown, names.join(", ")));
    }
    return badInput(Tr::tr("More than one device is called \"%1\". Give its id: %2.")
                        .arg(shown, matches.join(", ")));
}

} // namespace rackside
