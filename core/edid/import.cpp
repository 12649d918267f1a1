#include "core/edid/import.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace rackside::edid {
namespace {

struct DumpRow
{
    QByteArray bytes{};
    std::optional<qsizetype> offset{};
};

// Rows of data that follow one another, with nothing but empty lines between them.
struct DumpRun
{
    QByteArray bytes{};
    int lastLine = 0;
};

QRegularExpression pattern(const char *text)
{
    return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption);
}

// Bytes between separators, perhaps followed by a remark or a column that shows them as letters.
QByteArray separatedBytes(const QString &text)
{
    static const QRegularExpression token =
        pattern(R"(\G[\s,;:"'-]*+(?:0x([0-9a-f]{1,2})|((?:[0-9a-f]{2})++)h?)(?=[\s,;:"'}\\-]|$))");
    static const QRegularExpression ending = pattern(R"(^[\s,;"'}\\]*+$)");
    static const QRegularExpression moreBytes = pattern(R"((?:[\s,](?:0x)?[0-9a-f]{2}\b,?){3})");

    QByteArray bytes;
    qsizetype end = 0;
    for (auto matches = token.globalMatch(text); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        bytes += QByteArray::fromHex(match.captured(match.lastCapturedIndex()).toLatin1());
        end = match.capturedEnd();
    }
    const QString rest = text.mid(end).trimmed();
    if (ending.match(rest).hasMatch())
        return bytes;
    // A mistyped byte must break the dump off, and not shift all that follows.
    if (rest.contains(moreBytes))
        return {};
    // The first letters may look like bytes themselves.
    if (bytes.size() >= 16 && bytes.size() < 24)
        return bytes.left(16);
    return QList<qsizetype>{8, 10, 32}.contains(bytes.size()) ? bytes : QByteArray();
}

bool isRuler(const QByteArray &bytes)
{
    return bytes == QByteArray::fromHex("000102030405060708090a0b0c0d0e0f");
}

DumpRow readDumpRow(QString line)
{
    static const QRegularExpression intelHex =
        pattern(R"(^:[0-9a-f]{6}00((?:[0-9a-f]{2})+)[0-9a-f]{2}$)");
    // Before the data: a log's stamp, an INF entry with its flag, a registry value, a C array's
    // opening, a title. After it: a comment.
    static const QRegularExpression framing = pattern(
        R"(^.*?\w\([\w-]+\):\s|^(?:\[[^\]]*\]\s*)+|^HKR\s*,[^,]*,[^,]*,\s*\w+\s*,|^"[^"]*"\s*=\s*hex[^:]*:)"
        R"(|^[^{|.]*=\s*\{|^\{|^EDID\w*\s*[:=]|/\*[^*]*\*/|(?<=,)\s*//.*)");
    static const QRegularExpression offset = pattern(
        R"(^\s*(?:0x)?([0-9a-f]{2,8})h?(?:\s*\||:\s)|^([0-9a-f]{3,8})\s+(?=[0-9a-f]{2}\s))");
    static const QRegularExpression longRun = pattern(R"(\b(?:[0-9a-f]{2}){16,}+\b)");

    if (const QRegularExpressionMatch record = intelHex.match(line); record.hasMatch())
        return {QByteArray::fromHex(record.captured(1).toLatin1())};

    DumpRow row;
    line.remove(framing);
    const QRegularExpressionMatch place = offset.match(line);
    if (place.hasMatch())
        row.offset = place.captured(place.lastCapturedIndex()).toLongLong(nullptr, 16);
    row.bytes = separatedBytes(line.mid(place.hasMatch() ? place.capturedEnd() : 0));
    if (!row.offset && isRuler(row.bytes))
        return {};
    if (row.bytes.isEmpty()) {
        for (auto matches = longRun.globalMatch(line); matches.hasNext();)
            row.bytes += QByteArray::fromHex(matches.next().captured().toLatin1());
    }
    return row;
}

QList<DumpRun> readDump(QString text)
{
    // What a web page or a terminal adds to text that is copied from it.
    static const QRegularExpression invisible(R"(\x1B\[[\d;]*m|[\x00\x1A\x{200B}\x{FEFF}])");
    text.remove(invisible).replace(QChar::Nbsp, ' ');

    QList<DumpRun> runs(1);
    DumpRow previous;
    bool folded = false;
    int number = 0;
    for (const QStringView untrimmed : QStringView(text).tokenize(u'\n')) {
        ++number;
        const QStringView line = untrimmed.trimmed();
        // hexdump folds equal rows into a star.
        folded |= line == u"*";
        if (line.isEmpty() || line == u"*")
            continue;
        const DumpRow row = readDumpRow(line.toString());
        if (std::exchange(folded, false) && row.offset && previous.offset
            && !previous.bytes.isEmpty()) {
            const qsizetype gap =
                std::min<qsizetype>(*row.offset - *previous.offset, 2 * blockSize);
            runs.last().bytes += previous.bytes.repeated(gap / previous.bytes.size() - 1);
        }
        if (!row.bytes.isEmpty()) {
            runs.last().bytes += row.bytes;
            runs.last().lastLine = number;
        } else if (!runs.last().bytes.isEmpty()) {
            runs.append(DumpRun{});
        }
        previous = row;
    }
    return runs;
}

// Reports put prose between the blocks, so an EDID that ends with its run goes on in the next one
// that is long enough to be a block.
QByteArray withFurtherBlocks(QByteArray bytes, const QList<DumpRun> &runs, qsizetype nextRun)
{
    const auto isShort = [&bytes] {
        return bytes.size() % blockSize == 0
               && bytes.size() < Edid::parse(bytes)->declaredBlocks() * blockSize;
    };
    for (; nextRun < runs.size() && isShort() && !runs[nextRun].bytes.contains(header); ++nextRun) {
        const QByteArray &more = runs[nextRun].bytes;
        if (more.size() >= blockSize)
            bytes = (bytes + more).left(mostBlocks * blockSize);
    }
    return Edid::parse(bytes)->blocks().join();
}

Result<QList<Edid>> edidsInRuns(const QList<DumpRun> &runs, const QString &source)
{
    QList<Edid> found;
    std::optional<Error> fragment;
    for (qsizetype index = 0; index < runs.size(); ++index) {
        const DumpRun &run = runs[index];
        for (qsizetype at = run.bytes.indexOf(header); at >= 0;) {
            QByteArray bytes = run.bytes.mid(at, mostBlocks * blockSize);
            if (bytes.size() < blockSize) {
                fragment = badInput(
                    Tr::tr("The EDID in %1 breaks off after line %2, at %3 bytes of at least 128.")
                        .arg(source, QString::number(run.lastLine), QString::number(bytes.size())));
                break;
            }
            bytes = withFurtherBlocks(bytes, runs,
                                      bytes.indexOf(header, 1) < 0 ? index + 1 : runs.size());
            if (const Edid edid = *Edid::parse(bytes); !found.contains(edid))
                found.append(edid);
            if (found.size() > mostEdidsInAFile)
                return badInput(Tr::tr("%1 holds more than the limit of %2 EDIDs.")
                                    .arg(source, QString::number(mostEdidsInAFile)));
            at = run.bytes.indexOf(header, at + bytes.size());
        }
    }
    // A dump that starts over may stop anywhere, and its last round is no EDID of its own.
    const QList<Edid> all = found;
    found.removeIf([&all](const Edid &part) {
        return std::ranges::any_of(all, [&](const Edid &whole) {
            return whole != part && whole.bytes().startsWith(part.bytes());
        });
    });
    if (found.isEmpty()) {
        return fragment.value_or(badInput(Tr::tr("There is no EDID in %1. One starts with 00 FF FF "
                                                 "FF FF FF FF 00, as raw bytes or as hex text.")
                                              .arg(source)));
    }
    return found;
}

} // namespace

Result<QList<Edid>> findEdids(const QByteArray &content, const QString &source)
{
    if (content.size() > largestImport)
        return badInput(Tr::tr("%1 is larger than the limit of %2 MiB.")
                            .arg(source, QString::number(largestImport / mebibyte)));
    if (!content.startsWith(header))
        return edidsInRuns(readDump(decodeText(content).text), source);

    Result<QList<Edid>> several = edidsInRuns({{content}}, source);
    if (several && several->size() > 1)
        return several;
    const Result<Edid> whole = Edid::parse(content);
    if (!whole)
        return badInput(source + ": " + whole.error().message);
    return QList{*whole};
}

Result<QList<Edid>> openEdids(const QString &path)
{
    const Result<QByteArray> content = readFile(path, largestImport);
    if (!content)
        return content.error();
    return findEdids(*content, QDir::toNativeSeparators(path));
}

Result<> saveEdid(const Edid &edid, const QString &path)
{
    const bool asText =
        path.endsWith(".txt", Qt::CaseInsensitive) || path.endsWith(".hex", Qt::CaseInsensitive);
    return writeFile(path, asText ? edid.hexText().toLatin1() : edid.bytes());
}

} // namespace rackside::edid
