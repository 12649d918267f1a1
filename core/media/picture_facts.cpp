#include "core/media/picture_facts.h"

#include "core/base/bytes.h"

#include <algorithm>

namespace rackside::media {
namespace {

constexpr quint32 largestProfile = 16 << 20;

enum class TiffTag {
    SubfileType = 254,
    Photometric = 262,
    Orientation = 274,
    SamplesPerPixel = 277,
    IccProfile = 34675,
    DngVersion = 50706
};

ByteReader readerAt(QByteArrayView bytes, qsizetype at, ByteOrder order)
{
    ByteReader in(bytes, order);
    in.skip(at);
    return in;
}

// The first directory of a TIFF file, or of Exif data.
class TiffFields
{
public:
    explicit TiffFields(QByteArrayView bytes)
        : m_bytes(bytes.startsWith("Exif") && bytes.size() > 6 ? bytes.sliced(6) : bytes),
          m_order(m_bytes.startsWith("II") ? ByteOrder::Little : ByteOrder::Big)
    {}

    // Where its value stands, or the value's offset.
    std::optional<qsizetype> place(TiffTag tag) const
    {
        constexpr int entrySize = 12;
        constexpr int classicTiff = 42; // BigTIFF lays its directories out differently.
        if (at(2).u16() != classicTiff)
            return std::nullopt;
        qsizetype entry = qsizetype(at(4).u32()) + 2;
        for (int left = at(entry - 2).u16(); left > 0 && entry + entrySize <= m_bytes.size();
             --left, entry += entrySize) {
            if (at(entry).u16() == int(tag))
                return entry + 8;
        }
        return std::nullopt;
    }

    int number(TiffTag tag) const
    {
        constexpr int longType = 4;
        const std::optional<qsizetype> found = place(tag);
        if (!found)
            return 0;
        return at(*found - 6).u16() == longType ? int(at(*found).u32()) : at(*found).u16();
    }

    QByteArray data(TiffTag tag) const
    {
        const std::optional<qsizetype> found = place(tag);
        return found ? at(at(*found).u32()).bytes(at(*found - 4).u32()).toByteArray()
                     : QByteArray();
    }

private:
    ByteReader at(qsizetype offset) const { return readerAt(m_bytes, offset, m_order); }

    QByteArrayView m_bytes;
    ByteOrder m_order;
};

void readJpegSegment(PictureFacts &facts, quint8 marker, QByteArrayView data)
{
    constexpr quint8 baselineFrame = 0xC0;
    constexpr quint8 progressiveFrame = 0xC2;
    constexpr quint8 profileSegment = 0xE2;
    constexpr qsizetype profileAt = 14;
    if (marker >= baselineFrame && marker <= progressiveFrame) {
        facts.isCmyk = byteAt(data, 5) == 4;
        facts.isPlainJpeg = marker == baselineFrame && byteAt(data, 5) == 3
                            && byteAt(data, 7) == 0x22 && byteAt(data, 10) == 0x11
                            && byteAt(data, 13) == 0x11;
    }
    if (marker == profileSegment && data.startsWith("ICC_PROFILE") && data.size() > profileAt)
        facts.colours.profile += data.sliced(profileAt);
}

PictureFacts jpegFacts(const QByteArray &bytes)
{
    constexpr quint8 startOfScan = 0xDA;
    PictureFacts facts;
    qsizetype at = 2;
    while (byteAt(bytes, at) == 0xFF && byteAt(bytes, at + 1) != startOfScan) {
        const quint8 marker = byteAt(bytes, at + 1);
        ByteReader in = readerAt(bytes, at + 2, ByteOrder::Big);
        const int length = std::max<int>(in.u16(), 2);
        readJpegSegment(facts, marker, in.bytes(length - 2));
        at += marker == 0xFF ? 1 : 2 + length;
    }
    facts.isCutShort = bytes.indexOf("\xFF\xD9", at) < 0;
    return facts;
}

QByteArray inflatedProfile(QByteArrayView chunk)
{
    // Deflate shrinks a thousandfold at most, which bounds the memory that this can take.
    constexpr qsizetype largestDeflated = 256 << 10;
    const QByteArray deflated = chunk.toByteArray().mid(chunk.indexOf('\0') + 2);
    if (deflated.size() > largestDeflated)
        return {};
    return qUncompress(ByteWriter(ByteOrder::Big).u32(deflated.size()).bytes(deflated).written());
}

PictureFacts pngFacts(const QByteArray &bytes)
{
    PictureFacts facts{.isCutShort = true};
    QByteArrayView profile;
    for (ByteReader in = readerAt(bytes, 8, ByteOrder::Big); facts.isCutShort && !in.overran();) {
        const quint32 length = in.u32();
        const QByteArrayView name = in.bytes(4);
        const QByteArrayView data = in.bytes(length);
        in.skip(4);
        facts.isCutShort = name != "IEND";
        if (name == "acTL")
            facts.isAnimatedPng = ByteReader(data, ByteOrder::Big).u32() > 1;
        else if (name == "eXIf")
            facts.turn = turnInExif(data);
        else if (name == "cICP")
            facts.colours.codes = ColourSpace::Codes{byteAt(data, 0), byteAt(data, 1)};
        else if (name == "iCCP")
            profile = data;
    }
    if (!profile.isEmpty())
        facts.colours.profile = inflatedProfile(profile);
    return facts;
}

PictureFacts webpFacts(const QByteArray &bytes)
{
    PictureFacts facts;
    ByteReader in = readerAt(bytes, 4, ByteOrder::Little);
    const qsizetype declared = in.u32();
    facts.isCutShort = declared > in.remaining() + 1;
    for (in.skip(4); in.remaining() > 0;) {
        const QByteArrayView name = in.bytes(4);
        const QByteArrayView data = in.bytes(in.u32());
        in.skip(data.size() % 2);
        if (name == "EXIF")
            facts.turn = turnInExif(data);
        else if (name == "ICCP")
            facts.colours.profile = data.toByteArray();
    }
    return facts;
}

PictureFacts gifFacts(const QByteArray &bytes)
{
    ByteReader in = readerAt(bytes, 6, ByteOrder::Little);
    const auto skipPalette = [&in](int flags) { in.skip(flags & 0x80 ? 6 << (flags & 7) : 0); };
    PictureFacts facts{.size = QSize{in.u16(), in.u16()}};
    const int flags = in.u8();
    in.skip(2);
    skipPalette(flags);
    int kind = in.u8();
    for (; kind == ',' || kind == '!'; kind = in.u8()) {
        if (kind == ',') {
            in.skip(8);
            skipPalette(in.u8());
        }
        in.skip(1);
        for (int length = in.u8(); length > 0; length = in.u8())
            in.skip(length);
    }
    facts.isCutShort = kind != ';';
    return facts;
}

PictureFacts bmpFacts(const QByteArray &bytes)
{
    constexpr quint32 shortestModernHeader = 40;
    constexpr int slack = 4; // Some writers count padding that they leave out.
    ByteReader in = readerAt(bytes, 2, ByteOrder::Little);
    PictureFacts facts{.isCutShort = in.u32() > bytes.size() + slack};
    in.skip(8);
    if (in.u32() >= shortestModernHeader)
        facts.size = QSize{static_cast<int>(in.u32()), static_cast<int>(in.u32())};
    return facts;
}

PictureFacts tiffFacts(const QByteArray &bytes)
{
    constexpr int separated = 5;
    constexpr int sensorMosaic = 32803;
    const TiffFields fields(bytes);
    const bool isCmyk = fields.number(TiffTag::Photometric) == separated;
    const bool isThumbnail = (fields.number(TiffTag::SubfileType) & 1) != 0;
    return {.isRawPhoto = isThumbnail || fields.place(TiffTag::DngVersion)
                          || fields.number(TiffTag::Photometric) == sensorMosaic,
            .isCmyk = isCmyk,
            .hasCmykAlpha = isCmyk && fields.number(TiffTag::SamplesPerPixel) > 4,
            .colours = {fields.data(TiffTag::IccProfile)}};
}

using Boxes = QList<std::pair<QByteArrayView, QByteArrayView>>;

// Each with its name. Those that describe a picture are few and come first.
Boxes boxesIn(QByteArrayView bytes, qsizetype start = 0)
{
    constexpr int mostBoxes = 1000;
    Boxes boxes;
    ByteReader in = readerAt(bytes, start, ByteOrder::Big);
    for (qsizetype size = in.u32(); size >= 8 && boxes.size() < mostBoxes; size = in.u32()) {
        const QByteArrayView name = in.bytes(4);
        boxes.append({name, in.bytes(size - 8)});
    }
    return boxes;
}

QByteArrayView boxNamed(const Boxes &boxes, QByteArrayView name)
{
    const auto found = std::ranges::find(boxes, name, &Boxes::value_type::first);
    return found == boxes.end() ? QByteArrayView() : found->second;
}

Boxes propertyLists(QByteArrayView heif)
{
    return boxesIn(boxNamed(boxesIn(boxNamed(boxesIn(heif), "meta"), 4), "iprp"));
}

} // namespace

PictureFacts PictureFacts::read(const QByteArray &bytes, const QByteArray &format)
{
    static const QHash<QByteArray, PictureFacts (*)(const QByteArray &)> readers{
        {"jpeg", jpegFacts}, {"png", pngFacts}, {"webp", webpFacts},
        {"gif", gifFacts},   {"bmp", bmpFacts}, {"tiff", tiffFacts}};
    PictureFacts facts = readers.contains(format) ? readers[format](bytes) : PictureFacts();
    if (facts.colours.profile.size() > largestProfile)
        facts.colours.profile.clear();
    return facts;
}

QImageIOHandler::Transformations turnInExif(QByteArrayView exif)
{
    using Handler = QImageIOHandler;
    const QList turns{Handler::TransformationNone,
                      Handler::TransformationMirror,
                      Handler::TransformationRotate180,
                      Handler::TransformationFlip,
                      Handler::TransformationFlipAndRotate90,
                      Handler::TransformationRotate90,
                      Handler::TransformationMirrorAndRotate90,
                      Handler::TransformationRotate270};
    return turns.value(qsizetype(TiffFields(exif).number(TiffTag::Orientation)) - 1);
}

bool hasHeifTurn(QByteArrayView bytes)
{
    const Boxes properties = boxesIn(boxNamed(propertyLists(bytes), "ipco"));
    return !boxNamed(properties, "irot").isEmpty() || !boxNamed(properties, "imir").isEmpty();
}

QImageIOHandler::Transformations loneHeifTurn(QByteArrayView bytes)
{
    using Handler = QImageIOHandler;
    const Boxes lists = propertyLists(bytes);
    const Boxes properties = boxesIn(boxNamed(lists, "ipco"));
    ByteReader in(boxNamed(lists, "ipma"), ByteOrder::Big);
    const quint32 versionAndFlags = in.u32();
    Boxes used;
    for (quint32 items = in.u32(); items > 0 && in.remaining() > 0 && used.size() < 9; --items) {
        in.skip(versionAndFlags >> 24 == 0 ? 2 : 4);
        for (int count = in.u8(); count > 0; --count) {
            const auto property =
                properties.value((versionAndFlags & 1 ? in.u16() & 0x7FFF : in.u8() & 0x7F) - 1);
            if (property.first == "irot" || property.first == "imir" || property.first == "clap")
                used.append(property);
        }
    }
    const auto uses = [&used](QByteArrayView name) {
        return std::ranges::count(used, name, &Boxes::value_type::first);
    };
    if (uses("irot") > 1 || uses("imir") > 1 || uses("clap") > 0)
        return {};
    const QList turns{Handler::TransformationNone, Handler::TransformationRotate270,
                      Handler::TransformationRotate180, Handler::TransformationRotate90};
    const Handler::Transformations turn = turns[byteAt(boxNamed(used, "irot"), 0) & 3];
    if (uses("imir") == 0)
        return turn;
    // HEIF mirrors after it rotates, and Qt before.
    const bool isSideways = (byteAt(boxNamed(used, "imir"), 0) & 1) != 0;
    return turn
           ^ (isSideways != turn.testFlag(Handler::TransformationRotate90)
                  ? Handler::TransformationMirror
                  : Handler::TransformationFlip);
}

QByteArray withInksAsRgba(QByteArray tiff)
{
    constexpr char separated = 5;
    constexpr char rgb = 2;
    if (const std::optional<qsizetype> at = TiffFields(tiff).place(TiffTag::Photometric))
        std::replace(tiff.begin() + *at, tiff.begin() + *at + 4, separated, rgb);
    return tiff;
}

} // namespace rackside::media
