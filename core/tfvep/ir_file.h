// An infrared code, read from the text that capture programs and spreadsheets write.
#pragma once

#include "core/base/files.h"

#include <QList>

namespace rackside::tfvep {

struct IrPulses
{
    static constexpr qint64 maxFileSize = 64 * kibibyte;

    QList<quint16> durations{}; // Passed on as they are: their unit is not documented.

    // Numbers with any usual separator, with or without signs or the words "pulse" and "space".
    static Result<IrPulses> parse(QByteArrayView content);
    // Waits for the disk.
    static Result<IrPulses> load(const QString &path);
};

} // namespace rackside::tfvep
