// The modes that an EDID names by a number or a bit, as CTA-861 and VESA define them.
#pragma once

#include "core/edid/mode.h"

namespace rackside::edid {

std::optional<Mode> vicMode(int vic);
std::optional<Mode> dmtMode(int id);
// HDMI 1.4 numbered its four 4K modes before CTA-861 did. 0 for any other number.
int vicOfHdmiVic(int hdmiVic);

// Both in the order of their bits, highest first.
const QList<Mode> &establishedModes();
const QList<Mode> &furtherEstablishedModes();

// A two-byte standard timing, which is read a little differently before EDID revision 3.
std::optional<Mode> standardMode(quint16 code, int revision);
std::optional<quint16> standardCode(const Mode &mode);

} // namespace rackside::edid
