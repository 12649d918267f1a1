// The EDIDs that a site keeps: the user's own, and the last one read or written at each port.
#pragma once

#include "core/edid/compose.h"

#include <QDateTime>
#include <QJsonObject>

#include <map>

namespace rackside::edid {

struct Port
{
    QString matrix; // The device's id in the site.
    int number = 1;

    bool operator==(const Port &) const = default;
    bool operator<(const Port &other) const
    {
        return std::tie(matrix, number) < std::tie(other.matrix, other.number);
    }
};

struct Transfer
{
    Edid edid;
    QDateTime time;
    // False from the start of a write until its last row is confirmed, so a crash leaves a trace.
    bool complete = true;
    bool replaced = false; // A spare has since taken the place of the matrix that this was with.
};

struct Library
{
    static constexpr const char *siteSection = "edids";
    static constexpr int mostFiles = 200;

    QList<NamedEdid> files{};
    std::map<Port, Transfer> readFromOutputs{};
    std::map<Port, Transfer> writtenToInputs{}; // The only record: an input cannot be read back.

    // Skips an entry that holds no EDID.
    static Library fromJson(const QJsonObject &json);
    // Keeps what `before` holds beyond this version's keys, in the section and in its entries.
    QJsonObject toJson(const QJsonObject &before = {}) const;

    // Returns the name that it is kept under: numbered if another EDID has this one.
    Result<QString> addFile(const QString &name, const Edid &edid);
};

} // namespace rackside::edid
