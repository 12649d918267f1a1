// The 46 opcodes of TFVEP: their names, their bodies, and which of them may be sent.
#pragma once

#include "core/tfvep/layout.h"

namespace rackside::tfvep {

enum class Opcode : quint16 {
    SearchReply = 0x0003, // Not a command: the vendor prints it as the answer to Search.
    DiscoverAnnounce = 0x0100,
    Discover = 0x0101,
    AskReplyOnly = 0x0102,
    DiscoverAndReset = 0x0103,
    Search = 0x0104,
    Connecting = 0x0201,
    Disconnecting = 0x0202,
    ConnectingInformation = 0x0203,
    Password = 0x0204,
    ChangePassword = 0x0205,
    ListenAnnounce = 0x0208,
    ListenOnlyAllow = 0x0209,
    ListenTypeChanged = 0x020A,
    AliveReport = 0x0301,
    DataLost = 0x0302,
    SourceStatus = 0x0303,
    EdidData = 0x0304,
    IrPulses = 0x0305,
    PictureStatus = 0x0306,
    VgaPosition = 0x0307,
    PictureBandwidth = 0x0308,
    MultiUnicast = 0x0309,
    StreamType = 0x030A,
    LockPca = 0x030B,
    ControlMessage = 0x030F,
    OldAdbusBytes = 0x0310,
    AdbusBytes = 0x0311,
    AdbusGpio5 = 0x0312,
    SinkStatus = 0x0601,
    Cec = 0x0602,
    Detecting = 0x0401,
    DetectingResult = 0x0402,
    DetectingData = 0x0403,
    DetectingPassword = 0x0404,
    MouseAll = 0x0500,
    MouseType = 0x0501,
    MouseScale = 0x0502,
    MouseRate = 0x0503,
    MouseResolution = 0x0504,
    MouseReset = 0x0505,
    KeyboardAll = 0x0508,
    KeyboardId = 0x0509,
    KeyboardLed = 0x050A,
    KeyboardSetScanCode = 0x050B,
    KeyboardGetScanCode = 0x050C,
    KeyboardRate = 0x050D,
};

enum class Use {
    Sendable,
    ReadOnly, // The vendor marks it N/A or replaced.
};

struct OpcodeInfo
{
    const char *name;
    Opcode opcode;
    Use use;
    Structure command = Structure::None;
    Structure reply = Structure::None;
};

// Null for an opcode that the vendor does not list.
const OpcodeInfo *findOpcode(Opcode opcode);

// The command type, without reply flags, that carries this opcode.
quint16 commandSetOf(Opcode opcode);

inline bool isPs2Report(Opcode opcode)
{
    return opcode >= Opcode::MouseAll && opcode <= Opcode::KeyboardRate;
}

} // namespace rackside::tfvep
