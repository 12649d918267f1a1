// OSC messages, as datagrams and as lines of text.
#pragma once

#include "core/base/result.h"

#include <QJsonArray>

namespace rackside::remote {

struct OscMessage
{
    static constexpr int mostInADatagram = 128;

    // A message, or those of a bundle in their order. A bundle's time is ignored.
    static Result<QList<OscMessage>> decode(const QByteArray &datagram);
    // The address, then words with spaces between. Quotation marks hold a word together.
    static OscMessage fromLine(const QString &line);
    // Of text with one on each line, where a scene's name needs no quotation marks.
    static Result<QList<OscMessage>> fromText(const QByteArray &bytes);

    // A switch becomes 0 or 1.
    QByteArray encode() const;
    QByteArray toLine() const;

    QString address;
    QJsonArray arguments{}; // Numbers, strings and switches. Any other type is null.
    bool hasFloats = false; // Even a whole number is then sent as one.

    bool operator==(const OscMessage &) const = default;
};

} // namespace rackside::remote
