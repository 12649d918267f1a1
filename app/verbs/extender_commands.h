// racksidectl extender ...
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

Group extenderGroup();

// The verbs that send a unit one message; extender_message_commands.cpp.
QList<Verb> extenderMessageVerbs();

} // namespace rackside::ctl
