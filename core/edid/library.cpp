#include "core/edid/library.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QJsonArray>

#include <algorithm>

namespace rackside::edid {
namespace {

Result<Edid> edidOfEntry(const QJsonValue &entry)
{
    return Edid::parse(QByteArray::fromHex(entry["hex"].toString().toLatin1()));
}

std::map<Port, Transfer> readTransfers(const QJsonArray &entries)
{
    std::map<Port, Transfer> transfers;
    for (const QJsonValue entry : entries) {
        if (const Result<Edid> edid = edidOfEntry(entry)) {
            transfers.emplace(Port{entry["matrix"].toString(), entry["port"].toInt()},
                              Transfer{*edid,
                                       QDateTime::fromString(entry["time"].toString(), Qt::ISODate),
                                       entry["complete"].toBool(true), entry["replaced"].toBool()});
        }
    }
    return transfers;
}

QJsonArray writeTransfers(const std::map<Port, Transfer> &transfers)
{
    QJsonArray entries;
    for (const auto &[port, transfer] : transfers) {
        QJsonObject entry{{"matrix", port.matrix},
                          {"port", port.number},
                          {"hex", QString(transfer.edid.bytes().toHex())},
                          {"time", transfer.time.toUTC().toString(Qt::ISODate)},
                          {"complete", transfer.complete}};
        if (transfer.replaced)
            entry["replaced"] = true;
        entries.append(entry);
    }
    return entries;
}

// An entry that holds no EDID was never read, so it is kept whole.
QJsonArray withUnknownKeys(QJsonArray entries, const QJsonArray &before)
{
    for (const QJsonValue old : before) {
        const auto same =
            std::find_if(entries.constBegin(), entries.constEnd(), [&old](const QJsonValue &entry) {
                return entry["name"] == old["name"] && entry["matrix"] == old["matrix"]
                       && entry["port"] == old["port"];
            });
        if (same != entries.constEnd()) {
            QVariantMap merged = old.toObject().toVariantMap();
            merged.remove("replaced"); // It is written only where it is true.
            merged.insert(same->toObject().toVariantMap());
            entries.replace(same - entries.constBegin(), QJsonObject::fromVariantMap(merged));
        } else if (!edidOfEntry(old)) {
            entries.append(old);
        }
    }
    return entries;
}

} // namespace

Library Library::fromJson(const QJsonObject &json)
{
    Library library{
        {}, readTransfers(json["read"].toArray()), readTransfers(json["written"].toArray())};
    const QJsonArray files = json["files"].toArray();
    for (const QJsonValue entry : files) {
        if (const Result<Edid> edid = edidOfEntry(entry))
            library.files.append({printable(entry["name"].toString()), *edid});
    }
    return library;
}

QJsonObject Library::toJson(const QJsonObject &before) const
{
    QJsonArray entries;
    for (const NamedEdid &file : files)
        entries.append(
            QJsonObject{{"name", file.name}, {"hex", QString(file.edid.bytes().toHex())}});
    QJsonObject json = before;
    json["files"] = withUnknownKeys(entries, before["files"].toArray());
    json["read"] = withUnknownKeys(writeTransfers(readFromOutputs), before["read"].toArray());
    json["written"] = withUnknownKeys(writeTransfers(writtenToInputs), before["written"].toArray());
    return json;
}

Result<QString> Library::addFile(const QString &name, const Edid &edid)
{
    QString free = printable(name);
    for (int number = 2;; ++number) {
        const auto namesake = std::ranges::find(files, free, &NamedEdid::name);
        if (namesake == files.end())
            break;
        if (namesake->edid == edid)
            return free;
        free = QString("%1 (%2)").arg(printable(name), QString::number(number));
    }
    if (files.size() >= mostFiles)
        return badInput(
            Tr::tr("The site holds its limit of %1 EDID files. Remove one first.").arg(mostFiles));
    files.append({free, edid});
    return free;
}

} // namespace rackside::edid
