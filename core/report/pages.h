// Lays the report out on pages.
#pragma once

#include "core/report/strips.h"

namespace rackside::paper {

// Always one page, with the lines to sign at its foot.
Strips coverPage(const Report::Cover &cover, const Voice &voice);

// A heading stays with what it heads, and no row of a table is alone on its page. A table that goes
// on has its heading, its head and its group's title again.
QList<Strips> sectionPages(const QList<Report::Section> &sections, const Voice &voice);

} // namespace rackside::paper
