// Finds EDIDs in whatever people bring: raw files, and the dumps, logs and listings of other tools.
#pragma once

#include "core/base/files.h"
#include "core/edid/edid.h"

namespace rackside::edid {

constexpr qint64 largestImport = 4 * mebibyte;
constexpr int mostEdidsInAFile = 64;

// Every different EDID in the content, at least one. `source` names it in an error.
Result<QList<Edid>> findEdids(const QByteArray &content, const QString &source);

// Both wait for the disk.
Result<QList<Edid>> openEdids(const QString &path);
// As hex text if the name ends in .txt or .hex, and otherwise raw.
Result<> saveEdid(const Edid &edid, const QString &path);

} // namespace rackside::edid
