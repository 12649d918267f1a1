#include "core/edid/import.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/edid/dump.h"

#include <QDir>

#include <algorithm>
#include <map>

namespace rackside::edid {
namespace {

// Each once. A dump that starts over may stop anywhere, and its last round is no EDID of its own.
Result<QList<Edid>> differentEdids(const QList<Edid> &all, const QString &source)
{
    QList<Edid> found;
    for (const Edid &edid : all) {
        const auto holds = [](const Edid &whole, const Edid &part) {
            return whole.bytes().startsWith(part.bytes());
        };
        if (std::ranges::any_of(found, [&](const Edid &known) { return holds(known, edid); }))
            continue;
        found.removeIf([&](const Edid &known) { return holds(edid, known); });
        found.append(edid);
        if (found.size() > mostEdidsInAFile)
            return badInput(Tr::tr("%1 holds more than the limit of %2 EDIDs.")
                                .arg(source, QString::number(mostEdidsInAFile)));
    }
    return found;
}

Result<QList<Edid>> edidsInText(const QString &text, const QString &source)
{
    std::map<qsizetype, Reading> best;
    forEachDump(dumpLines(text), [&](const Dump &dump) {
        const Reading reading = judgeDump(dump, source);
        if (const auto known = best.find(dump.start);
            known == best.end() || reading.outranks(known->second))
            best.insert_or_assign(dump.start, reading);
    });
    QList<Edid> all;
    for (const auto &[start, reading] : best)
        all += reading.edids ? *reading.edids : QList<Edid>();
    Result<QList<Edid>> found = differentEdids(all, source);
    if (!found)
        return found;

    // Beside a whole EDID, a quoted header or a spoilt copy is no loss. Another display's is.
    constexpr qsizetype identitySize = 18;
    for (const auto &[start, reading] : best) {
        const auto isCopy = [&bytes = reading.bytes](const Edid &edid) {
            return bytes.size() < 2 * identitySize
                   || edid.bytes().contains(bytes.left(identitySize));
        };
        if (!reading.edids && std::ranges::none_of(*found, isCopy))
            return reading.edids.error();
    }
    if (found->isEmpty()) {
        return badInput(Tr::tr("There is no EDID in %1. One starts with 00 FF FF "
                               "FF FF FF FF 00, as raw bytes or as hex text.")
                            .arg(source));
    }
    return found;
}

// A terminal's log has raw bytes between its lines. Only the checksums show that they are all
// there.
Result<QList<Edid>> edidsInLog(const QByteArray &content, const QString &source)
{
    Result<QList<Edid>> written = edidsInText(decodeText(content).text, source);
    const qsizetype start = content.indexOf(header);
    if (written || start < 0)
        return written;
    const QList<Edid> raw = edidsInBytes(content.mid(start));
    const auto isSpoilt = [](const Edid &edid) { return !edid.badChecksums().isEmpty(); };
    if (raw.isEmpty() || std::ranges::any_of(raw, isSpoilt)) {
        return badInput(Tr::tr("The raw EDID inside %1 is cut short, or its bytes were changed. "
                               "Capture it again as hex.")
                            .arg(source));
    }
    return differentEdids(raw, source);
}

// A transfer in text mode puts a 0D before each 0A, and so shifts all that follows.
bool wasCopiedAsText(const Edid &edid)
{
    const Result<Edid> undone = Edid::parse(QByteArray(edid.bytes()).replace("\r\n", "\n"));
    return !edid.badChecksums().isEmpty() && edid.bytes().size() % blockSize != 0 && undone
           && undone->bytes().size() % blockSize == 0;
}

} // namespace

Result<QList<Edid>> findEdids(const QByteArray &content, const QString &source)
{
    if (content.size() > largestImport)
        return badInput(Tr::tr("%1 is larger than the limit of %2 MiB.")
                            .arg(source, QString::number(largestImport / mebibyte)));
    if (!content.startsWith(header))
        return edidsInLog(content, source);

    Result<QList<Edid>> several = differentEdids(edidsInBytes(content), source);
    if (!several || several->size() > 1)
        return several;
    const Result<Edid> whole = Edid::parse(content);
    if (!whole)
        return badInput(source + ": " + whole.error().message);
    if (wasCopiedAsText(*whole)) {
        return badInput(Tr::tr("%1 was copied as text, which has shifted its bytes. Copy it again "
                               "as a binary file.")
                            .arg(source));
    }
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
