// The EDID library of the open site.
#pragma once

#include "core/edid/library.h"
#include "core/site/site.h"

namespace rackside::ui {

inline edid::Library libraryOf(const Site &site)
{
    return edid::Library::fromJson(site.section(edid::Library::siteSection).toObject());
}

template<typename Change>
void changeLibrary(Site &site, Change change)
{
    edid::Library library = libraryOf(site);
    change(library);
    site.setSection(edid::Library::siteSection,
                    library.toJson(site.section(edid::Library::siteSection).toObject()));
}

} // namespace rackside::ui
