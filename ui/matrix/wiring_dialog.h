// Says which walls, displays and senders a matrix's output feeds, and at which of their sockets.
#pragma once

#include "core/control/wiring.h"
#include "ui/common/workspace.h"

namespace rackside::ui {

// Each device has a tick called by its id, and a list called "ID-input".
void openWiring(QWidget *parent, Workspace &workspace, const Wiring &output,
                const QString &mention);

} // namespace rackside::ui
