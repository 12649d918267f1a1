// The window's tabs.
#pragma once

#include "ui/shell/device_tabs.h"

namespace rackside {

QList<ui::TabPlan> allTabs();

} // namespace rackside
