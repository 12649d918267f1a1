// The matrix's rare and risky commands, each behind its question. Outcomes go to the banner.
#pragma once

#include "core/vtrix/orders.h"

namespace rackside::ui {

class Banner;

// Its field is called "spare".
void askToReadRouting(QWidget *parent, const vtrix::Matrix &matrix, Banner &banner);
// Its fields are called "dhcp" and "fixedAddress".
void askToSetNetwork(QWidget *parent, const vtrix::Matrix &matrix, Banner &banner);
void askToReset(QWidget *parent, const vtrix::Matrix &matrix, Banner &banner);

} // namespace rackside::ui
