#include "core/sim/mctrl_records.h"

#include "core/base/bytes.h"
#include "core/mctrl/layout_record.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <lzma.h>

namespace rackside::sim {
namespace {

constexpr int complexScreen = 2;
constexpr int nssdSumStart = 0x55AA;

QByteArray packLzma(const QByteArray &text)
{
    lzma_options_lzma options{};
    lzma_lzma_preset(&options, 0);
    std::array<lzma_filter, 2> filters{
        {{LZMA_FILTER_LZMA1, &options}, {LZMA_VLI_UNKNOWN, nullptr}}};
    const std::vector<quint8> plain(text.begin(), text.end());
    std::vector<quint8> packed(2 * plain.size() + 64);
    std::size_t size = 0;
    if (lzma_raw_buffer_encode(filters.data(), nullptr, plain.data(), plain.size(), packed.data(),
                               &size, packed.size())
        != LZMA_OK)
        return {};
    return QByteArrayView(packed).first(static_cast<qsizetype>(size)).toByteArray();
}

QByteArray listJson(const QString &key, const QJsonObject &only)
{
    return QJsonDocument(QJsonObject{{key, QJsonArray{only}}}).toJson(QJsonDocument::Compact);
}

ByteWriter recordWriter()
{
    return ByteWriter(ByteOrder::Little);
}

// A block whose sum follows its first bytes.
QByteArray withSum(const QByteArray &start, const QByteArray &rest, int sumStart = 0)
{
    return recordWriter().bytes(start).u16(sumStart + byteSum(rest)).bytes(rest).written();
}

} // namespace

QByteArray nssdRecordOf(const QByteArray &json)
{
    constexpr int screensOffset = 0x2000;
    const QByteArray properties = QByteArray::fromHex("5d00001000");
    const QByteArray parameters = recordWriter().u16(5).bytes(properties).written();
    const QByteArray screens = packLzma(json);
    const QByteArray index =
        listJson("SectionFormat", {{"FileType", "ScreenDataType"},
                                   {"Version", "1001"},
                                   {"Addr", int(mctrl::layoutAddress + screensOffset)},
                                   {"SrcLength", json.size()},
                                   {"DestLength", screens.size()},
                                   {"CheckSum", quint16(nssdSumStart + byteSum(screens))},
                                   {"DecompressProps", QString::fromLatin1(properties)}});
    const QByteArray packedIndex = packLzma(index);
    ByteWriter header = recordWriter();
    header.u16(1001).u16(parameters.size()).u16(nssdSumStart + byteSum(parameters));
    header.u32(packedIndex.size()).u32(index.size()).u16(nssdSumStart + byteSum(packedIndex));
    return recordWriter()
        .field(withSum("NSSD", header.written(), nssdSumStart), 0x200)
        .field(parameters, 0x200)
        .field(packedIndex, screensOffset - 0x400)
        .bytes(screens)
        .written();
}

QByteArray nssdRecord(const mctrl::Layout &layout)
{
    QJsonArray cabinets;
    for (const auto &[place, area, screenIndex] : layout.tiles) {
        cabinets.append(QJsonObject{{"DevID", 0},
                                    {"NetPort", place.port.index()},
                                    {"ConnectID", place.position - 1},
                                    {"XPos", area.x()},
                                    {"YPos", area.y()},
                                    {"Width", area.width()},
                                    {"Height", area.height()}});
    }
    return nssdRecordOf(
        listJson("ScreenDataInSoftSpace", {{"UUID", "00000000-0000-4000-8000-000000000001"},
                                           {"ScrType", complexScreen},
                                           {"VirMode", 0},
                                           {"CabinetInDevice", cabinets}}));
}

QByteArray dsciRecordOf(const QByteArray &screen)
{
    const QByteArray video =
        withSum(recordWriter().u16(1001).written(), QByteArray::fromHex("01010000"));
    const QByteArray adjustments = recordWriter().u16(1002).field({}, 131).written();
    ByteWriter screens = recordWriter();
    screens.field({}, 24).u32(137 + screen.size()).field({}, 100).u8(1).u32(screen.size());
    screens.bytes(screen).u16(2).bytes("[]"); // No input has an offset.
    const QByteArray block = withSum(recordWriter().u16(1006).written(), screens.written());
    return withSum("DSCI", recordWriter()
                               .u32(video.size())
                               .u32(block.size())
                               .u16(adjustments.size())
                               .field({}, 38)
                               .bytes(video + block)
                               .written())
           + adjustments;
}

QByteArray dsciRecord(const mctrl::Layout &layout)
{
    ByteWriter screen = recordWriter();
    screen.u8(complexScreen).u8(0).u32(layout.tiles.size());
    for (const auto &[place, area, screenIndex] : layout.tiles) {
        screen.u8(0).u8(place.port.index()).u16(place.position - 1);
        screen.u16(area.x()).u16(area.y()).u32(0).u16(area.width()).u16(area.height());
    }
    return dsciRecordOf(screen.written());
}

void addChain(mctrl::Layout &layout, int portIndex, const QRect &cells, const QSize &cabinet)
{
    for (int index = 0; index < cells.width() * cells.height(); ++index) {
        const int row = index / cells.width();
        const int step = index % cells.width();
        const int column = row % 2 == 0 ? cells.left() + step : cells.right() - step;
        const QPoint corner(column * cabinet.width(), (cells.top() + row) * cabinet.height());
        layout.tiles.append({{*mctrl::Port::fromIndex(portIndex), index + 1}, {corner, cabinet}});
    }
}

} // namespace rackside::sim
