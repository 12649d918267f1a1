#include "core/edid/compose.h"

#include "core/base/bytes.h"
#include "core/edid/display_id.h"
#include "core/edid/mode_tables.h"

#include <algorithm>
#include <cmath>

namespace rackside::edid {
namespace {

constexpr int longestPayload = 30;
constexpr int leastRoomForVics = 24;

QByteArray numberBytes(const QList<int> &numbers)
{
    QByteArray bytes;
    for (const int number : numbers)
        bytes += char(number);
    return bytes;
}

void appendInPieces(QList<DataBlock> &dataBlocks, int tag, const QByteArray &payload)
{
    for (qsizetype at = 0; at < payload.size(); at += longestPayload)
        dataBlocks.append({tag, payload.mid(at, longestPayload)});
}

DataBlock hdmiDataBlock(const HdmiBlock &hdmi)
{
    ByteWriter out(ByteOrder::Big);
    out.bytes(numberBytes({0x03, 0x0C, 0x00})).u16(hdmi.physicalAddress);
    out.u8(hdmi.deepColour << 3).u8(hdmi.maxTmdsMhz / 5);
    if (!hdmi.hdmiVics.isEmpty())
        out.u8(0x20).u8(0).u8(hdmi.hdmiVics.size() << 5).bytes(numberBytes(hdmi.hdmiVics));
    return {DataBlock::Vendor, out.written()};
}

CtaBlock ctaBlockFor(const Features &features)
{
    CtaBlock cta{3, features.flags, audioDataBlocks(features)};
    QList<DataBlock> &blocks = cta.dataBlocks;
    if (features.hdmi)
        blocks.append(hdmiDataBlock(*features.hdmi));
    if (const std::optional<HdmiForumBlock> &forum = features.forum) {
        blocks.append(
            {DataBlock::Vendor,
             numberBytes({0xD8, 0x5D, 0xC4, 1, forum->maxTmdsMhz / 5, forum->scdc ? 0x80 : 0,
                          forum->frlRate << 4 | forum->deepColour420})});
    }
    if (features.selectableRange)
        blocks.append({DataBlock::VideoCapability,
                       numberBytes({features.flags & CtaBlock::Underscan ? 0x4A : 0x4F})});
    if (features.colorimetry != 0)
        blocks.append({DataBlock::Colorimetry,
                       numberBytes({features.colorimetry, features.colorimetry >> 8})});
    if (features.transfers > Features::Sdr)
        blocks.append(
            {DataBlock::HdrStatic, numberBytes({features.transfers, 1}) + features.luminances});
    appendInPieces(blocks, DataBlock::Video420, numberBytes(features.vicsOnly420.mid(0, 12)));
    for (const DataBlock &data : features.dynamicHdr) {
        if (cta.freeBytes() - data.payload.size() >= leastRoomForVics)
            blocks.append(data);
    }

    // The VICs get what is left, less their own headers and the 4:2:0 map.
    const QList<int> vics = features.vics.mid(0, std::max(0, (cta.freeBytes() - 7) * 8 / 9));
    appendInPieces(blocks, DataBlock::Map420, map420(numberBytes(vics), features.vicsAlso420));
    QList<DataBlock> video;
    appendInPieces(video, DataBlock::Video, numberBytes(vics));
    blocks = video + blocks;
    return cta;
}

QList<Mode> numberedModes(const Features &features)
{
    QList<int> vics = features.vics;
    for (const int hdmiVic : features.hdmi.value_or(HdmiBlock{}).hdmiVics)
        vics.append(vicOfHdmiVic(hdmiVic));
    QList<Mode> modes;
    for (const int vic : vics) {
        if (const std::optional<Mode> mode = vicMode(vic))
            modes.append(*mode);
    }
    return modes;
}

QByteArray rangeDescriptor(QList<Mode> modes, const Features &features)
{
    for (const int vic : features.vicsOnly420) {
        if (const std::optional<Mode> mode = vicMode(vic))
            modes.append(*mode);
    }
    ByteWriter out(ByteOrder::Big);
    out.u32(RangeLimits).u8(0);
    for (const auto rate : {&Mode::refreshHz, &Mode::lineRateKhz}) {
        const auto [lowest, highest] = std::ranges::minmax(modes, {}, rate);
        out.u8(std::clamp(int((lowest.*rate)()), 1, 255));
        out.u8(std::clamp(int(std::ceil((highest.*rate)())), 1, 255));
    }
    const int clockKhz = std::ranges::max(modes, {}, &Mode::clockKhz).clockKhz;
    out.u8(std::min((clockKhz + 9'999) / 10'000, 255)).u8(0).bytes("\n      ");
    return out.written();
}

// Both take the modes that they can express out of `open`.
QByteArray establishedBits(const QList<Mode> &offered, QList<Mode> &open)
{
    quint32 bits = 0;
    for (int bit = 0; bit < establishedModes().size(); ++bit) {
        if (offered.contains(establishedModes()[bit]))
            bits |= 0x80000000U >> bit;
        open.removeAll(establishedModes()[bit]);
    }
    return ByteWriter(ByteOrder::Big).u32(bits).written().left(3);
}

QByteArray standardCodes(QList<Mode> &open)
{
    ByteWriter codes(ByteOrder::Big);
    for (const Mode &mode : QList(open)) {
        const std::optional<quint16> code = standardCode(mode);
        if (code && codes.written().size() < 16) {
            codes.u16(*code);
            open.removeAll(mode);
        }
    }
    return codes.written().leftJustified(16, 1);
}

struct StandardFormat
{
    const char *name;
    Mode preferred;
    QList<int> vics;
    QList<int> dmts;
};

Edid standardEdid(const StandardFormat &format, AudioChoice audio, const QString &name)
{
    Recipe recipe{name, format.preferred};
    for (const int id : format.dmts + QList{0x10, 0x09, 0x04})
        recipe.modes.append(*dmtMode(id));
    Features cta{CtaBlock::Underscan | CtaBlock::Ycbcr444 | CtaBlock::Ycbcr422, format.vics};
    setAudio(cta, audio);
    cta.selectableRange = true;
    cta.hdmi = HdmiBlock{.maxTmdsMhz = 165};
    if (format.vics.contains(95))
        cta.hdmi = HdmiBlock{.maxTmdsMhz = 300, .hdmiVics = {1, 2, 3}};
    if (format.vics.contains(97)) {
        cta.forum = HdmiForumBlock{600, true};
        cta.vicsAlso420 = {97, 96};
    }
    recipe.cta = cta;
    return compose(recipe);
}

} // namespace

void setAudio(Features &features, AudioChoice choice)
{
    constexpr int upTo48Khz = 0x07;
    constexpr int allSampleSizes = 0x07;
    features.flags &= ~CtaBlock::BasicAudio;
    features.audio.clear();
    features.speakers = 0;
    if (choice == AudioChoice::None)
        return;
    features.flags |= CtaBlock::BasicAudio;
    features.audio = {{AudioFormat::Lpcm, 2, upTo48Khz, allSampleSizes}};
    features.speakers = 0x01;
    if (choice == AudioChoice::Stereo)
        return;
    const bool eight = choice == AudioChoice::Surround71;
    features.audio = {{AudioFormat::Lpcm, eight ? 8 : 6, 0x1F, allSampleSizes},
                      {AudioFormat::Ac3, 6, upTo48Khz, 640 / 8},
                      {AudioFormat::Dts, 6, 0x06, 1536 / 8}};
    features.speakers = eight ? 0x4F : 0x0F;
}

QByteArray textDescriptor(DescriptorTag tag, const QString &text)
{
    const QByteArray letters = (text.toLatin1() + '\n').leftJustified(13, ' ', true);
    return ByteWriter(ByteOrder::Big).u32(tag).u8(0).bytes(letters).written();
}

QList<DataBlock> audioDataBlocks(const Features &features)
{
    QByteArray formats;
    for (const AudioFormat &format : features.audio.mid(0, 15))
        formats +=
            numberBytes({format.code << 3 | (format.channels - 1), format.rates, format.detail});
    QList<DataBlock> blocks;
    appendInPieces(blocks, DataBlock::Audio, formats);
    if (const int speakers = features.speakers)
        blocks.append(
            {DataBlock::Speakers, numberBytes({speakers, speakers >> 8, speakers >> 16})});
    return blocks;
}

Edid compose(const Recipe &recipe)
{
    const Features features = recipe.cta.value_or(Features{});
    const QList<Mode> numbered = numberedModes(features);
    const QList<Mode> offered = recipe.modes + numbered + QList{recipe.preferred};
    QList<Mode> open = recipe.modes;
    open.removeIf(
        [&](const Mode &mode) { return mode == recipe.preferred || numbered.contains(mode); });

    // A nominal screen, 80 cm wide and of the preferred mode's shape.
    const QSize sizeCm(
        80, std::clamp(80 * recipe.preferred.height() / recipe.preferred.width(), 10, 255));
    ByteWriter base(ByteOrder::Big);
    base.bytes(header).u16(('R' - '@') << 10 | ('K' - '@') << 5 | ('S' - '@'));
    // Sources remember their settings by product code, so different EDIDs get different codes.
    base.u16(qChecksum(recipe.name.toLatin1() + *writeDetailedTiming(recipe.preferred))).u32(0);
    base.u8(0).u8(2020 - 1990).u8(1).u8(3).u8(0x80).u8(sizeCm.width()).u8(sizeCm.height());
    base.bytes(QByteArray::fromHex("78 0E EE 91 A3 54 4C 99 26 0F 50 54")); // Gamma 2.2 and sRGB.
    base.bytes(establishedBits(offered, open));
    base.bytes(standardCodes(open));

    QList<QByteArray> timings;
    for (const Mode &mode : QList{recipe.preferred} + open) {
        if (const std::optional<QByteArray> timing = writeDetailedTiming(mode, sizeCm * 10))
            timings.append(*timing);
    }
    base.bytes(timings.mid(0, 2).join());
    base.bytes(rangeDescriptor(offered, features)).bytes(textDescriptor(ProductName, recipe.name));
    if (timings.size() < 2)
        base.u32(UnusedDescriptor);

    QList<QByteArray> blocks{base.written().leftJustified(blockSize, 0)};
    if (recipe.cta) {
        CtaBlock cta = ctaBlockFor(features);
        cta.flags |= recipe.preferred.interlaced ? 0 : 1;
        cta.descriptors = timings.mid(2);
        blocks.append(cta.write());
    } else {
        open.removeIf([second = readDetailedTiming(timings.value(1))](const Mode &mode) {
            return mode == second || mode.interlaced;
        });
        // DisplayID wants a preferred mode of its own.
        if (!open.isEmpty() && !isBetter(open.first(), recipe.preferred)
            && !recipe.preferred.interlaced)
            open.prepend(recipe.preferred);
        if (!open.isEmpty())
            blocks.append(displayIdBlock(open));
    }
    return Edid::assemble(blocks);
}

const QList<NamedEdid> &standardEdids()
{
    static const QList<NamedEdid> edids = [] {
        const QList<int> hd{16, 31, 5, 20, 34, 33, 32, 4, 19, 3, 18, 1};
        const QList<int> desktop{0x3A, 0x53, 0x23, 0x1C};
        const StandardFormat formats[] = {
            {"720p60", *vicMode(4), {4, 19, 3, 18, 1}, {}},
            {"1080p50", *vicMode(31), {31, 20, 33, 19, 18, 1}, {}},
            {"1080p60", *vicMode(16), hd, desktop},
            {"WUXGA", *dmtMode(0x44), hd, QList{0x33} + desktop},
            {"4K30", *vicMode(95), QList{95, 94, 93} + hd, desktop},
            {"4K60", *vicMode(97), QList{97, 96, 95, 94, 93} + hd, desktop}};
        QList<NamedEdid> list;
        for (const StandardFormat &format : formats) {
            const QString name = format.name;
            list.append(
                {name + "-stereo", standardEdid(format, AudioChoice::Stereo, name + " 2.0")});
            list.append(
                {name + "-7.1", standardEdid(format, AudioChoice::Surround71, name + " 7.1")});
        }
        return list;
    }();
    return edids;
}

} // namespace rackside::edid
