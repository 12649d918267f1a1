#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/edid/description.h"
#include "core/edid/display_id.h"

namespace rackside::edid {
namespace {

Phrases hdmiExtras(const QByteArray &payload)
{
    Phrases names;
    const std::optional<int> video = hdmiVideoFieldsAt(payload);
    if (video && byteAt(payload, *video) & 0x80)
        names.append("3D");
    if (byteAt(payload, 7) & 0x80)
        names.append(Tr::tr("Lip-sync delays"));
    if (byteAt(payload, 7) & 0x0F)
        names.append(Tr::tr("Content types"));
    return names;
}

// The fields lie alike in the HDMI Forum's two blocks.
Phrases forumExtras(const QByteArray &fields)
{
    Phrases names;
    if (byteAt(fields, 4) & 0x02)
        names.append("ALLM");
    if (byteAt(fields, 5) & 0x3F)
        names.append("VRR");
    if (byteAt(fields, 7) & 0x80)
        names.append("DSC");
    return names;
}

Phrases extrasIn(const DataBlock &data)
{
    switch (data.tag) {
    case DataBlock::Vendor:
        if (data.isHdmi())
            return hdmiExtras(data.payload);
        return data.oui() == DataBlock::HdmiForum ? forumExtras(data.payload.mid(3))
                                                  : Phrases{data.name()};
    case DataBlock::SinkCapability: return forumExtras(data.payload.mid(2));
    case DataBlock::VendorAudio: return {Tr::tr("%1 audio").arg(data.name())};
    case DataBlock::VendorVideo:
        if (data.oui() == DataBlock::Dolby || data.oui() == DataBlock::Hdr10Plus)
            return {};
        return {data.name()};
    case DataBlock::HdrStatic:
        return byteAt(data.payload, 2) != 0 ? Phrases{Tr::tr("HDR brightness")} : Phrases();
    case 0: // Padding.
    case DataBlock::Audio:
    case DataBlock::Video:
    case DataBlock::Speakers:
    case DataBlock::VideoCapability:
    case DataBlock::Colorimetry:
    case DataBlock::Video420:
    case DataBlock::Map420:
    case DataBlock::ExtensionOverride: return {};
    default: return {data.name()};
    }
}

} // namespace

Phrases extras(const Edid &edid)
{
    Phrases names;
    for (const QByteArray &block : edid.blocks()) {
        const QByteArray carried = displayIdCtaData(block);
        const QByteArray asCta = ByteWriter(ByteOrder::Big)
                                     .u8(CtaExtension)
                                     .u8(3)
                                     .u8(4 + carried.size())
                                     .u8(0)
                                     .written();
        for (const DataBlock &data : CtaBlock::read(asCta + carried).dataBlocks)
            names.append(Tr::tr("%1 in DisplayID").arg(data.name()));
        if (byteAt(block, 0) != CtaExtension)
            continue;
        for (const DataBlock &data : CtaBlock::read(block).dataBlocks)
            names += extrasIn(data);
    }
    return withoutRepeats(names);
}

Phrases descriptorNames(const Edid &edid)
{
    Phrases names;
    for (int at = descriptorsAt; at < extensionCountAt; at += descriptorSize) {
        const QByteArray descriptor = edid.bytes().mid(at, descriptorSize);
        const int tag = descriptorTag(descriptor).value_or(UnusedDescriptor);
        const QList<int> told{UnusedDescriptor, ProductName, FurtherStandard, FurtherEstablished};
        if (tag == SerialText)
            names.append(Tr::tr("Serial number"));
        else if (tag == RangeLimits)
            names.append(Tr::tr("Range limits"));
        else if (tag == FreeText)
            names.append(Tr::tr("Free text"));
        else if (!told.contains(tag) && byteSum(descriptor) != 0)
            names.append(Tr::tr("Descriptor %1").arg(hexNumber(tag, 2)));
    }
    return names;
}

} // namespace rackside::edid
