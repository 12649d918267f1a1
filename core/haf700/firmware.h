// What can be checked of a firmware file. No image of the vendor's is on record, and the unit may
// check nothing, so whatever is doubtful is refused.
#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace rackside::haf700 {

// A sound ZIP archive that is not a document, an app or a collection of media.
Result<QByteArray> readFirmware(const QString &path);

// The members' names, if each unpacks to its stated size and CRC. Nothing for an archive that
// cannot be tested: one that is encrypted, packed another way, or above 256 MiB unpacked.
std::optional<QStringList> listSoundZip(const QByteArray &archive);

} // namespace rackside::haf700
