#include "core/vtrix/codec.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

#include <QHostAddress>

namespace rackside::vtrix {
namespace {

constexpr QByteArrayView head("{{");
constexpr QByteArrayView tail("}}");
constexpr int bodyAt = 4;
constexpr int envelopeSize = 7;
constexpr int longestBody = 2 + edidRowSize;

enum Command : quint8 {
    RouteCommand = 0x01,
    StoreCommand = 0x02,
    RecallCommand = 0x03,
    ReportCommand = 0x11,
    NetworkCommand = 0x13,
    ReadCommand = 0x15,
    ReadFailedCommand = 0x16,
    WriteCommand = 0x18,
    ResetCommand = 0xAA,
};

QByteArray framed(Command command, std::initializer_list<int> fields, const QByteArray &data = {})
{
    ByteWriter out(ByteOrder::Big);
    out.bytes(head).u8(command).u8(fields.size() + data.size());
    for (const int field : fields)
        out.u8(field);
    out.bytes(data);
    // The checksum takes in the tail that follows it.
    return out.u8(byteSum(out.written()) + byteSum(tail)).bytes(tail).written();
}

struct Encoder
{
    QByteArray operator()(const Route &route) const
    {
        int mask = 0;
        for (const Output output : route.outputs)
            mask |= 1 << output.index();
        return framed(RouteCommand, {route.input.index(), mask});
    }
    QByteArray operator()(const StorePreset &store) const
    {
        return framed(StoreCommand, {store.preset.index()});
    }
    QByteArray operator()(const RecallPreset &recall) const
    {
        return framed(RecallCommand, {recall.preset.index()});
    }
    QByteArray operator()(const RoutingReport &report) const
    {
        QByteArray inputs;
        for (const Input input : report.inputs)
            inputs += char(input.index());
        return framed(ReportCommand, {}, inputs);
    }
    QByteArray operator()(const SetNetwork &network) const
    {
        if (!network.fixedAddress)
            return framed(NetworkCommand, {1});
        return framed(NetworkCommand, {0},
                      ByteWriter(ByteOrder::Big).u32(*network.fixedAddress).written());
    }
    QByteArray operator()(const ReadEdidRow &read) const
    {
        return framed(ReadCommand, {read.output.index(), read.offset});
    }
    QByteArray operator()(const EdidRow &row) const
    {
        return framed(ReadCommand, {row.output.index(), row.offset}, row.bytes);
    }
    QByteArray operator()(const EdidReadFailed &row) const
    {
        return framed(ReadFailedCommand, {row.output.index(), row.offset});
    }
    QByteArray operator()(const WriteEdidRow &row) const
    {
        return framed(WriteCommand, {row.input.index(), row.offset}, row.bytes);
    }
    QByteArray operator()(FactoryReset /*reset*/) const { return framed(ResetCommand, {1, 1}); }
};

template<typename Port>
QString numbers(const QList<Port> &ports)
{
    QStringList list;
    for (const Port port : ports)
        list.append(QString::number(port.number()));
    return list.join(", ");
}

struct Describer
{
    static Phrase row(const Phrase &sentence, int port, int offset)
    {
        return sentence.arg(offset / edidRowSize + 1).arg(port);
    }

    Phrase operator()(const Route &route) const
    {
        if (route.outputs.isEmpty())
            return Tr::tr("Route to no output, as a sign of life");
        return Tr::tr("Route input %1 to output %2")
            .arg(route.input.number())
            .arg(numbers(route.outputs));
    }
    Phrase operator()(const StorePreset &store) const
    {
        return Tr::tr("Save preset %1").arg(store.preset.number());
    }
    Phrase operator()(const RecallPreset &recall) const
    {
        return Tr::tr("Recall preset %1").arg(recall.preset.number());
    }
    Phrase operator()(const RoutingReport &report) const
    {
        return Tr::tr("The outputs show inputs %1").arg(numbers(report.inputs));
    }
    Phrase operator()(const SetNetwork &network) const
    {
        if (!network.fixedAddress)
            return Tr::tr("Use DHCP");
        return Tr::tr("Use the address %1").arg(QHostAddress(*network.fixedAddress).toString());
    }
    Phrase operator()(const ReadEdidRow &read) const
    {
        return row(Tr::tr("Read EDID row %1 of output %2"), read.output.number(), read.offset);
    }
    Phrase operator()(const EdidRow &read) const
    {
        return row(Tr::tr("EDID row %1 of output %2"), read.output.number(), read.offset);
    }
    Phrase operator()(const EdidReadFailed &read) const
    {
        return row(Tr::tr("Cannot read EDID row %1 of output %2"), read.output.number(),
                   read.offset);
    }
    Phrase operator()(const WriteEdidRow &write) const
    {
        return row(Tr::tr("Write EDID row %1 to input %2"), write.input.number(), write.offset);
    }
    Phrase operator()(FactoryReset /*reset*/) const { return Tr::tr("Factory reset"); }
};

Route readRoute(Input input, int mask)
{
    Route route{input, {}};
    for (const Output output : Output::all()) {
        if (mask >> output.index() & 1)
            route.outputs.append(output);
    }
    return route;
}

std::optional<Message> readReport(const QByteArray &body)
{
    RoutingReport report;
    for (const char index : body) {
        const std::optional<Input> input = Input::fromIndex(quint8(index));
        if (!input)
            return std::nullopt;
        report.inputs.append(*input);
    }
    return body.size() <= mostPorts ? std::optional<Message>(report) : std::nullopt;
}

// Takes the fields on trust; decode() checks the lengths.
std::optional<Message> readBody(int command, const QByteArray &body)
{
    const int first = byteAt(body, 0);
    const int second = byteAt(body, 1);
    if (body.isEmpty() || first >= mostPorts)
        return std::nullopt;
    const Input input = *Input::fromIndex(first);
    const Output output = *Output::fromIndex(first);
    const QByteArray row = body.mid(2).leftJustified(edidRowSize, 0, true);
    switch (command) {
    case RouteCommand: return readRoute(input, second);
    case StoreCommand: return StorePreset{*Preset::fromIndex(first)};
    case RecallCommand: return RecallPreset{*Preset::fromIndex(first)};
    case ReportCommand: return readReport(body);
    case NetworkCommand:
        if (first == 1)
            return SetNetwork{};
        return SetNetwork{ByteReader(QByteArrayView(body).sliced(1), ByteOrder::Big).u32()};
    case ReadCommand:
        if (body.size() == 2)
            return ReadEdidRow{output, second};
        return EdidRow{output, second, row};
    case ReadFailedCommand: return EdidReadFailed{output, second};
    case WriteCommand: return WriteEdidRow{input, second, row};
    case ResetCommand: return FactoryReset{};
    default: return std::nullopt;
    }
}

} // namespace

FrameScan scanFrame(QByteArrayView bytes)
{
    const int bodySize = byteAt(bytes, 3);
    if (!head.startsWith(bytes.first(std::min(bytes.size(), head.size())))
        || bodySize > longestBody)
        return FrameScan::noise();
    if (bytes.size() < envelopeSize + bodySize)
        return FrameScan::incomplete();
    const QByteArrayView frame = bytes.first(envelopeSize + bodySize);
    const quint8 checksum = byteAt(frame, bodyAt + bodySize);
    if (!frame.endsWith(tail) || quint8(byteSum(frame) - checksum) != checksum)
        return FrameScan::noise();
    return FrameScan::frame(frame.size());
}

QByteArray encode(const Message &message)
{
    return std::visit(Encoder{}, message);
}

std::optional<Message> decode(const QByteArray &frame)
{
    std::optional<Message> message =
        readBody(byteAt(frame, 2), frame.mid(bodyAt, byteAt(frame, 3)));
    // Every message has one frame, so any other length, checksum or tail shows here.
    return message && encode(*message) == frame ? message : std::nullopt;
}

Phrase describeFrame(const QByteArray &frame)
{
    const std::optional<Message> message = decode(frame);
    return message ? std::visit(Describer{}, *message) : Tr::tr("Unknown message");
}

} // namespace rackside::vtrix
