// What a user can send to an extender besides logging in, checked as it is typed. No capture
// shows any of these messages, so they follow the vendor's document alone.
#pragma once

#include "core/tfvep/ir_file.h"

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

// What a viewer announces about its ADBUS.
struct AdbusStatus
{
    bool isReady = true;
    quint8 state = 0; // Of the viewer's own state machine, by which it tells repeats apart.

    static Result<AdbusStatus> parse(bool isReady, const QString &state);
};

// The vendor gives these eight bytes no meaning, so they are typed in hex.
struct Ps2Setting
{
    enum class Of { MouseType, KeyboardId };

    Of of = Of::MouseType;
    QByteArray bytes{};

    static Result<Ps2Setting> parse(Of of, const QString &hexBytes);
};

struct AdbusBytes
{
    quint32 port = 0;
    QByteArray bytes{};

    static Result<AdbusBytes> parse(const QString &port, const QString &hexBytes);
};

} // namespace rackside::tfvep
