#include "core/edid/dump.h"

#include <QMap>
#include <QRegularExpression>

namespace rackside::edid {
namespace {

// Those with something in them. A backslash at the end joins the next.
QList<DumpLine> logicalLines(QString text)
{
    // What a web page or a terminal adds to text that is copied from it, and C's comments.
    static const QRegularExpression invisible(
        R"(\x1B\[[\d;]*m|[\x00\x1A\x{200B}\x{FEFF}]|/\*[^*\n]*\*/)");
    static const QRegularExpression wideSpace(
        R"([\x{A0}\x{2000}-\x{200A}\x{202F}\x{3000}]|&nbsp;)");
    static const QRegularExpression foreign(R"([^\x00-\x7F])");
    static const QRegularExpression quoting(R"(^[ \t]*+>[> \t]*+)",
                                            QRegularExpression::MultilineOption);
    text.remove(invisible).replace(wideSpace, " ").replace(foreign, "?").remove(quoting);

    QList<DumpLine> lines;
    bool continues = false;
    int number = 0;
    for (const QStringView untrimmed : QStringView(text).tokenize(u'\n')) {
        ++number;
        const QByteArray line = untrimmed.trimmed().toLatin1();
        if (line.isEmpty())
            continue;
        if (continues)
            lines.last().text += line;
        else
            lines.append({number, line});
        continues = line.endsWith(",\\") || line.endsWith(", \\");
    }
    return lines;
}

// One line for each base64 text that starts with an EDID's header.
QList<DumpLine> withBase64Decoded(const QList<DumpLine> &lines)
{
    static const QRegularExpression opening(R"(AP/{7}[w-z0-9+/][A-Za-z0-9+/]*+(=*+)(["\s+]*+$)?)");
    static const QRegularExpression sequel(R"(^"?([A-Za-z0-9+/]++)(=*+)(?:(["\s+]*+$)|[<"']))");

    QList<DumpLine> decoded;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const DumpLine &line = lines[index];
        const QByteArray text = QByteArray(line.text).replace("\\/", "/");
        if (!text.contains("AP///////")) {
            decoded.append(line);
            continue;
        }
        for (const QRegularExpressionMatch &match : opening.globalMatch(QString(text))) {
            QString letters = match.captured();
            bool isOpen = match.hasCaptured(2) && match.captured(1).isEmpty();
            while (isOpen && index + 1 < lines.size()
                   && !lines[index + 1].text.contains("AP///////")) {
                const QRegularExpressionMatch more = sequel.match(QString(lines[index + 1].text));
                letters += more.captured(1);
                index += more.hasMatch() ? 1 : 0;
                isOpen = more.hasCaptured(3) && more.captured(2).isEmpty();
            }
            decoded.append({line.number, QByteArray::fromBase64(letters.toLatin1()).toHex()});
        }
    }
    return decoded;
}

// An Intel HEX record becomes its address and its data.
void unwrapRecord(QByteArray &text)
{
    static const QRegularExpression record(
        R"(^:([0-9a-f]{2})([0-9a-f]{4})(0[0-5])([0-9a-f]*)[0-9a-f]{2}$)");
    const QRegularExpressionMatch match = record.match(QString(text));
    if (match.hasMatch() && match.capturedLength(4) == 2 * match.captured(1).toInt(nullptr, 16))
        text = match.captured(3) == "00" ? (match.captured(2) + ": " + match.captured(4)).toLatin1()
                                         : QByteArray();
}

// A comment would pass for a column of letters, which only rows of one length have.
void dropComment(QByteArray &text)
{
    static const QRegularExpression numbers(
        R"(^(?:[^#/{]*+\{)?(?:[\s,]*+(?:0x)?[0-9a-f]{1,3}\b){1,256}+[\s,};]++(?=//|#))");
    if (const QRegularExpressionMatch match = numbers.match(QString(text)); match.hasMatch())
        text = text.left(match.capturedLength()).trimmed();
}

// Serial terminals show bytes as {00}{FF}, or in other brackets. One alone may be an offset.
void unwrapBytes(QByteArray &text)
{
    static const QString byte = R"([{[<(]((?:0x|\$)?[0-9a-f]{2}h?)[}\]>)])";
    static const QRegularExpression one(byte);
    static const QRegularExpression two(byte + R"([\s,]*+)" + byte);
    if (QString line(text); line.contains(two))
        text = line.replace(one, " \\1").trimmed().toLatin1();
}

// Windows keeps an override's blocks as values named "0", "1" and so on, in any order and among
// others. A value of another name is no block, unless it is an EDID itself.
QList<DumpLine> withBlocksInOrder(const QList<DumpLine> &lines)
{
    static const QRegularExpression value(
        R"re(^(?|"([^"]*)"\s*=\s*hex[^:]*:|hkr\s*,[^,]*,\s*"?([^,"]*)"?\s*,\s*\w+\s*,)re"
        R"re(|(\w+)\s+reg_binary\s|<block(\d+)>)(.*))re");
    static const QRegularExpression section(R"(^(\[|hkey_))");

    QList<DumpLine> ordered;
    QMap<int, DumpLine> blocks;
    const auto endSection = [&] {
        for (int number = 0; blocks.contains(number); ++number)
            ordered.append(blocks[number]);
        blocks.clear();
    };
    for (const DumpLine &line : lines) {
        const QRegularExpressionMatch match = value.match(QString(line.text));
        bool isBlock = false;
        const int number = match.captured(1).toInt(&isBlock);
        if (isBlock ? blocks.contains(number) : section.match(QString(line.text)).hasMatch())
            endSection();
        const DumpLine data{line.number, match.captured(2).toLatin1()};
        if (isBlock)
            blocks.insert(number, data);
        else if (!match.hasMatch() && !blocks.isEmpty() && blocks.last().text.endsWith(','))
            blocks.last().text += line.text; // Wrapped by a mail program, with no backslash.
        else if (!match.hasMatch())
            ordered.append(line);
        else if (data.text.left(40).count("ff") >= 6)
            ordered.append(data);
    }
    endSection();
    return ordered;
}

// Several EDIDs on a line, as in JSON, get a line each.
QList<DumpLine> withOneEdidEach(const QList<DumpLine> &lines)
{
    static const QRegularExpression start(R"(["'<>](?=00ffffffffffff00))");
    QList<DumpLine> single;
    for (const DumpLine &line : lines) {
        for (const QString &part : QString(line.text).split(start, Qt::SkipEmptyParts))
            single.append({line.number, part.toLatin1()});
    }
    return single;
}

} // namespace

QList<DumpLine> dumpLines(QString text)
{
    QList<DumpLine> lines = withBase64Decoded(logicalLines(std::move(text)));
    for (DumpLine &line : lines) {
        line.text = line.text.toLower();
        unwrapRecord(line.text);
        unwrapBytes(line.text);
        dropComment(line.text);
    }
    return withOneEdidEach(withBlocksInOrder(lines));
}

} // namespace rackside::edid
