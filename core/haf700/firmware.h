// What can be checked of a firmware file. No image of the vendor's is on record, and the unit may
// check nothing, so whatever is doubtful is refused.
#pragma once

#include "core/base/result.h"

#include <QByteArray>

namespace rackside::haf700 {

// A sound ZIP archive that is not a document, an app or a collection of media.
Result<QByteArray> readFirmware(const QString &path);

} // namespace rackside::haf700
