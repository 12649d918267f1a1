#include "core/tfvep/opcodes.h"

#include <algorithm>

namespace rackside::tfvep {
namespace {

constexpr OpcodeInfo opcodeTable[] = {
    {"SEARCH", Opcode::SearchReply, Use::Sendable},
    {"DISCOVER_ANNOUNCE", Opcode::DiscoverAnnounce, Use::Sendable, Structure::DiscoverRequest},
    {"DISCOVER", Opcode::Discover, Use::Sendable, Structure::DiscoverRequest,
     Structure::DiscoverReply},
    {"DISCOVER_ASK_REPLY_ONLY", Opcode::AskReplyOnly, Use::Sendable, Structure::DiscoverRequest,
     Structure::DiscoverReply},
    {"DISCOVER_AND_RESET", Opcode::DiscoverAndReset, Use::Sendable, Structure::DiscoverRequest},
    {"SEARCH", Opcode::Search, Use::Sendable},
    {"CONNECTING", Opcode::Connecting, Use::Sendable, Structure::ConnectingRequest,
     Structure::ConnectingReply},
    {"DISCONNECTING", Opcode::Disconnecting, Use::Sendable, Structure::DisconnectingRequest,
     Structure::DisconnectingReply},
    {"CONNECTING_INFORMATION", Opcode::ConnectingInformation, Use::ReadOnly},
    {"CONNECTING_PASSWORD", Opcode::Password, Use::Sendable, Structure::PasswordRequest,
     Structure::PasswordReply},
    {"CHANGE_PASSWORD", Opcode::ChangePassword, Use::ReadOnly},
    {"LISTEN_ANNOUNCE", Opcode::ListenAnnounce, Use::ReadOnly},
    {"LISTEN_ONLY_ALLOW", Opcode::ListenOnlyAllow, Use::Sendable, Structure::ListenOnlyAllow,
     Structure::ListenOnlyAllow},
    {"LISTEN_TYPE_CHANGED", Opcode::ListenTypeChanged, Use::ReadOnly},
    {"ALIVE_REPORT", Opcode::AliveReport, Use::Sendable, Structure::AliveReport,
     Structure::StatusOkReply},
    {"DATA_LOST_REPORT", Opcode::DataLost, Use::Sendable, Structure::DataLostReport,
     Structure::DataLostReply},
    {"SOURCE_STATUS_ANNOUNCE", Opcode::SourceStatus, Use::Sendable,
     Structure::SourceStatusAnnounce},
    {"EDID_DATA", Opcode::EdidData, Use::ReadOnly, Structure::EdidData},
    {"IRPULSE_DATA", Opcode::IrPulses, Use::Sendable, Structure::IrpulseData},
    {"PICTURE_STATUS", Opcode::PictureStatus, Use::ReadOnly, Structure::AvData},
    {"VGA_POSITION_REQUEST", Opcode::VgaPosition, Use::ReadOnly, Structure::VgaPositionRequest},
    {"PICTURE_BANDWIDTH_REQUEST", Opcode::PictureBandwidth, Use::ReadOnly,
     Structure::PictureQualityRequest},
    {"MULTI_UNICAST_REQUEST", Opcode::MultiUnicast, Use::ReadOnly, Structure::ControlRequest},
    {"STREAM_TYPE_REQUEST", Opcode::StreamType, Use::ReadOnly, Structure::ControlRequest},
    {"LOCK_PCA_REQUEST", Opcode::LockPca, Use::ReadOnly, Structure::ControlRequest},
    {"CONTROL_MESSAGE", Opcode::ControlMessage, Use::ReadOnly, Structure::ControlMessage},
    {"ADBUS_64BYTES", Opcode::OldAdbusBytes, Use::ReadOnly, Structure::Adbus64Bytes},
    {"ADBUS_64BYTES_AG", Opcode::AdbusBytes, Use::Sendable, Structure::Adbus64BytesAg},
    {"ADBUS_GPIO5", Opcode::AdbusGpio5, Use::Sendable, Structure::AdbusReport},
    {"HDMI_SINK_STATUS", Opcode::SinkStatus, Use::Sendable, Structure::HdmiSinkStatus,
     Structure::HdmiSinkStatus},
    {"HDMI_CEC_MSG", Opcode::Cec, Use::Sendable, Structure::HdmiCecCmd, Structure::HdmiCecCmd},
    {"NETWORK_DETECTING", Opcode::Detecting, Use::ReadOnly},
    {"NETWORK_DETECTING_RESULT", Opcode::DetectingResult, Use::ReadOnly, Structure::DetectingResult,
     Structure::DetectingResultReply},
    {"NETWORK_DETECTING_DATA", Opcode::DetectingData, Use::ReadOnly},
    {"NETWORK_DETECTING_PASSWORD", Opcode::DetectingPassword, Use::ReadOnly},
    {"PS2_MS_ALL", Opcode::MouseAll, Use::Sendable, Structure::Ps2Report},
    {"PS2_MS_TYPE", Opcode::MouseType, Use::Sendable, Structure::Ps2Report},
    {"PS2_MS_SCALE", Opcode::MouseScale, Use::Sendable, Structure::Ps2Report},
    {"PS2_MS_RATE", Opcode::MouseRate, Use::Sendable, Structure::Ps2Report},
    {"PS2_MS_RESOLUTION", Opcode::MouseResolution, Use::Sendable, Structure::Ps2Report},
    {"PS2_MS_RESET", Opcode::MouseReset, Use::Sendable, Structure::Ps2Report},
    {"PS2_KB_ALL", Opcode::KeyboardAll, Use::Sendable, Structure::Ps2Report},
    {"PS2_KB_ID", Opcode::KeyboardId, Use::Sendable, Structure::Ps2Report},
    {"PS2_KB_LED", Opcode::KeyboardLed, Use::Sendable, Structure::Ps2Report},
    {"PS2_KB_SET_SCANCODE", Opcode::KeyboardSetScanCode, Use::Sendable, Structure::Ps2Report},
    {"PS2_KB_GET_SCANCODE", Opcode::KeyboardGetScanCode, Use::ReadOnly, Structure::Ps2Report},
    {"PS2_KB_RATE", Opcode::KeyboardRate, Use::Sendable, Structure::Ps2Report},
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
