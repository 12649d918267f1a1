// Tests a ZIP archive. Qt has no public reader for one, nor for the bare Deflate inside it.
#include "core/base/bytes.h"
#include "core/base/files.h"
#include "core/haf700/firmware.h"

#include <array>
#include <span>
#include <vector>

namespace rackside::haf700 {
namespace {

constexpr qint64 mostUnpacked = 256 * mebibyte;

quint32 crcOf(QByteArrayView bytes)
{
    static const std::array<quint32, 256> table = [] {
        std::array<quint32, 256> entries{};
        for (quint32 index = 0; index < entries.size(); ++index) {
            entries[index] = index;
            for (int bit = 0; bit < 8; ++bit)
                entries[index] = entries[index] >> 1 ^ (entries[index] & 1 ? 0xEDB88320 : 0);
        }
        return entries;
    }();
    quint32 crc = ~0U;
    for (const char byte : bytes)
        crc = crc >> 8 ^ table[static_cast<quint8>(crc ^ byte)];
    return ~crc;
}

// A canonical prefix code, from the length of each symbol's code.
struct PrefixCode
{
    static constexpr int longest = 15;

    explicit PrefixCode(std::span<const int> lengths)
    {
        for (int length = 1; length <= longest; ++length) {
            for (int symbol = 0; symbol < std::ssize(lengths); ++symbol) {
                if (lengths[symbol] == length) {
                    symbols.push_back(symbol);
                    ++counts[length];
                }
            }
        }
    }

    std::array<int, longest + 1> counts{};
    std::vector<int> symbols;
};

// RFC 1951.
class Inflater
{
public:
    Inflater(QByteArrayView packed, qsizetype size) : m_packed(packed), m_size(size) {}

    std::optional<QByteArray> run()
    {
        for (bool isLast = false; !isLast;) {
            isLast = bits(1) != 0;
            const int type = bits(2);
            const bool sound = type == 0   ? copyBlock()
                               : type == 1 ? fixedBlock()
                                           : type == 2 && dynamicBlock();
            if (!sound || overran())
                return std::nullopt;
        }
        return m_out;
    }

private:
    static constexpr int endOfBlock = 256;

    bool overran() const { return m_bit > m_packed.size() * 8 || m_out.size() > m_size; }

    int bits(int count)
    {
        int value = 0;
        for (int place = 0; place < count; ++place, ++m_bit)
            value |= (byteAt(m_packed, m_bit / 8) >> m_bit % 8 & 1) << place;
        return value;
    }

    // -1 for bits that are no code.
    int symbol(const PrefixCode &code)
    {
        for (int length = 1, value = 0, index = 0; length <= PrefixCode::longest; ++length) {
            value = value * 2 + bits(1);
            if (value < code.counts[length])
                return code.symbols[index + value];
            index += code.counts[length];
            value -= code.counts[length];
        }
        return -1;
    }

    bool copyBlock()
    {
        m_bit = (m_bit + 7) / 8 * 8;
        const int length = bits(16);
        if (bits(16) != (length ^ 0xFFFF) || m_bit / 8 + length > m_packed.size())
            return false;
        m_out += m_packed.sliced(m_bit / 8, length);
        m_bit += 8LL * length;
        return true;
    }

    bool fixedBlock()
    {
        std::vector<int> lengths(288, 8);
        std::fill(lengths.begin() + 144, lengths.begin() + 256, 9);
        std::fill(lengths.begin() + 256, lengths.begin() + 280, 7);
        static const PrefixCode literals(lengths);
        static const PrefixCode distances(std::vector<int>(30, 5));
        return unpack(literals, distances);
    }

    bool dynamicBlock()
    {
        constexpr std::array order{16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                   11, 4,  12, 3, 13, 2, 14, 1, 15};
        const int literals = bits(5) + 257;
        const int total = literals + bits(5) + 1;
        std::array<int, order.size()> lengthsOfLengths{};
        for (const int place : std::span(order).first(bits(4) + 4))
            lengthsOfLengths[place] = bits(3);
        const PrefixCode lengthCode(lengthsOfLengths);

        std::vector<int> lengths;
        while (std::ssize(lengths) < total) {
            const int code = symbol(lengthCode);
            if (code < 0 || (code == 16 && lengths.empty()))
                return false;
            if (code < 16)
                lengths.push_back(code);
            else if (code == 16)
                lengths.resize(lengths.size() + 3 + bits(2), int(lengths.back()));
            else
                lengths.resize(lengths.size() + (code == 17 ? 3 + bits(3) : 11 + bits(7)));
        }
        const std::span<const int> all(lengths);
        return std::ssize(lengths) == total
               && unpack(PrefixCode(all.first(literals)), PrefixCode(all.subspan(literals)));
    }

    // Lengths and distances come in groups of codes, each with one extra bit more than the last.
    int spread(int code, int group)
    {
        const int extra = std::max(code / group - 1, 0);
        return extra == 0 ? code : ((group + code % group) << extra) + bits(extra);
    }

    bool unpack(const PrefixCode &literals, const PrefixCode &distances)
    {
        for (int code = symbol(literals); code != endOfBlock; code = symbol(literals)) {
            if (code < 0 || code > 285 || overran())
                return false;
            if (code < endOfBlock) {
                m_out += static_cast<char>(code);
                continue;
            }
            const int length = code == 285 ? 258 : 3 + spread(code - 257, 4);
            const int distanceCode = symbol(distances);
            const int distance = 1 + spread(std::max(distanceCode, 0), 2);
            if (distanceCode < 0 || distanceCode > 29 || distance > m_out.size())
                return false;
            for (int copied = 0; copied < length; ++copied)
                m_out += m_out.at(m_out.size() - distance);
        }
        return true;
    }

    QByteArrayView m_packed;
    qsizetype m_size;
    qint64 m_bit = 0;
    QByteArray m_out;
};

struct ZipMember
{
    static std::optional<ZipMember> read(ByteReader &directory)
    {
        if (directory.u32() != 0x02014B50)
            return std::nullopt;
        ZipMember member;
        directory.skip(6);
        member.method = directory.u16();
        directory.skip(4);
        member.crc = directory.u32();
        member.packedSize = directory.u32();
        member.size = directory.u32();
        const int nameSize = directory.u16();
        const int extraSize = directory.u16();
        const int commentSize = directory.u16();
        directory.skip(8);
        member.offset = directory.u32();
        member.name = directory.bytes(nameSize).toByteArray();
        directory.skip(extraSize + commentSize);
        return directory.overran() ? std::nullopt : std::optional(member);
    }

    bool isSoundIn(QByteArrayView archive) const
    {
        constexpr int stored = 0;
        constexpr int deflated = 8;
        ByteReader local(archive, ByteOrder::Little);
        local.skip(offset);
        const bool isHeader = local.u32() == 0x04034B50;
        const bool hasCrcAfterData = local.u32() >> 16 & 8;
        local.skip(6);
        const bool agrees = local.u32() == crc || hasCrcAfterData;
        local.skip(8);
        const int nameSize = local.u16();
        local.skip(nameSize + local.u16());
        const QByteArrayView packed = local.bytes(packedSize);
        if (!isHeader || !agrees || local.overran() || (method != stored && method != deflated))
            return false;
        const std::optional<QByteArray> content =
            method == stored ? packed.toByteArray() : Inflater(packed, size).run();
        return content && content->size() == size && crcOf(*content) == crc;
    }

    QByteArray name;
    int method = 0;
    quint32 crc = 0;
    qint64 packedSize = 0;
    qint64 size = 0;
    qint64 offset = 0;
};

} // namespace

std::optional<QStringList> listSoundZip(const QByteArray &archive)
{
    const qsizetype end = archive.lastIndexOf("PK\5\6");
    if (!archive.startsWith("PK\3\4") || end < 0)
        return std::nullopt;
    ByteReader summary(QByteArrayView(archive).sliced(end), ByteOrder::Little);
    summary.skip(10);
    const int count = summary.u16();
    summary.skip(4);
    ByteReader directory(archive, ByteOrder::Little);
    directory.skip(summary.u32());
    summary.skip(summary.u16());

    QStringList names;
    qint64 room = mostUnpacked;
    while (names.size() < count) {
        const std::optional<ZipMember> member = ZipMember::read(directory);
        room -= member ? std::max(member->size, member->packedSize) : 0;
        if (!member || room < 0 || !member->isSoundIn(archive))
            return std::nullopt;
        names.append(QString::fromUtf8(member->name));
    }
    return summary.overran() || names.isEmpty() ? std::nullopt : std::optional(names);
}

} // namespace rackside::haf700
