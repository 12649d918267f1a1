#include "core/edid/cta_block.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/edid/edid.h"
#include "core/edid/mode.h"

namespace rackside::edid {
namespace {

constexpr int ctaHeaderSize = 4;
constexpr int extendedTag = 7;

QByteArray writeDataBlocks(const QList<DataBlock> &dataBlocks)
{
    QByteArray bytes;
    for (const DataBlock &data : dataBlocks) {
        const bool extended = data.tag > extendedTag;
        const QByteArray body = extended ? char(data.tag) + data.payload : data.payload;
        bytes += char((extended ? extendedTag : data.tag) << 5 | body.size()) + body;
    }
    return bytes;
}

Phrase vendorBlockName(int oui)
{
    switch (oui) {
    case DataBlock::Hdmi: return "HDMI";
    case DataBlock::HdmiForum: return "HDMI Forum";
    case DataBlock::Dolby: return "Dolby";
    case DataBlock::Hdr10Plus: return "HDR10+";
    case 0x00001A: return "AMD FreeSync";
    case 0x00044B: return "NVIDIA";
    default: return Tr::tr("Vendor %1").arg(hexNumber(oui, 6));
    }
}

} // namespace

int DataBlock::oui() const
{
    return byteAt(payload, 0) | byteAt(payload, 1) << 8 | byteAt(payload, 2) << 16;
}

Phrase DataBlock::name() const
{
    switch (tag) {
    case Audio: return Tr::tr("Audio");
    case Video: return Tr::tr("Video");
    case Vendor:
    case VendorVideo:
    case VendorAudio: return vendorBlockName(oui());
    case Speakers: return Tr::tr("Speaker allocation");
    case VideoCapability: return Tr::tr("Video capability");
    case Colorimetry: return Tr::tr("Colorimetry");
    case HdrStatic: return Tr::tr("HDR static metadata");
    case HdrDynamic: return Tr::tr("HDR dynamic metadata");
    case VideoPreference: return Tr::tr("Video format preference");
    case VideoTiming: return Tr::tr("Video timing");
    case Video420: return Tr::tr("4:2:0 video");
    case Map420: return Tr::tr("4:2:0 capability map");
    case HdmiAudio: return Tr::tr("HDMI audio");
    case Room: return Tr::tr("Room configuration");
    case SpeakerLocation: return Tr::tr("Speaker location");
    case ExtensionOverride: return Tr::tr("HDMI Forum block count");
    case SinkCapability: return Tr::tr("HDMI Forum sink capability");
    default: return Tr::tr("Data block %1").arg(hexNumber(tag, 2));
    }
}

CtaBlock CtaBlock::read(const QByteArray &block)
{
    CtaBlock cta{byteAt(block, 1), byteAt(block, 3)};
    const int timingsAt = std::min<int>(byteAt(block, 2), blockSize - 1);
    if (timingsAt < ctaHeaderSize)
        return cta;

    for (int at = ctaHeaderSize; cta.revision >= 3 && at < timingsAt;) {
        const int length = byteAt(block, at) & 0x1F;
        DataBlock data{byteAt(block, at) >> 5, block.mid(at + 1, length)};
        at += 1 + length;
        if (at >= blockSize)
            break;
        if (data.tag == extendedTag && length > 0)
            data = {extendedTag << 8 | byteAt(data.payload, 0), data.payload.mid(1)};
        cta.dataBlocks.append(data);
    }
    for (int at = timingsAt; at + descriptorSize < blockSize; at += descriptorSize) {
        const QByteArray descriptor = block.mid(at, descriptorSize);
        if (byteSum(descriptor) == 0)
            break;
        cta.descriptors.append(descriptor);
    }
    return cta;
}

int CtaBlock::freeBytes() const
{
    return int(blockSize - 1 - ctaHeaderSize - writeDataBlocks(dataBlocks).size()
               - descriptors.size() * descriptorSize);
}

QByteArray CtaBlock::write() const
{
    const QByteArray data = writeDataBlocks(dataBlocks).left(blockSize - 1 - ctaHeaderSize);
    const qsizetype room = (blockSize - 1 - ctaHeaderSize - data.size()) / descriptorSize;
    ByteWriter out(ByteOrder::Big);
    out.u8(CtaExtension).u8(revision).u8(ctaHeaderSize + data.size()).u8(flags);
    out.field(data + descriptors.mid(0, room).join(), blockSize - ctaHeaderSize);
    return out.written();
}

std::optional<int> overriddenExtensionCount(const QByteArray &block)
{
    const bool present = byteAt(block, 0) == CtaExtension && byteAt(block, 2) >= 7
                         && byteAt(block, 4) >> 5 == extendedTag && (byteAt(block, 4) & 0x1F) >= 2
                         && byteAt(block, 5) == (DataBlock::ExtensionOverride & 0xFF);
    return present && byteAt(block, 6) > 0 ? std::optional<int>(byteAt(block, 6)) : std::nullopt;
}

int vicOf(char descriptor)
{
    const int value = quint8(descriptor);
    return value >= 128 && value <= 192 ? value - 128 : value;
}

QByteArray map420(const QByteArray &descriptors, const QList<int> &vics)
{
    QByteArray map;
    for (int index = 0; index < descriptors.size(); ++index) {
        if (vics.contains(vicOf(descriptors[index]))) {
            map = map.leftJustified(index / 8 + 1, 0);
            map.back() = char(map.back() | 1 << index % 8);
        }
    }
    return map;
}

std::optional<int> hdmiVideoFieldsAt(const QByteArray &payload)
{
    const int present = byteAt(payload, 7);
    const int latencyBytes = (present & 0x80 ? 2 : 0) + ((present & 0xC0) == 0xC0 ? 2 : 0);
    return present & 0x20 ? std::optional(8 + latencyBytes) : std::nullopt;
}

} // namespace rackside::edid
