// The lines of a text that may hold an EDID. Forms with a grammar of their own, such as registry
// values, Intel HEX and base64, come out as lines of plain hex.
#pragma once

#include <QByteArray>
#include <QList>

namespace rackside::edid {

struct DumpLine
{
    int number;      // In the file, from 1.
    QByteArray text; // ASCII in lower case.
};

QList<DumpLine> dumpLines(QString text);

} // namespace rackside::edid
