// The parts of a message that depend on the operating system.
#pragma once

#include "core/base/system.h"

#include <QString>

namespace rackside {

enum class Software { Ffmpeg, Libheif, HeicDecoder, AvifDecoder, RsvgConvert };

// To stand in brackets after "Install it".
QString howToInstall(Software software, System system = thisSystem);

// Whole sentences, for a user who has been refused.
QString howToPermitSerialPort(const QString &group, System system = thisSystem);
QString howToPermitUsb(System system = thisSystem);
QString howToPermitCapture(System system = thisSystem);

// The system's own words for a failure, fit to stand inside a sentence. Windows ends them with a
// full stop.
QString asClause(const QString &cause);

} // namespace rackside
