// An infrared code, read from the text that capture programs and spreadsheets write.
#pragma once

#include "core/base/files.h"

#include <QList>

namespace rackside::tfvep {

struct IrPulses
{
    static constexpr qint64 maxFileSize = 64 * kibibyte;

    QList<quint16> durations{}; // Passed on as they are: their unit is not documented.

    // One code, from its first pulse on: a list, a table, a mode2 capture, a C array or a Flipper's
    // raw signal. Whatever could turn a pulse into a space is refused with its line.
    static Result<IrPulses> parse(QByteArrayView content);
    // Waits for the disk.
    static Result<IrPulses> load(const QString &path);
};

} // namespace rackside::tfvep
