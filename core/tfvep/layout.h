// The body of every TFVEP message, field by field, under the names that the vendor gives them.
// One table drives reading, writing and the traffic log.
#pragma once

#include <QByteArrayView>
#include <QList>

namespace rackside::tfvep {

// The vendor's table of constants is empty, so these are inferred from other software.
constexpr int nameSize = 12;
constexpr int userSize = 8;
constexpr int passwordSize = 8;
constexpr int maxAdbusBytes = 64;

constexpr int maxIrPulses = 255;

enum class Structure {
    None,
    DiscoverAnnounce,
    DiscoverRequest,
    DiscoverReply,
    ConnectingRequest,
    ConnectingReply,
    PasswordRequest,
    PasswordReply,
    Reply,
    ListenOnlyAllow,
    DisconnectingRequest,
    DisconnectingReply,
    AliveReport,
    StatusOkReply,
    DataLostReport,
    DataLostReply,
    SourceStatusAnnounce,
    SourceChangeRequest, // This and its reply have no opcode.
    SourceChangeReply,
    EdidData,
    IrpulseData,
    AvData,
    VgaPositionRequest,
    PictureQualityRequest,
    ControlRequest,
    ControlMessage,
    Adbus64Bytes,
    Adbus64BytesAg,
    DetectingResult,
    Ps2Report,
    AdbusReport,
    DetectingResultReply,
    DetectingResultAck,
    HdmiSinkStatus,
    HdmiCecCmd,
};

struct Field
{
    enum class Type { Number, Code, Address, Text, Bytes, Secret };

    QByteArrayView name;
    int size;
    Type type;
};

using Layout = QList<Field>;

const Layout &layoutOf(Structure structure);

} // namespace rackside::tfvep
