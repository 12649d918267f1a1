// The window's language.
#pragma once

#include "core/base/languages.h"

namespace rackside::ui {

// With an empty code, the system's. Widgets that exist already keep their words.
void installLanguage(const QString &code);

} // namespace rackside::ui
