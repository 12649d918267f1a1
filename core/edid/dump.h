// The three steps from a text to the EDIDs in it: its lines, their readings, and which to believe.
#pragma once

#include "core/edid/edid.h"

#include <functional>

namespace rackside::edid {

struct DumpLine
{
    int number;      // In the file, from 1.
    QByteArray text; // ASCII in lower case.
};

// The lines of a text that may hold an EDID. Forms with a grammar of their own, such as registry
// values, Intel HEX and base64, come out as lines of plain hex.
QList<DumpLine> dumpLines(QString text);

struct DumpRow
{
    int line = 0;
    QByteArray digits{}; // Two hex digits a byte. A wrapped row may end inside a byte.
    QByteArray label{};  // The word before the data, which may be an offset.
    bool followsText = false;
    int starLine = 0;   // Of a "*" just above, which stands for repeats of the row before.
    int brokenLine = 0; // Of something just after it that looks like data and is none.
};

// The rows from an EDID's header to the next one.
struct Dump
{
    qsizetype start = 0; // The index of its first line.
    QList<DumpRow> rows{};
};

// Reads a text in each shape that a dump may have: how a number is written, and how many words
// come before a row's data. Most of the readings are wrong; judgeDump() tells which.
// The plainer shapes come first.
void forEachDump(const QList<DumpLine> &lines, const std::function<void(const Dump &)> &take);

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

// Whether one reading of a dump can be believed, by its offsets, its length and its checksums.
// `source` names the file in an error.
Reading judgeDump(const Dump &dump, const QString &source);

// The declared blocks of each EDID in bytes that start with a header.
QList<Edid> edidsInBytes(const QByteArray &bytes);

} // namespace rackside::edid
