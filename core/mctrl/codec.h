// NovaStar's register frames, the same on TCP and serial. docs/protocols/mctrl.md has the layout.
#pragma once

#include "core/link/frame_cutter.h"

#include <optional>

namespace rackside::mctrl {

constexpr quint16 tcpPort = 5200;
constexpr qsizetype maxDataSize = 256;

// Other kinds occur on the wire; they keep their number.
enum class Target : quint8 { SendingCard = 0, ReceivingCard = 1, FunctionCard = 2 };

// Any other number is a failure too.
enum class Status : quint8 {
    Done = 0,
    NoCard = 1,
    BadRequestSum = 2,
    BadReplySum = 3,
    Invalid = 4,
};

// Who a request is for. All numbers count from 0.
struct Destination
{
    static constexpr quint8 allControllers = 0xFF;
    static constexpr quint8 allPorts = 0xFF;
    static constexpr quint16 allCards = 0xFFFF;

    quint8 controller = 0; // In a cascade.
    quint8 port = 0;
    quint16 card = 0;

    bool operator==(const Destination &) const = default;
};

struct Frame
{
    bool isReply = false;
    Status status = Status::Done;
    quint8 sequence = 0;
    Destination destination{};
    Target target = Target::SendingCard;
    bool isWrite = false;
    quint32 address = 0;
    quint16 length = 0; // What a read request asks for; otherwise the size of the data.
    QByteArray data{};

    bool operator==(const Frame &) const = default;
};

QByteArray encode(const Frame &frame);
// Exactly one frame, of the length that it declares. The checksum is not looked at.
std::optional<Frame> decodeUnchecked(QByteArrayView bytes);
bool hasValidSum(QByteArrayView bytes);
std::optional<Frame> decode(QByteArrayView bytes);

FrameScan scanReply(QByteArrayView bytes);
// Lets a request with a wrong checksum through, since a controller answers it.
FrameScan scanRequest(QByteArrayView bytes);

bool answers(const Frame &reply, const Frame &request);

} // namespace rackside::mctrl
