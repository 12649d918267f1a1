#include "core/haf700/codec.h"

#include "core/base/bytes.h"

#include <QJsonDocument>

#include <algorithm>

namespace rackside::haf700 {
namespace {

constexpr char textMark = 0x5A;
constexpr char escapeMark = 0x5B;
constexpr quint8 blockMark = 0x5C;
constexpr qsizetype textOverhead = 5; // Two marks, the length and the checksum.
constexpr qsizetype blockMetaSize = 20;
constexpr qsizetype blockReservedSize = 14;

bool hasId(QByteArrayView report, ReportId id)
{
    return byteAt(report, 0) == static_cast<quint8>(id);
}

// Everything up to the closing mark.
std::optional<QByteArray> unescape(QByteArrayView bytes)
{
    QByteArray plain;
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        if (bytes[at] == textMark)
            return plain;
        if (bytes[at] != escapeMark) {
            plain.append(bytes[at]);
            continue;
        }
        const quint8 code = byteAt(bytes, ++at);
        if (code != 1 && code != 2)
            break;
        plain.append(code == 1 ? textMark : escapeMark);
    }
    return std::nullopt;
}

} // namespace

std::optional<QByteArray> wrapText(ReportId id, const QByteArray &text)
{
    ByteWriter plain(ByteOrder::Big);
    plain.u16(text.size() + textOverhead).bytes(text);
    plain.u8(id == ReportId::Reply ? 0 : byteSum(plain.written()));

    QByteArray report = QByteArray(1, static_cast<char>(id)) + textMark;
    for (const char byte : plain.written()) {
        if (byte == textMark || byte == escapeMark)
            report.append(escapeMark).append(byte == textMark ? '\1' : '\2');
        else
            report.append(byte);
    }
    report.append(textMark);
    if (report.size() > reportSize)
        return std::nullopt;
    return report.leftJustified(reportSize, '\0');
}

std::optional<QByteArray> unwrapText(ReportId id, QByteArrayView report)
{
    if (!hasId(report, id) || byteAt(report, 1) != textMark)
        return std::nullopt;
    const std::optional<QByteArray> plain = unescape(report.sliced(2));
    if (!plain || plain->size() < 3
        || ByteReader(*plain, ByteOrder::Big).u16() != plain->size() + 2)
        return std::nullopt;
    const quint8 sum = byteAt(*plain, plain->size() - 1);
    if (sum != static_cast<quint8>(byteSum(plain->chopped(1)))
        && (id != ReportId::Reply || sum != 0))
        return std::nullopt;
    return plain->sliced(2).chopped(1);
}

Message Message::parse(const QByteArray &text)
{
    // The blank line before the body is not always there.
    const qsizetype bodyAt = text.indexOf("\n{");
    const QByteArrayList lines = (bodyAt < 0 ? text : text.first(bodyAt)).split('\n');
    Message message{lines.first().trimmed()};
    for (const QByteArray &line : lines.sliced(1)) {
        if (const qsizetype equals = line.indexOf('='); equals > 0)
            message.headers.insert(line.first(equals), line.sliced(equals + 1).trimmed());
    }
    if (bodyAt >= 0)
        message.body = QJsonDocument::fromJson(text.sliced(bodyAt)).object();
    return message;
}

std::optional<Reply> Reply::decode(QByteArrayView report)
{
    const std::optional<QByteArray> text = unwrapText(ReportId::Reply, report);
    if (!text)
        return std::nullopt;
    const Message message = Message::parse(*text);
    bool hasStatus = false;
    bool hasAck = false;
    const Reply reply{message.startLine.split(' ').value(1).toInt(&hasStatus),
                      message.headers["AckNumber"].toUInt(&hasAck), message.body};
    return hasStatus && hasAck ? std::optional(reply) : std::nullopt;
}

int Block::countFor(qsizetype fileSize)
{
    return static_cast<int>((fileSize + blockPayloadSize - 1) / blockPayloadSize);
}

Block Block::of(QByteArrayView file, quint8 id, int index, BlockType type)
{
    const QByteArrayView rest = file.sliced(index * blockPayloadSize);
    return {id, static_cast<quint16>(countFor(file.size())), static_cast<quint16>(index), type,
            rest.first(std::min(rest.size(), blockPayloadSize))};
}

QByteArray Block::encode() const
{
    return ByteWriter(ByteOrder::Big)
        .u8(static_cast<quint8>(ReportId::Block))
        .u8(blockMark)
        .u16(payload.size() + blockMetaSize)
        .u8(id)
        .u16(count)
        .u16(index)
        .u8(static_cast<quint8>(type))
        .field({}, blockReservedSize)
        .field(payload, blockPayloadSize)
        .written();
}

std::optional<Block> Block::decode(QByteArrayView report)
{
    ByteReader reader(report, ByteOrder::Big);
    reader.skip(1);
    if (!hasId(report, ReportId::Block) || reader.u8() != blockMark)
        return std::nullopt;
    const qsizetype size = reader.u16() - blockMetaSize;
    Block block{reader.u8(), reader.u16(), reader.u16(), static_cast<BlockType>(reader.u8())};
    reader.skip(blockReservedSize);
    block.payload = reader.bytes(size);
    if (reader.overran() || size > blockPayloadSize || block.index >= block.count)
        return std::nullopt;
    return block;
}

QByteArray encodeSubcommand(Subcommand subcommand)
{
    return ByteWriter(ByteOrder::Big)
        .u8(static_cast<quint8>(ReportId::Subcommand))
        .u8(static_cast<quint8>(subcommand))
        .written();
}

std::optional<Versions> Versions::decode(QByteArrayView report)
{
    if (!hasId(report, ReportId::Versions) || report.size() < versionsSize)
        return std::nullopt;
    const auto at = [report](qsizetype index) { return QString::number(byteAt(report, index)); };
    return Versions{byteAt(report, 1) == 0xFF ? QString() : at(1) + '.' + at(2),
                    QStringList{at(3), at(4), at(5), at(6)}.join('.')};
}

std::optional<Capabilities> Capabilities::decode(QByteArrayView report)
{
    enum Tag { Width = 3, Height, FrameRate = 6, FileSize = 9, Frames, Decoders, Overlay };
    constexpr char h264 = 1;
    if (!hasId(report, ReportId::Capabilities))
        return std::nullopt;

    Capabilities found;
    ByteReader reader(report.sliced(1), ByteOrder::Little);
    while (reader.remaining() >= 2) {
        const quint8 tag = reader.u8();
        const QByteArrayView value = reader.bytes(reader.u8());
        if (reader.overran())
            return std::nullopt;
        const quint32 number =
            ByteReader(ByteWriter(ByteOrder::Little).field(value, 4).written(), ByteOrder::Little)
                .u32();
        const auto sane = [number](qint64 highest, qint64 usual) {
            return static_cast<int>(number > 0 ? std::min<qint64>(number, highest) : usual);
        };
        media::Limits &limits = found.limits;
        switch (tag) {
        case Width: limits.size.setWidth(sane(4096, limits.size.width())); break;
        case Height: limits.size.setHeight(sane(4096, limits.size.height())); break;
        case FrameRate: limits.framesPerSecond = sane(240, limits.framesPerSecond); break;
        case FileSize: limits.bytes = sane(maxBlocks * blockPayloadSize, limits.bytes); break;
        case Frames: limits.frames = sane(1'000'000, limits.frames); break;
        case Decoders: found.playsH264 = value.contains(h264); break;
        case Overlay: found.hasOverlay = number != 0; break;
        default: break;
        }
    }
    return found;
}

QString describeReport(QByteArrayView report)
{
    if (hasId(report, ReportId::Subcommand))
        return byteAt(report, 1) == static_cast<quint8>(Subcommand::Reboot) ? "Reboot"
                                                                            : "Factory reset";
    const auto id = static_cast<ReportId>(byteAt(report, 0));
    const Message message = Message::parse(unwrapText(id, report).value_or("?"));
    QByteArray text = message.startLine;
    if (message.headers["AckNumber"] == "0")
        text += " for the blocks";
    if (!message.body.isEmpty())
        text += ' ' + QJsonDocument(message.body).toJson(QJsonDocument::Compact);
    return QString::fromUtf8(text);
}

} // namespace rackside::haf700
