// What a user can send to an extender besides logging in, checked as it is typed or read from a
// file. No capture shows any of these messages, so they follow the vendor's document alone.
#pragma once

#include "core/base/files.h"

#include <QList>

namespace rackside::tfvep {

struct Credentials
{
    QByteArray user{};
    QByteArray password{};

    static Result<Credentials> parse(const QString &user, const QString &password);
};

struct CecCommand
{
    quint8 opcode = 0;
    QByteArray operands{};

    // Hex bytes: the opcode, then at most two operands.
    static Result<CecCommand> parse(const QString &text);
};

struct SinkStatus
{
    bool present = true;
    quint16 physicalAddress = 0x1000;

    // The address as HDMI writes it: "1.0.0.0".
    static Result<SinkStatus> parse(bool present, const QString &physicalAddress);
};

struct AdbusBytes
{
    quint32 port = 0;
    QByteArray bytes{};

    static Result<AdbusBytes> parse(const QString &port, const QString &hexBytes);
};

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
