// The site's name and notes, and its handover report.
#pragma once

#include "core/site/venue.h"

class QWidget;

namespace rackside::ui {

void openSiteNotes(QWidget *parent, Site &site);
// Asks for a file, then reads the devices behind a dialog that can cancel it.
void openHandoverReport(QWidget *parent, const Venue &venue);

} // namespace rackside::ui
