#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/edid/dump.h"

#include <algorithm>
#include <map>

namespace rackside::edid {
namespace {

using Trust = Reading::Trust;

constexpr qsizetype digitsInBlock = 2 * blockSize;
constexpr int versionAt = 18;

// A column that counts bytes or rows.
struct Offsets
{
    int radix = 16;
    qsizetype digitsPerStep = 2;
    qint64 first = 0;

    // In digits from the first row.
    std::optional<qint64> of(const DumpRow &row) const
    {
        QByteArray label = row.label.mid(row.label.indexOf('x') + 1);
        if (label.endsWith('h'))
            label.chop(1);
        bool valid = false;
        const qint64 value = label.right(8).toLongLong(&valid, radix);
        return valid ? std::optional(value * digitsPerStep - first) : std::nullopt;
    }
};

// The way of counting that fits most of the first rows, if one does.
std::optional<Offsets> findOffsets(const QList<DumpRow> &rows)
{
    const qsizetype steps = std::min<qsizetype>(rows.size() - 1, 15);
    std::optional<Offsets> best;
    qsizetype mostHits = std::max<qsizetype>(1, steps / 3);
    for (const qsizetype digitsPerStep : {qsizetype(2), rows.first().digits.size()}) {
        for (const int radix : {16, 10, 8}) {
            Offsets offsets{radix, digitsPerStep};
            offsets.first = offsets.of(rows.first()).value_or(-1);
            // A log's clock may also go up by one from row to row.
            if (offsets.first < 0 || (offsets.first > 0 && digitsPerStep != 2))
                continue;
            qsizetype hits = 0;
            for (qsizetype index = 0; index < steps; ++index) {
                const std::optional<qint64> here = offsets.of(rows[index]);
                hits += here && offsets.of(rows[index + 1]) == *here + rows[index].digits.size();
            }
            if (hits > mostHits) {
                mostHits = hits;
                best = offsets;
            }
        }
    }
    return best;
}

bool startsAnExtension(const DumpRow &row)
{
    return QByteArrayList{"02", "10", "40", "50", "60", "70", "f0"}.contains(row.digits.left(2));
}

// Puts the rows together, and keeps what speaks against them.
class RowJoiner
{
public:
    RowJoiner(const QList<DumpRow> &rows, QString source)
        : m_rows(rows), m_source(std::move(source)), m_offsets(findOffsets(rows))
    {}

    Reading read()
    {
        for (qsizetype index = 0; index < m_rows.size(); ++index) {
            const DumpRow &row = m_rows[index];
            if (isComplete() && (row.followsText || row.starLine > 0 || !isInPlace(row)))
                break;
            if (row.starLine > 0 && !unfold(index))
                return refusal(Trust::Broken, row.starLine, starCause());
            if (!isInPlace(row))
                return misplaced(row);
            if (row.followsText
                && (m_digits.size() % digitsInBlock != 0 || !startsAnExtension(row)))
                m_guessLine = m_guessLine > 0 ? m_guessLine : row.line;
            m_digits += row.digits;
            m_ends.append({row.line, row.digits.size(), m_digits.size()});
            if (row.brokenLine > 0 && !isComplete())
                return broken(row.brokenLine);
        }
        return verdict();
    }

private:
    struct RowEnd
    {
        int line;
        qsizetype width;
        qsizetype at;
    };

    QByteArray bytes() const { return QByteArray::fromHex(m_digits.left(m_digits.size() & ~1)); }

    qsizetype declaredDigits() const
    {
        const Result<Edid> start =
            Edid::parse(QByteArray::fromHex(m_digits.left(digitsInBlock + 16)));
        return digitsInBlock * (start ? start->declaredBlocks() : 1);
    }

    bool isComplete() const
    {
        return m_digits.size() >= digitsInBlock && m_digits.size() >= declaredDigits();
    }

    // Some tools count from zero again with each block, or with each page of two.
    bool isInPlace(const DumpRow &row) const
    {
        const std::optional<qint64> place = m_offsets ? m_offsets->of(row) : m_digits.size();
        return place == m_digits.size() || place == m_digits.size() % digitsInBlock
               || place == m_digits.size() % (2 * digitsInBlock);
    }

    // Without offsets, just one number of repeats must give the block its checksum.
    bool unfold(qsizetype index)
    {
        const QByteArray &repeated = m_rows[index - 1].digits;
        if (repeated.isEmpty())
            return false;
        if (m_offsets) {
            const qint64 gap = m_offsets->of(m_rows[index]).value_or(0) - m_digits.size();
            if (gap > mostBlocks * digitsInBlock)
                return false;
            m_digits += repeated.repeated(gap / repeated.size());
            return true;
        }
        const QByteArray begun = m_digits.right(m_digits.size() % digitsInBlock);
        QByteArray following = m_rows[index].digits;
        for (qsizetype next = index + 1;
             next < m_rows.size() && m_rows[next].starLine == 0 && following.size() < digitsInBlock;
             ++next)
            following += m_rows[next].digits;
        QByteArrayList fitting;
        for (QByteArray run = repeated; begun.size() + run.size() < digitsInBlock;
             run += repeated) {
            const QByteArray block =
                QByteArray::fromHex((begun + run + following).left(digitsInBlock));
            if (block.size() == blockSize && byteSum(block) % 256 == 0)
                fitting.append(run);
        }
        m_digits += fitting.size() == 1 ? fitting.first() : QByteArray();
        return fitting.size() == 1;
    }

    // The first row that is not as long as most, though it ends neither a block nor the dump.
    std::optional<RowEnd> unevenRow(qsizetype from) const
    {
        std::map<qsizetype, int> widths;
        for (const RowEnd &end : m_ends)
            ++widths[end.width];
        const qsizetype usual = std::ranges::max_element(widths, {}, [](const auto &width) {
                                    return std::pair(width.second, width.first);
                                })->first;
        for (qsizetype index = from; index < m_ends.size(); ++index) {
            const RowEnd &end = m_ends[index];
            const bool mayBeShort = end.at % digitsInBlock == 0 || index + 1 == m_ends.size();
            if (end.width > usual || (end.width < usual && !mayBeShort))
                return end;
        }
        return std::nullopt;
    }

    Reading verdict() const
    {
        const QByteArray all = bytes();
        const QList<Edid> edids = edidsInBytes(all);
        const bool addsUp = std::ranges::all_of(
            edids, [](const Edid &edid) { return edid.badChecksums().isEmpty(); });
        const qsizetype spare = m_digits.size() % digitsInBlock;
        const bool endsWithARow = std::ranges::count(m_ends, declaredDigits(), &RowEnd::at) > 0;
        // A block that is all but whole has lost a row, and has not been cut off.
        const bool isTidy = !unevenRow(0) && spare < digitsInBlock * 3 / 4;
        if (!edids.isEmpty() && addsUp && (endsWithARow || isTidy || spare == 0))
            return {isComplete() ? Trust::Proven : Trust::LacksBlocks, all, edids};
        if (!edids.isEmpty() && spare == 0 && m_guessLine == 0 && !unevenRow(1)
            && byteAt(all, versionAt) == 1)
            return {isComplete() ? Trust::BadChecksum : Trust::LacksBlocks, all, edids};

        if (const std::optional<RowEnd> row = unevenRow(0))
            return refusal(Trust::Broken, row->line, unevenCause());
        if (all.size() < blockSize)
            return broken(0);
        if (m_guessLine > 0)
            return refusal(Trust::Broken, m_guessLine,
                           Tr::tr("the checksum does not show that it goes on here"));
        return refusal(Trust::Broken, m_ends.last().line,
                       Tr::tr("it ends here with %1 bytes, which do not add up to whole blocks of "
                              "128 with their checksums")
                           .arg(all.size()));
    }

    Reading misplaced(const DumpRow &row) const
    {
        if (const std::optional<RowEnd> uneven = unevenRow(0))
            return refusal(Trust::Disproven, uneven->line, unevenCause());
        if (m_ends.last().width != m_ends.first().width && m_ends.last().at % digitsInBlock != 0)
            return refusal(Trust::Disproven, m_ends.last().line, unevenCause());
        return refusal(m_offsets->of(row) ? Trust::Disproven : Trust::Broken, row.line,
                       Tr::tr("its offset shows that a row is missing or out of place"));
    }

    Reading broken(int line) const
    {
        if (line > 0)
            return refusal(Trust::Broken, line, Tr::tr("it holds something that is no byte"));
        const Phrase message =
            Tr::tr("The EDID in %1 breaks off after line %2, at %3 bytes of at least 128.")
                .arg(m_source, QString::number(m_ends.last().line),
                     QString::number(m_digits.size() / 2));
        return {Trust::Broken, bytes(), badInput(message)};
    }

    static Phrase starCause()
    {
        return Tr::tr("the * does not say how many rows it stands for. Dump it again with -v");
    }

    static Phrase unevenCause() { return Tr::tr("it is not as long as the other rows"); }

    Reading refusal(Trust trust, int line, const Phrase &cause) const
    {
        return {trust, bytes(),
                badInput(Tr::tr("The EDID in %1 cannot be read at line %2: %3.")
                             .arg(m_source, QString::number(line), cause))};
    }

    const QList<DumpRow> &m_rows;
    QString m_source;
    std::optional<Offsets> m_offsets;
    QByteArray m_digits;
    QList<RowEnd> m_ends;
    int m_guessLine = 0; // Of the first row that only a checksum can tie to those before.
};

} // namespace

bool Reading::outranks(const Reading &other) const
{
    // A broken reading that got past its first rows has the right shape, and so the right line.
    // Words of eight bytes have the same header and checksums in either byte order.
    const auto merit = [](const Reading &reading) {
        const bool isBroken = reading.trust == Trust::Broken;
        return std::tuple(reading.trust, !isBroken || reading.bytes.size() > 32,
                          !isBroken && byteAt(reading.bytes, versionAt) == 1);
    };
    return merit(*this) > merit(other);
}

Reading judgeDump(const Dump &dump, const QString &source)
{
    return RowJoiner(dump.rows, source).read();
}

QList<Edid> edidsInBytes(const QByteArray &bytes)
{
    QList<Edid> edids;
    for (qsizetype at = 0; at >= 0;) {
        const Result<Edid> edid = Edid::parse(bytes.mid(at, mostBlocks * blockSize));
        if (!edid)
            break;
        edids.append(*Edid::parse(edid->blocks().join()));
        at = bytes.indexOf(header, at + edids.last().bytes().size());
    }
    return edids;
}

} // namespace rackside::edid
