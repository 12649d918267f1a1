#include "core/edid/description.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/edid/display_id.h"
#include "core/edid/mode_tables.h"

#include <algorithm>

namespace rackside::edid {
namespace {

using Source = ListedMode::Source;

void addMode(Description &into, const std::optional<Mode> &mode, Source source, int number = 0)
{
    if (mode)
        into.listed.append({*mode, source, number});
}

void readModeBits(Description &into, QByteArrayView bits, const QList<Mode> &modes)
{
    for (int bit = 0; bit < modes.size(); ++bit) {
        if (byteAt(bits, bit / 8) & 0x80 >> bit % 8)
            addMode(into, modes[bit], Source::Established);
    }
}

void readStandardTimings(Description &into, QByteArrayView codes)
{
    for (ByteReader in(codes, ByteOrder::Big); in.remaining() > 0;)
        addMode(into, standardMode(in.u16(), into.revision), Source::Standard);
}

QString descriptorText(const QByteArray &descriptor)
{
    const QByteArray text = descriptor.mid(5);
    const auto end =
        std::ranges::find_if(text, [](char letter) { return letter < ' ' || letter > '~'; });
    return QString::fromLatin1(text.left(end - text.begin())).trimmed();
}

Ranges readRanges(const QByteArray &descriptor, int revision)
{
    const int offsets = revision >= 4 ? byteAt(descriptor, 4) : 0;
    const auto rate = [&](int index, int mask) {
        return byteAt(descriptor, index) + ((offsets & mask) == mask ? 255 : 0);
    };
    return {rate(5, 0x03), rate(6, 0x02), rate(7, 0x0C), rate(8, 0x08), byteAt(descriptor, 9) * 10};
}

void readDescriptor(Description &into, const QByteArray &descriptor)
{
    switch (descriptorTag(descriptor).value_or(-1)) {
    case -1: addMode(into, readDetailedTiming(descriptor), Source::Detailed); break;
    case ProductName:
        if (into.name.isEmpty())
            into.name = descriptorText(descriptor);
        break;
    case SerialText: into.serialText = descriptorText(descriptor); break;
    case RangeLimits: into.ranges = readRanges(descriptor, into.revision); break;
    case FurtherStandard: readStandardTimings(into, descriptor.mid(5, 12)); break;
    case FurtherEstablished:
        readModeBits(into, descriptor.mid(6), furtherEstablishedModes());
        break;
    default: break;
    }
}

void readBase(Description &into, const QByteArray &block)
{
    const int letters = byteAt(block, 8) << 8 | byteAt(block, 9);
    for (const int shift : {10, 5, 0})
        into.manufacturer += QChar('@' + (letters >> shift & 0x1F));
    ByteReader in(QByteArrayView(block).sliced(10), ByteOrder::Little);
    into.productCode = in.u16();
    into.serialNumber = in.u32();
    into.year = 1990 + byteAt(block, 17);
    into.revision = byteAt(block, revisionAt);
    into.digital = byteAt(block, 20) & 0x80;
    // With one of the two at zero, the other is an aspect ratio.
    if (byteAt(block, 21) > 0 && byteAt(block, 22) > 0)
        into.sizeCm = {byteAt(block, 21), byteAt(block, 22)};

    for (int at = descriptorsAt; at < extensionCountAt; at += descriptorSize) {
        const QByteArray descriptor = block.mid(at, descriptorSize);
        readDescriptor(into, descriptor);
        if (!into.preferred)
            into.preferred = readDetailedTiming(descriptor);
    }
    readStandardTimings(into, block.mid(standardTimingsAt, 16));
    readModeBits(into, block.mid(establishedAt), establishedModes());
}

void readVics(Description &into, const QByteArray &payload, QList<int> &vics, Source source)
{
    for (const char descriptor : payload) {
        if (const int vic = vicOf(descriptor)) {
            vics.append(vic);
            addMode(into, vicMode(vic), source, vic);
        }
    }
}

void readHdmi(Description &into, const QByteArray &payload)
{
    HdmiBlock hdmi{byteAt(payload, 3) << 8 | byteAt(payload, 4), byteAt(payload, 5) >> 3 & 0x0F,
                   byteAt(payload, 6) * 5};
    if (const std::optional<int> at = hdmiVideoFieldsAt(payload)) {
        for (const char number : payload.mid(*at + 2, byteAt(payload, *at + 1) >> 5)) {
            hdmi.hdmiVics.append(quint8(number));
            addMode(into, vicMode(vicOfHdmiVic(number)), Source::HdmiVic, number);
        }
    }
    into.cta->hdmi = hdmi;
}

HdmiForumBlock readForum(const QByteArray &fields)
{
    return {byteAt(fields, 1) * 5, (byteAt(fields, 2) & 0x80) != 0, byteAt(fields, 3) & 0x07,
            byteAt(fields, 3) >> 4};
}

void readDataBlock(Description &into, const DataBlock &data)
{
    Features &cta = *into.cta;
    const QByteArray &payload = data.payload;
    const auto at = [&payload](int index) -> int { return byteAt(payload, index); };
    switch (data.tag) {
    case DataBlock::Audio:
        for (int index = 0; index + 2 < payload.size(); index += 3) {
            if (const int code = at(index) >> 3 & 0x0F)
                cta.audio.append({code, (at(index) & 7) + 1, at(index + 1) & 0x7F, at(index + 2)});
        }
        break;
    case DataBlock::Video: readVics(into, payload, cta.vics, Source::Vic); break;
    case DataBlock::Video420: readVics(into, payload, cta.vicsOnly420, Source::Vic420); break;
    case DataBlock::VideoTiming: addMode(into, videoTimingMode(payload), Source::DisplayId); break;
    case DataBlock::Vendor:
        if (data.isHdmi())
            readHdmi(into, payload);
        else if (data.oui() == DataBlock::HdmiForum)
            cta.forum = readForum(payload.mid(3));
        break;
    case DataBlock::SinkCapability: cta.forum = readForum(payload.mid(2)); break;
    case DataBlock::Speakers: cta.speakers |= at(0) | at(1) << 8 | at(2) << 16; break;
    case DataBlock::VideoCapability: cta.selectableRange = at(0) & 0x40; break;
    case DataBlock::Colorimetry: cta.colorimetry |= at(0) | (at(1) & 0xC0) << 8; break;
    case DataBlock::HdrStatic:
        cta.transfers |= at(0) & 0x0F;
        cta.luminances = payload.mid(2, 3);
        break;
    case DataBlock::HdrDynamic: cta.dynamicHdr.append(data); break;
    case DataBlock::VendorVideo:
        cta.dynamicHdr.append(data);
        cta.dolbyVision |= data.oui() == DataBlock::Dolby;
        cta.hdr10Plus |= data.oui() == DataBlock::Hdr10Plus;
        break;
    default: break;
    }
}

// The map has a bit for each short video descriptor of the whole EDID; an empty map means all.
QList<int> vicsIn420Map(const QList<DataBlock> &dataBlocks)
{
    QByteArray descriptors;
    std::optional<QByteArray> map;
    for (const DataBlock &data : dataBlocks) {
        if (data.tag == DataBlock::Video)
            descriptors += data.payload;
        else if (data.tag == DataBlock::Map420)
            map = data.payload;
    }
    QList<int> vics;
    for (int index = 0; map && index < descriptors.size(); ++index) {
        if (map->isEmpty() || byteAt(*map, index / 8) & 1 << index % 8)
            vics.append(vicOf(descriptors[index]));
    }
    return vics;
}

Phrases warningsAbout(const Edid &edid, const Description &description)
{
    Phrases warnings;
    for (const int number : edid.badChecksums())
        warnings.append(
            Tr::tr("Block %1 has a bad checksum, so a source may ignore it.").arg(number));
    const qsizetype present = edid.blocks().size();
    if (present < edid.declaredBlocks()) {
        warnings.append(Tr::tr("It declares %1 blocks but holds only %2: the rest is missing.")
                            .arg(edid.declaredBlocks())
                            .arg(present));
    }
    if (edid.bytes().size() > present * blockSize) {
        warnings.append(
            Tr::tr("What follows the first %1 bytes is no part of the EDID, and is ignored.")
                .arg(present * blockSize));
    }
    if (!description.preferred)
        warnings.append(Tr::tr("The base block names no preferred mode."));
    if (!description.digital)
        warnings.append(Tr::tr("It describes an analogue input, which an HDMI source may reject."));
    return warnings;
}

} // namespace

std::optional<int> descriptorTag(QByteArrayView descriptor)
{
    if (byteAt(descriptor, 0) != 0 || byteAt(descriptor, 1) != 0)
        return std::nullopt;
    return byteAt(descriptor, 3);
}

int Features::maxTmdsMhz() const
{
    return std::max(hdmi ? hdmi->maxTmdsMhz : 0, forum ? forum->maxTmdsMhz : 0);
}

bool Features::carries(const Mode &mode, bool in420) const
{
    return maxTmdsMhz() == 0 || mode.clockKhz / (in420 ? 2 : 1) <= maxTmdsMhz() * 1000;
}

int Features::audioChannels() const
{
    int channels = flags & CtaBlock::BasicAudio ? 2 : 0;
    for (const AudioFormat &format : audio) {
        // The newest formats put something else in the place of the count.
        if (format.code != AudioFormat::Extended)
            channels = std::max(channels, format.channels);
    }
    return channels;
}

QList<Mode> Description::modes() const
{
    QList<Mode> all;
    for (const ListedMode &entry : listed) {
        if (entry.source != Source::Vic420)
            all.append(entry.mode);
    }
    return ranked(all);
}

QString Description::serial() const
{
    return serialText.isEmpty() && serialNumber != 0 ? QString::number(serialNumber) : serialText;
}

QString Description::title() const
{
    return name.isEmpty() ? manufacturer + ' ' + hexNumber(productCode, 4).mid(2) : name;
}

Description describe(const Edid &edid)
{
    Description description;
    const QList<QByteArray> blocks = edid.blocks();
    readBase(description, blocks.first());

    QList<DataBlock> dataBlocks;
    for (const QByteArray &block : blocks.mid(1)) {
        for (const Mode &mode : displayIdModes(block))
            addMode(description, mode, Source::DisplayId);
        if (byteAt(block, 0) != CtaExtension)
            continue;
        const CtaBlock cta = CtaBlock::read(block);
        if (!description.cta)
            description.cta = Features{cta.revision >= 2 ? cta.flags & ~CtaBlock::NativeCount : 0};
        for (const DataBlock &data : cta.dataBlocks)
            readDataBlock(description, data);
        for (const QByteArray &descriptor : cta.descriptors)
            readDescriptor(description, descriptor);
        dataBlocks += cta.dataBlocks;
    }
    if (description.cta)
        description.cta->vicsAlso420 = vicsIn420Map(dataBlocks);
    description.warnings = warningsAbout(edid, description);
    return description;
}

Phrase blockName(const QByteArray &block)
{
    if (block.startsWith(header))
        return Tr::tr("Base block");
    switch (byteAt(block, 0)) {
    case CtaExtension: return "CTA-861";
    case DisplayIdExtension: return "DisplayID";
    case BlockMap: return Tr::tr("Block map");
    case 0x10: return Tr::tr("Video timing extension");
    case 0x40: return Tr::tr("Display information extension");
    case 0x50: return Tr::tr("Localized strings");
    case 0xFF: return Tr::tr("Maker's own extension");
    default: return Tr::tr("Unknown extension %1").arg(hexNumber(byteAt(block, 0), 2));
    }
}

} // namespace rackside::edid
