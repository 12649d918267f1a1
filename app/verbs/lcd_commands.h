// racksidectl lcd ...
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

Group lcdGroup();

// The verbs that send pictures and videos; lcd_media_commands.cpp.
QList<Verb> lcdMediaVerbs();

} // namespace rackside::ctl
