// The changes that technicians make to an EDID. Whatever a change does not concern stays as it is.
#pragma once

#include "core/edid/compose.h"

namespace rackside::edid {

constexpr int longestName = 13;
// What a matrix input holds.
constexpr int mostFittedBlocks = 2;

struct Changes
{
    std::optional<QString> name{};
    std::optional<QSize> cap{}; // Removes every mode that is wider or higher.
    std::optional<Mode> preferred{};
    std::optional<AudioChoice> audio{};
};

Result<Edid> edited(const Edid &edid, const Changes &changes);

// The EDID's own modes that can become its preferred one, best first.
QList<Mode> preferableModes(const Edid &edid);

// At most 256 bytes that are whole in themselves: the base block and the most useful extension,
// with the right count and checksums. losses() tells the price.
Edid fitted(const Edid &edid);

} // namespace rackside::edid
