// ZIP archives for tests, packed and summed by gzip, and so not by our own code.
#pragma once

#include <QByteArray>
#include <QMap>

namespace rackside::test {

// From each member's name and content.
QByteArray makeZip(const QMap<QByteArray, QByteArray> &members);

} // namespace rackside::test
