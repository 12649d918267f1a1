// Whether one reading of a dump can be believed, by its offsets, its length and its checksums.
#pragma once

#include "core/edid/dump_shapes.h"
#include "core/edid/edid.h"

namespace rackside::edid {

struct Reading
{
    // Of the readings of one dump, the last in this order counts.
    enum class Trust {
        Broken,
        LacksBlocks,
        BadChecksum, // But the rows make whole blocks, so the fault is the EDID's own.
        Proven,
        Disproven, // Its offsets show a row out of place, which no checksum can.
    };

    Trust trust = Trust::Broken;
    QByteArray bytes{}; // As far as it got.
    Result<QList<Edid>> edids = QList<Edid>();

    bool outranks(const Reading &other) const;
};

// `source` names the file in an error.
Reading judgeDump(const Dump &dump, const QString &source);

// The declared blocks of each EDID in bytes that start with a header.
QList<Edid> edidsInBytes(const QByteArray &bytes);

} // namespace rackside::edid
