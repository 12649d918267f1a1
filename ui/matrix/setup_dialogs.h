// The matrix's rare and risky commands, each behind its question. Outcomes go to the banner.
#pragma once

#include "core/vtrix/client.h"

namespace rackside::ui {

class Banner;

// Its field is called "spare".
void askToReadRouting(QWidget *parent, vtrix::Client &matrix, Banner &banner);
// Its fields are called "dhcp" and "fixedAddress".
void askToSetNetwork(QWidget *parent, vtrix::Client &matrix, Banner &banner);
void askToReset(QWidget *parent, vtrix::Client &matrix, Banner &banner,
                const std::function<void()> &onReset);

} // namespace rackside::ui
