#include "core/watch/event_wording.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace rackside {
namespace {

Phrase wayText(const QString &origin)
{
    static const QHash<QString, Phrase> ways{{"window", Tr::tr("Window")},
                                             {"script", Tr::tr("Script")},
                                             {"script (unattended)", Tr::tr("Timetable")},
                                             {"timetable", Tr::tr("Timetable")},
                                             {"device", Tr::tr("Device")},
                                             {"osc", "OSC"},
                                             {"http", "HTTP"},
                                             {"videohub", "Videohub"}};
    if (ways.contains(origin))
        return ways[origin];
    const QString way = origin.section(' ', 0, 0);
    return joined({ways.value(way, way), origin.section(' ', 1)}, " ");
}

Phrase changeText(const Event &event, const Rack &rack, const QList<Setting> &settings)
{
    if (const std::optional<Setting> setting = findSetting(settings, event.key))
        return Phrase("%1: %2").arg(setting->label, setting->text(event.value));
    if (event.key == "lock")
        return event.value.toBool() ? Tr::tr("Lock the panel") : Tr::tr("Unlock the panel");
    if (event.key == "connect")
        return event.value.toBool() ? Tr::tr("Connect") : Tr::tr("Disconnect");
    if (const Device *device = rack.device(event.deviceId)) {
        const Phrase own = rack.kindOf(event.deviceId).orderText(*device, event.key, event.value);
        if (!own.isEmpty())
            return own;
    }
    // Of a device that the site no longer has, or a key that a remote has made up.
    return QString(event.key).replace('_', ' ') + ": " + event.valueText();
}

} // namespace

Phrase originText(const Event &event)
{
    static const QRegularExpression scene(
        R"(\Ascene (.*?)(?: \((timetable|(?:osc|http|videohub) [^ ]+)\))?\z)");
    const QRegularExpressionMatch parts = scene.match(event.origin);
    if (!parts.hasMatch())
        return wayText(event.origin);
    const Phrase name = Tr::tr("Scene %1").arg(parts.captured(1));
    return parts.hasCaptured(2) ? Phrase("%1 (%2)").arg(name, wayText(parts.captured(2))) : name;
}

Phrase eventText(const Event &event, const Rack &rack, const QList<Setting> &settings)
{
    return event.kind == Event::change ? changeText(event, rack, settings) : event.text;
}

Phrase outcomeText(const Event &event)
{
    if (event.kind != Event::change)
        return event.kind == Event::problem ? Tr::tr("Problem") : Tr::tr("Cleared");
    if (event.outcome == "done")
        return Tr::tr("Done");
    return event.outcome == "sent" ? Tr::tr("Sent; cannot be read back") : event.text;
}

} // namespace rackside
