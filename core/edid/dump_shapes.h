// Reads a text in each shape that a dump may have: how a number is written, and how many words
// come before a row's data. Most of the readings are wrong; judgeDump() tells which.
#pragma once

#include "core/edid/dump_lines.h"

#include <functional>

namespace rackside::edid {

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

// The plainer shapes come first.
void forEachDump(const QList<DumpLine> &lines, const std::function<void(const Dump &)> &take);

} // namespace rackside::edid
