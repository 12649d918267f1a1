// Every verb there is.
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

const QList<Group> &allGroups();

} // namespace rackside::ctl
