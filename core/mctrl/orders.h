// What the window and scripts ask of a wall through the desk, beyond setting one value.
#pragma once

#include "core/control/handle.h"
#include "core/mctrl/client.h"
#include "core/mctrl/level.h"

namespace rackside::mctrl {

using Wall = Handle<Client>;

// For the whole wall, the gang follows.
Task<Result<>> changeBrightness(const Wall &wall, LevelChange change, Milliseconds fade,
                                Scope scope);
Task<Result<>> changeGains(const Wall &wall, const GainChange &change, Scope scope);
Task<Result<>> setKelvin(const Wall &wall, int kelvin, Scope scope);
Task<Result<>> storeToCabinets(const Wall &wall);
Task<Result<>> locate(const Wall &wall, CabinetPlace place, Milliseconds duration);

// As Kind::orderText() gives it, for a wall with these settings.
Phrase orderText(const QList<Setting> &settings, const QString &key, const QJsonValue &value);

} // namespace rackside::mctrl
