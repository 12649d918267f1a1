// The site's name and notes, and its handover report.
#pragma once

#include "ui/common/workspace.h"

class QWidget;

namespace rackside::ui {

void openSiteNotes(QWidget *parent, Workspace &workspace);
// Asks for a file, then reads the devices behind a dialog that can cancel it.
void openHandoverReport(QWidget *parent, Workspace &workspace);

} // namespace rackside::ui
