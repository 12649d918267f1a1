// The report on paper.
#pragma once

#include "core/control/report.h"

namespace rackside {

// A4. It takes time, and may run on any thread of a program that has fonts.
QByteArray renderPdf(const Report &report, const Voice &voice);

} // namespace rackside
