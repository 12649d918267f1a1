// Writes layouts as NovaLCT saves them on a controller.
#pragma once

#include "core/mctrl/layout.h"

namespace rackside::sim {

// Each has one complex screen.
QByteArray nssdRecord(const mctrl::Layout &layout);
QByteArray dsciRecord(const mctrl::Layout &layout);

// The same around any content, with the right lengths and sums.
QByteArray nssdRecordOf(const QByteArray &json);
QByteArray dsciRecordOf(const QByteArray &screen);

// Adds a port's chain, which winds row by row through `cells` of a grid from their top left.
void addChain(mctrl::Layout &layout, int portIndex, const QRect &cells, const QSize &cabinet);

} // namespace rackside::sim
