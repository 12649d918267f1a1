// Reading users' files within a limit, and writing them whole or not at all.
// Both wait for the disk, so the window calls them through FlowScope::inBackground().
#pragma once

#include "core/base/result.h"

#include <QByteArray>

namespace rackside {

constexpr qint64 kibibyte = 1024;
constexpr qint64 mebibyte = 1024 * kibibyte;

// Reads at most `limit` bytes, also from a pipe or an endless device, and refuses anything longer.
Result<QByteArray> readFile(const QString &path, qint64 limit);

// Replaces the file in one step: after a failure or a crash the old content is still there.
Result<> writeFile(const QString &path, const QByteArray &content);

// Whether writeFile() is likely to succeed, for refusing a bad path before a device is asked.
Result<> checkWritable(const QString &path);

// Refuses a name that promises another kind of picture or video than `suffix`, such as "png".
Result<> checkSuffix(const QString &path, const QString &suffix);

} // namespace rackside
