#include "core/edid/display_id.h"

#include "core/base/bytes.h"
#include "core/edid/edid.h"

#include <algorithm>

namespace rackside::edid {
namespace {

constexpr int sectionAt = 5;
constexpr int typeOneTimings = 0x03;
constexpr int typeSevenTimings = 0x22;
constexpr int ctaDataTag = 0x81;
constexpr int timingSize = 20;
constexpr int timingFlagsAt = 3;
constexpr int preferredFlag = 0x80;

int clockStepKhz(int tag)
{
    return tag == typeOneTimings ? 10 : 1;
}

Mode readDisplayIdTiming(QByteArrayView timing, int stepKhz)
{
    ByteReader in(timing, ByteOrder::Little);
    const quint32 clockAndFlags = in.u32();
    Mode mode{int((clockAndFlags & 0xFFFFFF) + 1) * stepKhz};
    for (Sweep *sweep : {&mode.horizontal, &mode.vertical}) {
        sweep->active = in.u16() + 1;
        const int blank = in.u16() + 1;
        const int front = in.u16();
        sweep->front = (front & 0x7FFF) + 1;
        sweep->positive = front & 0x8000;
        sweep->sync = in.u16() + 1;
        sweep->back = blank - sweep->front - sweep->sync;
    }
    mode.interlaced = clockAndFlags >> 28 & 1;
    if (mode.interlaced) {
        Sweep &down = mode.vertical;
        down = {down.active, down.front / 2, down.sync / 2, down.back / 2, down.positive};
    }
    return mode;
}

struct DisplayIdData
{
    int tag;
    int revision;
    qsizetype at; // Of the payload, in the block.
    QByteArray payload;
};

// Up to the padding.
QList<DisplayIdData> displayIdData(const QByteArray &block)
{
    QList<DisplayIdData> all;
    const QByteArray section = block.mid(sectionAt, byteAt(block, 2));
    ByteReader in(section, ByteOrder::Big);
    while (byteAt(block, 0) == DisplayIdExtension && in.remaining() > 0) {
        const int tag = in.u8();
        const int revision = in.u8();
        const int length = in.u8();
        const qsizetype at = sectionAt + section.size() - in.remaining();
        if (tag != 0 || length != 0)
            all.append({tag, revision, at, in.bytes(length).toByteArray()});
    }
    return all;
}

// Each with the place of its flags in the block.
QList<std::pair<qsizetype, Mode>> displayIdTimings(const QByteArray &block)
{
    QList<std::pair<qsizetype, Mode>> timings;
    for (const DisplayIdData &data : displayIdData(block)) {
        if (data.tag != typeOneTimings && data.tag != typeSevenTimings)
            continue;
        const int size = timingSize + (data.tag == typeSevenTimings ? data.revision >> 4 & 7 : 0);
        for (int at = 0; at + size <= data.payload.size(); at += size) {
            timings.append({data.at + at + timingFlagsAt,
                            readDisplayIdTiming(data.payload.mid(at), clockStepKhz(data.tag))});
        }
    }
    return timings;
}

// The section has a checksum of its own.
void closeSection(QByteArray &block)
{
    const int end = sectionAt + byteAt(block, 2);
    if (end < blockSize - 1)
        block[end] = char(256 - byteSum(block.mid(1, end - 1)) % 256);
}

QByteArray writeDisplayIdTiming(const Mode &mode, int tag)
{
    constexpr quint32 anyAspect = 0x08;
    ByteWriter out(ByteOrder::Little);
    out.u32(anyAspect << 24 | (qRound(double(mode.clockKhz) / clockStepKhz(tag)) - 1));
    for (const Sweep &sweep : {mode.horizontal, mode.vertical}) {
        out.u16(sweep.active - 1).u16(sweep.blank() - 1);
        out.u16((sweep.front - 1) | (sweep.positive ? 0x8000 : 0)).u16(sweep.sync - 1);
    }
    return out.written();
}

// Returns whether there was room.
bool appendTimings(QByteArray &block, const QList<Mode> &modes)
{
    const int tag = byteAt(block, 1) >= 0x20 ? typeSevenTimings : typeOneTimings;
    ByteWriter out(ByteOrder::Little);
    out.u8(tag).u8(0).u8(modes.size() * timingSize);
    for (const Mode &mode : modes)
        out.bytes(writeDisplayIdTiming(mode, tag));
    const QList<DisplayIdData> data = displayIdData(block);
    const qsizetype at = data.isEmpty() ? sectionAt : data.last().at + data.last().payload.size();
    const qsizetype end = at + out.written().size();
    if (byteAt(block, 0) != DisplayIdExtension || end >= blockSize - 1)
        return false;
    block.replace(at, out.written().size(), out.written());
    block[2] = char(std::max<qsizetype>(byteAt(block, 2), end - sectionAt));
    return true;
}

void markPreferred(QByteArray &block, const Mode &mode)
{
    for (const auto &[at, listed] : displayIdTimings(block)) {
        block[at] = char((block[at] & ~preferredFlag) | (listed == mode ? preferredFlag : 0));
        closeSection(block);
    }
}

} // namespace

QList<Mode> displayIdModes(const QByteArray &block)
{
    QList<Mode> modes;
    for (const auto &[at, mode] : displayIdTimings(block))
        modes.append(mode);
    return modes;
}

std::optional<Mode> displayIdPreferred(const QList<QByteArray> &blocks)
{
    for (const QByteArray &block : blocks) {
        for (const auto &[at, mode] : displayIdTimings(block)) {
            if (byteAt(block, at) & preferredFlag)
                return mode;
        }
    }
    return std::nullopt;
}

void preferInDisplayId(QList<QByteArray> &blocks, const Mode &mode)
{
    if (!displayIdPreferred(blocks))
        return;
    bool isListed = std::ranges::any_of(
        blocks, [&mode](const QByteArray &block) { return displayIdModes(block).contains(mode); });
    for (QByteArray &block : blocks)
        isListed = isListed || (!mode.interlaced && appendTimings(block, {mode}));
    for (QByteArray &block : blocks) {
        if (isListed)
            markPreferred(block, mode);
    }
}

QByteArray displayIdCtaData(const QByteArray &block)
{
    QByteArray bytes;
    for (const DisplayIdData &data : displayIdData(block)) {
        if (data.tag == ctaDataTag)
            bytes += data.payload;
    }
    return bytes;
}

QByteArray displayIdBlock(const QList<Mode> &modes)
{
    constexpr int mostTimings = 5;
    constexpr int version = 0x12;
    QByteArray block = ByteWriter(ByteOrder::Big).u8(DisplayIdExtension).u8(version).written();
    block = block.leftJustified(blockSize, 0);
    appendTimings(block, modes.mid(0, mostTimings));
    markPreferred(block, modes.first());
    return block;
}

QByteArray displayIdOfDisplay(const QByteArray &base, const Mode &mode, const QByteArray &ctaData)
{
    constexpr int version = 0x13;
    constexpr int standaloneDisplay = 3;
    constexpr int productTag = 0x00;
    constexpr int parametersTag = 0x01;
    constexpr int interfaceTag = 0x0F;
    const auto [shorter, longer] = std::minmax({mode.width(), mode.height()});

    // The base block's product code, serial number and year, and no name.
    ByteWriter product(ByteOrder::Little);
    product.bytes("RKS").bytes(base.mid(10, 7)).u8(byteAt(base, 17) - 10).u8(0);
    // Its size in tenths of a millimetre; gamma 2.2 and 8 bits.
    ByteWriter parameters(ByteOrder::Little);
    parameters.u16(byteAt(base, 21) * 100).u16(byteAt(base, 22) * 100);
    parameters.u16(mode.width()).u16(mode.height()).u8(0).u8(120);
    parameters.u8(std::min(100 * longer / shorter - 100, 255)).u8(0x77);
    // One HDMI link, in RGB of 8 bits.
    ByteWriter link(ByteOrder::Little);
    link.u8(0x71).u8(mode.clockKhz > 340'000 ? 0x20 : 0x14).u8(0x02).field({}, 7);

    ByteWriter section(ByteOrder::Little);
    for (const auto &[tag, payload] : {std::pair(productTag, product.written()),
                                       {parametersTag, parameters.written()},
                                       {interfaceTag, link.written()},
                                       {typeOneTimings, writeDisplayIdTiming(mode, typeOneTimings)},
                                       {ctaDataTag, ctaData}})
        section.u8(tag).u8(0).u8(payload.size()).bytes(payload);
    ByteWriter out(ByteOrder::Little);
    out.u8(DisplayIdExtension).u8(version).u8(section.written().size()).u8(standaloneDisplay).u8(0);
    QByteArray block = out.field(section.written(), blockSize - sectionAt).written();
    markPreferred(block, mode);
    return block;
}

std::optional<Mode> videoTimingMode(const QByteArray &payload)
{
    if (payload.size() <= timingSize)
        return std::nullopt;
    return readDisplayIdTiming(payload.mid(1), clockStepKhz(typeSevenTimings));
}

QByteArray videoTimingPayload(const Mode &mode)
{
    constexpr char revision = 2;
    return revision + writeDisplayIdTiming(mode, typeSevenTimings);
}

} // namespace rackside::edid
