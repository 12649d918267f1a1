// Tests a ZIP archive. Qt has no public reader for one, nor for the bare Deflate inside it.
#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace rackside::haf700 {

// The members' names, if each unpacks to its stated size and CRC. Nothing for an archive that
// cannot be tested: one that is encrypted, packed another way, or above 256 MiB unpacked.
std::optional<QStringList> listSoundZip(const QByteArray &archive);

} // namespace rackside::haf700
