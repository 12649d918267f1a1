#include "core/mctrl/layout_record.h"

#include "core/base/bytes.h"
#include "core/base/files.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

#include <lzma.h>

namespace rackside::mctrl {
namespace {

constexpr qint64 longestRecord = 400 * kibibyte; // Another record follows there.
constexpr qint64 longestUnpacked = 4 * mebibyte;
constexpr int blankPlace = 255;

enum ScreenType { SimpleScreen, StandardScreen, ComplexScreen };

// A cabinet as either record has it, not yet checked.
struct StoredCabinet
{
    int controller;
    int port;
    int position;
    int x;
    int y;
    int width;
    int height;
    int screen = 0;
};

Error damagedRecord()
{
    return {ErrorCode::BadReply,
            Tr::tr("The stored layout is damaged. Save it to the controller again in NovaLCT.")};
}

Error unknownScreenType()
{
    return {ErrorCode::Unsupported,
            Tr::tr("The stored layout does not list its cabinets. Save it as a standard or complex "
                   "screen in NovaLCT.")};
}

Result<RecordStep> askFor(qint64 offset, qint64 size)
{
    if (offset < 0 || size <= 0 || offset + size > longestRecord)
        return damagedRecord();
    return RecordStep(RecordSpan{static_cast<quint32>(offset), static_cast<quint32>(size)});
}

ByteReader fieldsFrom(const QByteArray &bytes, qsizetype offset)
{
    ByteReader fields(bytes, ByteOrder::Little);
    fields.skip(offset);
    return fields;
}

Result<RecordStep> layoutOf(QList<StoredCabinet> cabinets)
{
    cabinets.removeIf([](const StoredCabinet &each) { return each.controller == blankPlace; });
    if (cabinets.isEmpty())
        return RecordStep(Layout());
    // Of a cascade, only the first controller is asked.
    const int first = std::ranges::min(cabinets, {}, &StoredCabinet::controller).controller;
    const auto fits = [](int start, int length) {
        return start >= 0 && length > 0 && length <= Layout::longestSide - start;
    };
    Layout layout;
    for (const StoredCabinet &each : std::as_const(cabinets)) {
        if (!fits(each.x, each.width) || !fits(each.y, each.height))
            return damagedRecord();
        const QRect area(each.x, each.y, each.width, each.height);
        const std::optional<Port> port = Port::fromIndex(each.port);
        if (each.controller != first)
            layout.elsewhere.append(area);
        else if (port && each.position >= 0 && each.position < maxCabinetsPerPort)
            layout.tiles.append({{*port, each.position + 1}, area, each.screen});
        else
            return damagedRecord();
    }
    std::ranges::sort(layout.tiles, {}, &Layout::Tile::place);
    if (std::ranges::adjacent_find(layout.tiles, {}, &Layout::Tile::place) != layout.tiles.end())
        return damagedRecord();
    return RecordStep(layout);
}

bool hasNssdSum(const QByteArray &bytes, int sum)
{
    return static_cast<quint16>(0x55AA + byteSum(bytes)) == sum;
}

// Raw LZMA1, with or without an end marker. Empty if it is anything but a JSON object of that size.
QJsonObject unpackJson(const QByteArray &packed, const QByteArray &properties, qint64 size)
{
    const auto unsignedData = [](const QByteArray &bytes) {
        return reinterpret_cast<const quint8 *>(bytes.constData());
    };
    std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA1, nullptr}, {LZMA_VLI_UNKNOWN, nullptr}}};
    if (size <= 0 || size > longestUnpacked
        || lzma_properties_decode(filters.data(), nullptr, unsignedData(properties),
                                  properties.size())
               != LZMA_OK)
        return {};
    // No match reaches back further than the text is long, whatever the record claims.
    static_cast<lzma_options_lzma *>(filters[0].options)->dict_size =
        static_cast<quint32>(std::max<qint64>(size, LZMA_DICT_SIZE_MIN));

    QByteArray text(size, '\0');
    lzma_stream stream{};
    const bool started = lzma_raw_decoder(&stream, filters.data()) == LZMA_OK;
    stream.next_in = unsignedData(packed);
    stream.avail_in = packed.size();
    stream.next_out = reinterpret_cast<quint8 *>(text.data());
    stream.avail_out = size;
    for (bool goesOn = started; goesOn && stream.avail_out > 0;)
        goesOn = lzma_code(&stream, LZMA_RUN) == LZMA_OK;
    const bool isWhole = stream.avail_out == 0;
    lzma_end(&stream);
    lzma_filters_free(filters.data(), nullptr);
    return isWhole ? QJsonDocument::fromJson(text).object() : QJsonObject();
}

Result<RecordStep> decodeNssdScreens(const QJsonValue &screens)
{
    if (!screens.isArray())
        return damagedRecord();
    QList<StoredCabinet> cabinets;
    for (int index = 0; const QJsonValue screen : screens.toArray()) {
        const QJsonValue type = screen["ScrType"];
        if (type == SimpleScreen || type == "SimpleSingleType")
            return unknownScreenType();
        for (const QJsonValue cabinet : screen["CabinetInDevice"].toArray()) {
            const auto field = [&cabinet](const char *key) { return cabinet[key].toInt(-1); };
            cabinets.append({field("DevID"), field("NetPort"), field("ConnectID"), field("XPos"),
                             field("YPos"), field("Width"), field("Height"), index});
        }
        ++index;
    }
    return layoutOf(cabinets);
}

// The spans: the magic word, the header, the parameters, the index, the screens.
Result<RecordStep> decodeNssd(const QByteArrayList &spans)
{
    if (spans.size() == 1)
        return askFor(0, 0x200);
    ByteReader header = fieldsFrom(spans[1], 4);
    if (!hasNssdSum(spans[1].mid(6), header.u16()))
        return damagedRecord();
    header.skip(2);
    const quint16 parametersSize = header.u16();
    const quint16 parametersSum = header.u16();
    const quint32 packedSize = header.u32();
    const quint32 indexSize = header.u32();
    if (spans.size() < 4)
        return spans.size() == 2 ? askFor(0x200, parametersSize) : askFor(0x400, packedSize);
    if (!hasNssdSum(spans[2], parametersSum) || !hasNssdSum(spans[3], header.u16()))
        return damagedRecord();

    const QJsonObject index = unpackJson(spans[3], spans[2].mid(2, 5), indexSize);
    for (const QJsonValue section : index["SectionFormat"].toArray()) {
        if (section["FileType"] != "ScreenDataType")
            continue;
        if (spans.size() == 4)
            return askFor(qint64(section["Addr"].toInt()) - layoutAddress,
                          section["DestLength"].toInt());
        if (!hasNssdSum(spans[4], section["CheckSum"].toInt(-1)))
            return damagedRecord();
        const QByteArray properties = section["DecompressProps"].toString().toLatin1();
        return decodeNssdScreens(unpackJson(spans[4], properties, section["SrcLength"].toInt())
                                     .value("ScreenDataInSoftSpace"));
    }
    return index.isEmpty() ? Result<RecordStep>(damagedRecord()) : RecordStep(Layout());
}

Result<QList<StoredCabinet>> decodeDsciScreen(QByteArrayView bytes, int index)
{
    ByteReader screen(bytes, ByteOrder::Little);
    const quint8 type = screen.u8();
    if (type != StandardScreen && type != ComplexScreen)
        return screen.overran() ? damagedRecord() : unknownScreenType();
    screen.skip(type == StandardScreen ? 5 : 1);
    quint32 count = type == StandardScreen ? screen.u16() : screen.u32();
    if (type == StandardScreen)
        count *= screen.u16();

    QList<StoredCabinet> cabinets;
    for (; count > 0 && !screen.overran(); --count) {
        StoredCabinet cabinet{screen.u8(), screen.u8(), screen.u16(), screen.u16(), screen.u16(),
                              0,           0,           index};
        screen.skip(4);
        cabinet.width = screen.u16();
        cabinet.height = screen.u16();
        screen.skip(type == StandardScreen ? 1 : 0);
        cabinets.append(cabinet);
    }
    if (screen.overran())
        return damagedRecord();
    return cabinets;
}

// The spans: the magic word, the header, the blocks of video and screens.
Result<RecordStep> decodeDsci(const QByteArrayList &spans)
{
    constexpr int headerSize = 54;
    constexpr int screenCountOffset = 132;
    if (spans.size() == 1)
        return askFor(0, headerSize);
    ByteReader header = fieldsFrom(spans[1], 4);
    const quint16 sum = header.u16();
    const qint64 videoSize = header.u32();
    if (spans.size() == 2)
        return askFor(headerSize, videoSize + header.u32());
    if (static_cast<quint16>(byteSum(spans[1].mid(6) + spans[2])) != sum)
        return damagedRecord();

    ByteReader sizes = fieldsFrom(spans[2], videoSize + screenCountOffset);
    const int count = sizes.u8();
    ByteReader screens = sizes;
    screens.skip(4LL * count);
    QList<StoredCabinet> cabinets;
    for (int index = 0; index < count; ++index) {
        const Result<QList<StoredCabinet>> more =
            decodeDsciScreen(screens.bytes(sizes.u32()), index);
        if (!more)
            return more.error();
        cabinets += *more;
    }
    return screens.overran() ? damagedRecord() : layoutOf(cabinets);
}

} // namespace

Result<RecordStep> decodeRecord(const QByteArrayList &spans)
{
    if (spans.isEmpty())
        return askFor(0, 4);
    if (spans[0] == "NSSD")
        return decodeNssd(spans);
    return spans[0] == "DSCI" ? decodeDsci(spans) : RecordStep(Layout());
}

Result<Layout> decodeWholeRecord(const QByteArray &record)
{
    for (QByteArrayList spans;;) {
        const Result<RecordStep> step = decodeRecord(spans);
        if (!step)
            return step.error();
        const auto *span = std::get_if<RecordSpan>(&*step);
        if (!span)
            return std::get<Layout>(*step);
        spans.append(record.mid(span->offset, span->size).leftJustified(span->size, '\xFF'));
    }
}

} // namespace rackside::mctrl
