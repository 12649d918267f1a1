#include "core/tfvep/opcodes.h"

#include <algorithm>

namespace rackside::tfvep {
namespace {

constexpr OpcodeInfo opcodeTable[] = {
    {Opcode::SearchReply, "SEARCH", Use::Sendable},
    {Opcode::DiscoverAnnounce, "DISCOVER_ANNOUNCE", Use::Sendable, Structure::DiscoverRequest},
    {Opcode::Discover, "DISCOVER", Use::Sendable, Structure::DiscoverRequest,
     Structure::DiscoverReply},
    {Opcode::AskReplyOnly, "DISCOVER_ASK_REPLY_ONLY", Use::Sendable, Structure::DiscoverRequest,
     Structure::DiscoverReply},
    {Opcode::DiscoverAndReset, "DISCOVER_AND_RESET", Use::Sendable, Structure::DiscoverRequest},
    {Opcode::Search, "SEARCH", Use::Sendable},
    {Opcode::Connecting, "CONNECTING", Use::Sendable, Structure::ConnectingRequest,
     Structure::ConnectingReply},
    {Opcode::Disconnecting, "DISCONNECTING", Use::Sendable, Structure::DisconnectingRequest,
     Structure::DisconnectingReply},
    {Opcode::ConnectingInformation, "CONNECTING_INFORMATION", Use::ReadOnly},
    {Opcode::Password, "CONNECTING_PASSWORD", Use::Sendable, Structure::PasswordRequest,
     Structure::PasswordReply},
    {Opcode::ChangePassword, "CHANGE_PASSWORD", Use::ReadOnly},
    {Opcode::ListenAnnounce, "LISTEN_ANNOUNCE", Use::ReadOnly},
    {Opcode::ListenOnlyAllow, "LISTEN_ONLY_ALLOW", Use::Sendable, Structure::ListenOnlyAllow,
     Structure::ListenOnlyAllow},
    {Opcode::ListenTypeChanged, "LISTEN_TYPE_CHANGED", Use::ReadOnly},
    {Opcode::AliveReport, "ALIVE_REPORT", Use::Sendable, Structure::AliveReport,
     Structure::StatusOkReply},
    {Opcode::DataLost, "DATA_LOST_REPORT", Use::Sendable, Structure::DataLostReport,
     Structure::DataLostReply},
    {Opcode::SourceStatus, "SOURCE_STATUS_ANNOUNCE", Use::Sendable,
     Structure::SourceStatusAnnounce},
    {Opcode::EdidData, "EDID_DATA", Use::ReadOnly, Structure::EdidData},
    {Opcode::IrPulses, "IRPULSE_DATA", Use::Sendable, Structure::IrpulseData},
    {Opcode::PictureStatus, "PICTURE_STATUS", Use::ReadOnly, Structure::AvData},
    {Opcode::VgaPosition, "VGA_POSITION_REQUEST", Use::ReadOnly, Structure::VgaPositionRequest},
    {Opcode::PictureBandwidth, "PICTURE_BANDWIDTH_REQUEST", Use::ReadOnly,
     Structure::PictureQualityRequest},
    {Opcode::MultiUnicast, "MULTI_UNICAST_REQUEST", Use::ReadOnly, Structure::ControlRequest},
    {Opcode::StreamType, "STREAM_TYPE_REQUEST", Use::ReadOnly, Structure::ControlRequest},
    {Opcode::LockPca, "LOCK_PCA_REQUEST", Use::ReadOnly, Structure::ControlRequest},
    {Opcode::ControlMessage, "CONTROL_MESSAGE", Use::ReadOnly, Structure::ControlMessage},
    {Opcode::OldAdbusBytes, "ADBUS_64BYTES", Use::ReadOnly, Structure::Adbus64Bytes},
    {Opcode::AdbusBytes, "ADBUS_64BYTES_AG", Use::Sendable, Structure::Adbus64BytesAg},
    {Opcode::AdbusGpio5, "ADBUS_GPIO5", Use::Sendable, Structure::AdbusReport},
    {Opcode::SinkStatus, "HDMI_SINK_STATUS", Use::Sendable, Structure::HdmiSinkStatus,
     Structure::HdmiSinkStatus},
    {Opcode::Cec, "HDMI_CEC_MSG", Use::Sendable, Structure::HdmiCecCmd, Structure::HdmiCecCmd},
    {Opcode::Detecting, "NETWORK_DETECTING", Use::ReadOnly},
    {Opcode::DetectingResult, "NETWORK_DETECTING_RESULT", Use::ReadOnly, Structure::DetectingResult,
     Structure::DetectingResultReply},
    {Opcode::DetectingData, "NETWORK_DETECTING_DATA", Use::ReadOnly},
    {Opcode::DetectingPassword, "NETWORK_DETECTING_PASSWORD", Use::ReadOnly},
    {Opcode::MouseAll, "PS2_MS_ALL", Use::Sendable, Structure::Ps2Report},
    {Opcode::MouseType, "PS2_MS_TYPE", Use::Sendable, Structure::Ps2Report},
    {Opcode::MouseScale, "PS2_MS_SCALE", Use::Sendable, Structure::Ps2Report},
    {Opcode::MouseRate, "PS2_MS_RATE", Use::Sendable, Structure::Ps2Report},
    {Opcode::MouseResolution, "PS2_MS_RESOLUTION", Use::Sendable, Structure::Ps2Report},
    {Opcode::MouseReset, "PS2_MS_RESET", Use::Sendable, Structure::Ps2Report},
    {Opcode::KeyboardAll, "PS2_KB_ALL", Use::Sendable, Structure::Ps2Report},
    {Opcode::KeyboardId, "PS2_KB_ID", Use::Sendable, Structure::Ps2Report},
    {Opcode::KeyboardLed, "PS2_KB_LED", Use::Sendable, Structure::Ps2Report},
    {Opcode::KeyboardSetScanCode, "PS2_KB_SET_SCANCODE", Use::Sendable, Structure::Ps2Report},
    {Opcode::KeyboardGetScanCode, "PS2_KB_GET_SCANCODE", Use::ReadOnly, Structure::Ps2Report},
    {Opcode::KeyboardRate, "PS2_KB_RATE", Use::Sendable, Structure::Ps2Report},
};

} // namespace

const OpcodeInfo *findOpcode(Opcode opcode)
{
    const OpcodeInfo *found = std::ranges::find(opcodeTable, opcode, &OpcodeInfo::opcode);
    return found == std::end(opcodeTable) ? nullptr : found;
}

quint16 commandSetOf(Opcode opcode)
{
    if (opcode == Opcode::SearchReply)
        return commandSetOf(Opcode::Search);
    if (opcode == Opcode::SinkStatus || opcode == Opcode::Cec)
        return commandSetOf(Opcode::AliveReport);
    return static_cast<quint16>(opcode) >> 8;
}

} // namespace rackside::tfvep
