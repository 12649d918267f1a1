// The DisplayID extension, as far as its detailed timings, which may be of any size.
#pragma once

#include "core/edid/mode.h"

namespace rackside::edid {

// None for a block of another kind.
QList<Mode> displayIdModes(const QByteArray &block);

// The first that is marked as preferred.
std::optional<Mode> displayIdPreferred(const QList<QByteArray> &blocks);
// Makes this the only mode with that mark, unless it has no timing there and no room for one.
void preferInDisplayId(QList<QByteArray> &blocks, const Mode &mode);

// The CTA-861 data blocks that it carries, as they stand.
QByteArray displayIdCtaData(const QByteArray &block);

// A block with as many of these progressive modes as fit, the first one preferred. The block's
// checksum is left open.
QByteArray displayIdBlock(const QList<Mode> &modes);
// The same for a display with this base block and this one mode, with all that DisplayID asks of a
// display, and with these CTA-861 data blocks.
QByteArray displayIdOfDisplay(const QByteArray &base, const Mode &mode, const QByteArray &ctaData);

// CTA-861's video timing data block, which holds one timing in DisplayID's form.
std::optional<Mode> videoTimingMode(const QByteArray &payload);
QByteArray videoTimingPayload(const Mode &mode);

} // namespace rackside::edid
