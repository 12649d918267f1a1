#include "core/mctrl/codec.h"

#include "core/base/bytes.h"

namespace rackside::mctrl {
namespace {

constexpr quint16 requestMark = 0xAA55; // 55 AA on the wire.
constexpr quint16 replyMark = 0x55AA;
constexpr quint8 computerId = 0xFE;
constexpr quint16 sumSeed = 0x5555;
constexpr qsizetype markSize = 2;
constexpr qsizetype headerSize = 18;
constexpr qsizetype sumSize = 2;

quint16 checksum(QByteArrayView withoutSum)
{
    return static_cast<quint16>(sumSeed + byteSum(withoutSum.sliced(markSize)));
}

std::optional<Frame> decodeHeader(QByteArrayView bytes)
{
    ByteReader reader(bytes, ByteOrder::Little);
    Frame frame;
    const quint16 mark = reader.u16();
    frame.isReply = mark == replyMark;
    frame.status = static_cast<Status>(reader.u8());
    frame.sequence = reader.u8();
    const quint8 from = reader.u8();
    const quint8 to = reader.u8();
    frame.destination.controller = frame.isReply ? from : to;
    frame.target = static_cast<Target>(reader.u8());
    frame.destination.port = reader.u8();
    frame.destination.card = reader.u16();
    const quint8 operation = reader.u8();
    frame.isWrite = operation == 1;
    reader.skip(1);
    frame.address = reader.u32();
    frame.length = reader.u16();

    if (reader.overran() || (mark != requestMark && mark != replyMark) || operation > 1
        || (frame.isReply ? to : from) != computerId || frame.length > maxDataSize)
        return std::nullopt;
    return frame;
}

qsizetype frameSize(const Frame &header)
{
    return headerSize + (header.isReply || header.isWrite ? header.length : 0) + sumSize;
}

FrameScan scanFor(quint16 mark, QByteArrayView bytes)
{
    if (byteAt(bytes, 0) != (mark & 0xFF) || (bytes.size() > 1 && byteAt(bytes, 1) != mark >> 8))
        return FrameScan::noise();
    if (bytes.size() < headerSize)
        return FrameScan::incomplete();
    const std::optional<Frame> header = decodeHeader(bytes);
    if (!header)
        return FrameScan::noise();
    const qsizetype size = frameSize(*header);
    return bytes.size() < size ? FrameScan::incomplete() : FrameScan::frame(size);
}

} // namespace

QByteArray encode(const Frame &frame)
{
    const Destination &destination = frame.destination;
    ByteWriter writer(ByteOrder::Little);
    writer.u16(frame.isReply ? replyMark : requestMark)
        .u8(static_cast<quint8>(frame.status))
        .u8(frame.sequence)
        .u8(frame.isReply ? destination.controller : computerId)
        .u8(frame.isReply ? computerId : destination.controller)
        .u8(static_cast<quint8>(frame.target))
        .u8(destination.port)
        .u16(destination.card)
        .u8(frame.isWrite ? 1 : 0)
        .u8(0)
        .u32(frame.address)
        .u16(frame.length)
        .bytes(frame.data);
    return writer.u16(checksum(writer.written())).written();
}

std::optional<Frame> decodeUnchecked(QByteArrayView bytes)
{
    std::optional<Frame> frame = decodeHeader(bytes);
    if (!frame || bytes.size() != frameSize(*frame))
        return std::nullopt;
    frame->data = bytes.sliced(headerSize).chopped(sumSize).toByteArray();
    return frame;
}

bool hasValidSum(QByteArrayView bytes)
{
    return bytes.size() >= markSize + sumSize
           && ByteReader(bytes.last(sumSize), ByteOrder::Little).u16()
                  == checksum(bytes.chopped(sumSize));
}

std::optional<Frame> decode(QByteArrayView bytes)
{
    return hasValidSum(bytes) ? decodeUnchecked(bytes) : std::nullopt;
}

FrameScan scanReply(QByteArrayView bytes)
{
    const FrameScan scan = scanFor(replyMark, bytes);
    if (scan.verdict == FrameScan::Verdict::Frame && !hasValidSum(bytes.first(scan.length)))
        return FrameScan::noise();
    return scan;
}

FrameScan scanRequest(QByteArrayView bytes)
{
    return scanFor(requestMark, bytes);
}

bool answers(const Frame &reply, const Frame &request)
{
    // The port is not compared: a 660 Pro answers some writes to all ports as port 0.
    const bool carriesData = !request.isWrite && reply.status == Status::Done;
    return reply.isReply && reply.sequence == request.sequence && reply.isWrite == request.isWrite
           && reply.address == request.address && (!carriesData || reply.length == request.length);
}

} // namespace rackside::mctrl
