#include "core/site/site_format.h"

#include "core/base/advice.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/site/json_fields.h"

#include <QJsonDocument>
#include <QSet>

#include <algorithm>
#include <limits>

namespace rackside {
namespace {

bool isDeeperThan(const QJsonValue &value, int levels)
{
    if (!value.isArray() && !value.isObject())
        return false;
    const auto tooDeep = [levels](const QJsonValue &inner) {
        return isDeeperThan(inner, levels - 1);
    };
    const QJsonArray array = value.toArray();
    const QJsonObject object = value.toObject();
    return levels == 0 || std::any_of(array.begin(), array.end(), tooDeep)
           || std::any_of(object.begin(), object.end(), tooDeep);
}

Result<QJsonObject> parseJsonObject(const QString &text)
{
    if (text.trimmed().isEmpty())
        return badInput(Tr::tr("it is empty"));
    const QByteArray utf8 = text.toUtf8();
    QJsonParseError fault;
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &fault);
    if (fault.error == QJsonParseError::DeepNesting
        || isDeeperThan(document.object(), maxSiteDepth))
        return badInput(Tr::tr("it is nested more than %1 levels deep").arg(maxSiteDepth));
    if (fault.error != QJsonParseError::NoError) {
        const QString before = QString::fromUtf8(utf8.left(fault.offset));
        return badInput(Tr::tr("it is damaged at line %1, column %2 (%3)")
                            .arg(before.count('\n') + 1)
                            .arg(before.size() - before.lastIndexOf('\n'))
                            .arg(asClause(fault.errorString())));
    }
    return document.object();
}

// Returns no entry for a kind that this version does not know.
Result<std::optional<DeviceEntry>> parseDevice(const QJsonValue &value, const QString &place,
                                               const SiteRules &rules)
{
    JsonFields fields(value, place);
    const QString kind = fields.text("kind").trimmed().toLower();
    if (kind.isEmpty())
        fields.reject("kind", Tr::tr("is missing"));
    if (!rules.knowsKind(kind) && !fields.error())
        return std::optional<DeviceEntry>();

    DeviceEntry entry{fields.text("id"), kind};
    entry.name = printable(fields.text("name"));
    entry.address = printable(fields.text("address"));
    entry.usb = {fields.text("usb"), fields.text("usb_socket"),
                 fields.flag("usb_look_alike").value_or(false)};
    entry.adapter = printable(fields.text("adapter"));
    entry.autoConnect = fields.flag("connect").value_or(true);
    entry.settings = fields.object("settings");
    entry.unknownKeys = fields.leftOver();
    if (entry.id.isEmpty())
        fields.reject("id", Tr::tr("is missing"));
    if (fields.error())
        return *fields.error();
    if (entry.name.isEmpty())
        entry.name = printable(entry.id);
    return std::optional(entry);
}

Result<> parseDevices(const QJsonArray &devices, const SiteRules &rules, SiteData &data)
{
    if (devices.size() > SiteData::maxDevices)
        return badInput(Tr::tr("it has more than %1 devices").arg(SiteData::maxDevices));
    QSet<QString> ids;
    for (qsizetype index = 0; index < devices.size(); ++index) {
        const QString place = QString("devices[%1]").arg(index);
        const Result<std::optional<DeviceEntry>> entry = parseDevice(devices[index], place, rules);
        if (!entry)
            return entry.error();
        if (!*entry) {
            data.unknownDevices.append(devices[index]);
            continue;
        }
        if (ids.contains((*entry)->id))
            return badInput(Tr::tr("%1 has the same id as an earlier device").arg(place));
        ids.insert((*entry)->id);
        data.devices.append(**entry);
    }
    return Done{};
}

QJsonObject serializeDevice(const DeviceEntry &entry)
{
    QJsonObject object = entry.unknownKeys;
    object["id"] = entry.id;
    object["kind"] = entry.kind;
    object["name"] = entry.name;
    object["address"] = entry.address;
    object["connect"] = entry.autoConnect;
    if (!entry.usb.identity.isEmpty())
        object["usb"] = entry.usb.identity;
    if (!entry.usb.socket.isEmpty())
        object["usb_socket"] = entry.usb.socket;
    if (entry.usb.hasLookAlike)
        object["usb_look_alike"] = true;
    if (!entry.adapter.isEmpty())
        object["adapter"] = entry.adapter;
    if (!entry.settings.isEmpty())
        object["settings"] = entry.settings;
    return object;
}

} // namespace

Result<ParsedSite> parseSite(const QByteArray &bytes, const SiteRules &rules)
{
    const DecodedText decoded = decodeText(bytes);
    const Result<QJsonObject> root = parseJsonObject(decoded.text);
    if (!root)
        return root.error();

    JsonFields fields(*root, {});
    const std::optional<int> format = fields.integer("format", 1, std::numeric_limits<int>::max());
    if (!format)
        return badInput(Tr::tr("it has no \"format\" number, so it is not a Rackside site"));
    if (*format > siteFormat) {
        return badInput(Tr::tr("its \"format\" is %1 and this version reads up to %2, so it needs "
                               "a newer Rackside")
                            .arg(*format)
                            .arg(siteFormat));
    }

    ParsedSite site{{fields.text("name"), fields.text("notes")}};
    const QJsonArray devices = fields.array("devices");
    if (fields.error())
        return *fields.error();
    if (const Result<> parsed = parseDevices(devices, rules, site.data); !parsed)
        return parsed.error();
    site.data.sections = fields.leftOver();
    if (const Result<> sound = rules.checkSections(site.data.sections); !sound)
        return sound.error();
    if (decoded.legacyCodePage) {
        site.warning = Tr::tr("The site file is not in a Unicode encoding and was read as "
                              "Windows-1252. Check names with accents.");
    }
    return site;
}

QByteArray serializeSite(const SiteData &data)
{
    QJsonArray devices;
    for (const DeviceEntry &entry : data.devices)
        devices.append(serializeDevice(entry));
    for (const QJsonValue unknown : data.unknownDevices)
        devices.append(unknown);

    QJsonObject root = data.sections;
    root["format"] = siteFormat;
    root["name"] = data.name;
    root["notes"] = data.notes;
    root["devices"] = devices;
    return QJsonDocument(root).toJson();
}

} // namespace rackside
