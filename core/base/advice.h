// The parts of a message that depend on the operating system.
#pragma once

#include "core/base/phrase.h"
#include "core/base/system.h"

namespace rackside {

enum class Software { Ffmpeg, Libheif, HeicDecoder, AvifDecoder, RsvgConvert };

// To stand in brackets after "Install it".
Phrase howToInstall(Software software, System system = thisSystem);

// Whole sentences, for a user who has been refused.
Phrase howToPermitSerialPort(const QString &group, System system = thisSystem);
Phrase howToPermitUsb(System system = thisSystem);
Phrase howToPermitCapture(System system = thisSystem);

// Whole sentences, for when the system would not connect or send.
Phrase howToReachNetwork(System system = thisSystem);

// The system's own words for a failure, fit to stand inside a sentence. Windows ends them with a
// full stop. Qt's come in English, and are translated here.
Phrase asClause(const Phrase &cause);

} // namespace rackside
