#include "core/edid/dump.h"
#include "core/edid/edid.h"

#include <QHash>

#include <algorithm>
#include <charconv>
#include <string_view>

namespace rackside::edid {
namespace {

using Letters = std::string_view;

constexpr QByteArrayView headerDigits = "00ffffffffffff00";
constexpr qsizetype blockDigits = 2 * blockSize;
constexpr qsizetype usualRowDigits = 32;
constexpr qsizetype mostPrefixes = 8;
// For labels of any length: a row's data is then its longest run of numbers.
constexpr int anyPrefix = -1;

struct Notation
{
    enum Kind { Pairs, LittleEndian, Wrapped, Number };

    Kind kind;
    const char *allOnes = "ff"; // A text without it holds no header.
    int radix = 16;
    int bytes = 1;
};

constexpr Notation notations[] = {
    {Notation::Pairs},
    {Notation::LittleEndian, "ffff"},
    {Notation::Wrapped},
    {Notation::Number},
    {Notation::Number, "255", 10},
    {Notation::Number, "377", 8},
    {Notation::Number, "177777", 8, 2},
};

bool isHexDigit(char letter)
{
    return (letter >= '0' && letter <= '9') || (letter >= 'a' && letter <= 'f');
}

bool isWordLetter(char letter)
{
    return (letter >= '0' && letter <= '9') || (letter >= 'a' && letter <= 'z');
}

// Takes the next word off the text. `isJoined` tells whether only separators came before it.
Letters takeWord(Letters &text, bool *isJoined = nullptr)
{
    const auto start = std::size_t(std::ranges::find_if(text, isWordLetter) - text.begin());
    if (isJoined)
        *isJoined = text.substr(0, start).find_first_not_of(" \t,;:\"'-|\\$") == Letters::npos;
    text.remove_prefix(start);
    const Letters word =
        text.substr(0, std::ranges::find_if_not(text, isWordLetter) - text.begin());
    text.remove_prefix(word.size());
    return word;
}

bool appendNumber(QByteArray &digits, Letters word, const Notation &notation)
{
    unsigned value = 0;
    const char *start = std::to_address(word.begin());
    const char *end = start + word.size();
    const auto [stop, error] = std::from_chars(start, end, value, notation.radix);
    // Hex that writes its zeros has lost a digit wherever it has only one.
    const bool isPadded = notation.radix == 16 && word.size() > 1 && word.front() == '0';
    if (error != std::errc() || stop != end || value >> 8 * notation.bytes != 0 || isPadded)
        return false;
    for (int byte = 0; byte < notation.bytes; ++byte, value >>= 8)
        digits.append("0123456789abcdef"[value >> 4 & 0x0F])
            .append("0123456789abcdef"[value & 0x0F]);
    return true;
}

bool appendDigits(QByteArray &digits, Letters word, const Notation &notation)
{
    if (notation.kind == Notation::Number)
        return appendNumber(digits, word, notation);
    const bool isMarked = word.starts_with("0x") || word.starts_with('x');
    if (isMarked)
        word.remove_prefix(word.find('x') + 1);
    else if (word.ends_with('h'))
        word.remove_suffix(1);
    if (word.empty() || !std::ranges::all_of(word, isHexDigit))
        return false;
    if (isMarked && word.size() == 1)
        digits += '0';
    else if (word.size() % 2 != 0 && notation.kind != Notation::Wrapped)
        return false;
    if (notation.kind != Notation::LittleEndian) {
        digits.append(word.data(), qsizetype(word.size()));
        return true;
    }
    if (word.size() < 4 || word.size() > 16)
        return false;
    for (std::size_t at = word.size(); at > 0; at -= 2)
        digits.append(word.data() + at - 2, 2);
    return true;
}

// Numbers that follow one another on a line.
struct Stretch
{
    QByteArray digits{};
    Letters label{};
    Letters rest{};
    int wordsBefore = 0;
    int words = 0;
};

Stretch readStretch(Letters text, const Notation &notation, qsizetype mostDigits = -1)
{
    Stretch stretch{.rest = text};
    for (bool isJoined = false; stretch.digits.size() != mostDigits; ++stretch.words) {
        const Letters word = takeWord(text, &isJoined);
        if ((!isJoined && stretch.words > 0) || !appendDigits(stretch.digits, word, notation))
            break;
        stretch.rest = text;
    }
    return stretch;
}

// The line's best stretch by this measure, of those that measure anything.
template<typename Measure>
Stretch bestStretch(Letters text, const Notation &notation, Measure measure)
{
    Stretch best{.rest = text};
    qsizetype bestMeasure = 0;
    Letters label;
    for (int words = 0; !text.empty();) {
        Stretch stretch = readStretch(text, notation);
        stretch.label = label;
        stretch.wordsBefore = words;
        if (const qsizetype amount = measure(stretch, text); amount > bestMeasure) {
            bestMeasure = amount;
            best = stretch;
        }
        words += std::max(1, stretch.words);
        text = stretch.rest;
        label = stretch.words == 0 ? takeWord(text) : Letters();
    }
    return best;
}

// From the header on. Numbers before it, such as an offset, join the prefix.
Stretch headerStretch(Letters text, const Notation &notation)
{
    Letters from;
    Stretch found = bestStretch(text, notation, [&](const Stretch &stretch, Letters start) {
        const bool isFirst = from.empty() && stretch.digits.contains(headerDigits);
        from = isFirst ? start : from;
        return qsizetype(isFirst);
    });
    const qsizetype at = found.digits.indexOf(headerDigits);
    for (QByteArray skipped; skipped.size() < at;) {
        const Letters word = takeWord(from);
        appendDigits(skipped, word, notation);
        if (skipped.size() <= at) {
            found.label = word;
            ++found.wordsBefore;
        }
    }
    found.digits = found.digits.mid(std::max<qsizetype>(at, 0));
    return found;
}

bool looksLikeData(Letters text)
{
    int pairs = 0;
    for (Letters word = takeWord(text); !word.empty(); word = takeWord(text)) {
        const auto others = std::ranges::count_if(word, std::not_fn(isHexDigit));
        if (word.size() >= 24 && others <= 2)
            return true;
        pairs += others == int(word.starts_with("0x")) && word.size() % 2 == 0 ? 1 : 0;
    }
    return pairs >= 7;
}

Letters lettersOf(const DumpLine &line)
{
    return {line.text.constData(), std::size_t(line.text.size())};
}

bool isComment(const DumpLine &line)
{
    return line.text.startsWith("//") || line.text.startsWith('#') || line.text.startsWith(';');
}

class ShapeReader
{
public:
    ShapeReader(const QList<DumpLine> &lines, const Notation &notation, int prefix)
        : m_lines(lines), m_notation(notation), m_prefix(prefix)
    {}

    void read(const QHash<qsizetype, Stretch> &headers,
              const std::function<void(const Dump &)> &take)
    {
        for (qsizetype index = 0; index < m_lines.size(); ++index) {
            const Stretch row = rowOf(index);
            const Stretch opening = startsHeader(index, row) ? row : headers.value(index);
            if (opening.digits.isEmpty() || goesOnIntoHeader(row)) {
                add(m_lines[index], row);
                continue;
            }
            if (!m_dump.rows.isEmpty())
                take(m_dump);
            open(index, opening);
        }
        if (!m_dump.rows.isEmpty())
            take(m_dump);
    }

private:
    Stretch rowOf(qsizetype index) const
    {
        Letters text = lettersOf(m_lines[index]);
        if (m_prefix == anyPrefix) {
            return bestStretch(text, m_notation, [](const Stretch &stretch, Letters start) {
                const bool counts = start.starts_with(':') || stretch.digits.size() >= 16;
                return counts ? stretch.digits.size() : 0;
            });
        }
        Letters label;
        for (int word = 0; word < m_prefix && !text.empty(); ++word)
            label = takeWord(text);
        // A column that shows the bytes as letters may look like numbers itself.
        Stretch row = readStretch(text, m_notation, m_hasLetters ? m_width : -1);
        const std::size_t letters = row.rest.find_first_not_of(" \t|");
        if (letters != Letters::npos && qsizetype(row.rest.size() - letters) > m_width / 2 + 1)
            row = readStretch(text, m_notation);
        row.label = label;
        return row;
    }

    // Rows may be shorter than the header.
    bool startsHeader(qsizetype index, const Stretch &row) const
    {
        QByteArray digits = row.digits;
        if (digits.isEmpty() || digits.size() >= headerDigits.size())
            return false;
        const qsizetype end = std::min(m_lines.size(), index + headerDigits.size());
        while (++index < end && headerDigits.chopped(1).startsWith(digits))
            digits += rowOf(index).digits;
        return digits.startsWith(headerDigits);
    }

    // The next EDID may start inside a row, and a block may hold the same bytes by chance.
    bool goesOnIntoHeader(const Stretch &row) const
    {
        const qsizetype at = row.digits.indexOf(headerDigits);
        const bool isWholeRow = row.digits.size() == m_width;
        return !m_dump.rows.isEmpty() && at > 0
               && ((m_digits + at) % blockDigits == 0 || isWholeRow);
    }

    void open(qsizetype index, const Stretch &row)
    {
        m_dump = {index};
        m_digits = 0;
        m_width = row.digits.size();
        m_hasLetters = qsizetype(row.rest.size()) >= m_width / 2;
        m_next = {};
        append(m_lines[index], row);
    }

    void add(const DumpLine &line, const Stretch &row)
    {
        if (m_dump.rows.isEmpty() || (isComment(line) && !isComment(m_lines[m_dump.start])))
            return;
        if (std::ranges::none_of(line.text, isWordLetter)) {
            if (line.text.endsWith('*') && line.text.count('*') == 1)
                m_next.starLine = line.number;
            return;
        }
        const bool isRuler = line.text.simplified().contains("01 02 03 04 05 06 07 08 09 0a 0b 0c")
                             && m_digits % blockDigits == 0;
        // A word of prose may look like a byte.
        const bool isProse =
            row.digits.size() < std::min(m_width, usualRowDigits)
            && (m_next.followsText || (m_digits % blockDigits == 0 && row.rest.size() > 2));
        // After a star, hexdump's last line has only the offset.
        if (!isRuler && ((!row.digits.isEmpty() && !isProse) || m_next.starLine > 0)) {
            append(line, row);
            return;
        }
        if (!isRuler && !m_next.followsText && looksLikeData(lettersOf(line)))
            m_dump.rows.last().brokenLine = line.number;
        m_next.followsText = true;
    }

    void append(const DumpLine &line, const Stretch &row)
    {
        DumpRow added = std::exchange(m_next, {});
        added.line = line.number;
        added.digits = row.digits;
        added.label = QByteArray(row.label.data(), qsizetype(row.label.size()));
        added.followsText = added.followsText || (m_prefix == anyPrefix && m_digits > 0);
        added.brokenLine = looksLikeData(row.rest) ? line.number : 0;
        m_digits += row.digits.size();
        m_dump.rows.append(added);
    }

    const QList<DumpLine> &m_lines;
    Notation m_notation;
    int m_prefix;
    Dump m_dump;
    DumpRow m_next;
    qsizetype m_digits = 0;
    qsizetype m_width = 0;
    bool m_hasLetters = false;
};

} // namespace

void forEachDump(const QList<DumpLine> &lines, const std::function<void(const Dump &)> &take)
{
    for (const Notation &notation : notations) {
        QHash<qsizetype, Stretch> headers;
        QList<int> prefixes;
        bool mayHoldHeader = false;
        for (qsizetype index = 0; index < lines.size(); ++index) {
            if (!lines[index].text.contains(notation.allOnes))
                continue;
            mayHoldHeader = true;
            const Stretch found = headerStretch(lettersOf(lines[index]), notation);
            if (found.digits.isEmpty())
                continue;
            headers.insert(index, found);
            if (!prefixes.contains(found.wordsBefore) && prefixes.size() < mostPrefixes)
                prefixes.append(found.wordsBefore);
        }
        for (const int prefix : {0, 1, anyPrefix}) {
            // Without a header on one line, only a dump of very short rows is left to find.
            if ((prefix == anyPrefix ? !headers.isEmpty() : mayHoldHeader)
                && !prefixes.contains(prefix))
                prefixes.append(prefix);
        }
        for (const int prefix : std::as_const(prefixes))
            ShapeReader(lines, notation, prefix).read(headers, take);
    }
}

} // namespace rackside::edid
