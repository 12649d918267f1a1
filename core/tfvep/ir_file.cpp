#include "core/tfvep/ir_file.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/tfvep/layout.h"

#include <QRegularExpression>

#include <algorithm>

namespace rackside::tfvep {
namespace ir {
namespace {

constexpr int longestDuration = 0xFFFF;

struct Line
{
    int number;
    QString text;
};

// The lines that hold the durations, and what the rest of the file says of them.
struct Listing
{
    QList<Line> lines{};
    std::optional<int> declaredCount{};
    std::optional<Line> columnTitles{};
    std::optional<Line> titleWithNumber{};
    std::optional<Line> loneColumnTitle{};
    bool isTable = true;
    bool isMode2 = false;
};

enum class Mark { None, Pulse, Space, Timeout };

struct Duration
{
    int line;
    int length;
    Mark mark;
};

Error atLine(int number, const Phrase &cause)
{
    return badInput(Tr::tr("Line %1: %2").arg(QString::number(number), cause));
}

Error notADuration(int line, const QString &word)
{
    return atLine(
        line,
        Tr::tr("\"%1\" is not a whole number from 1 to 65535.").arg(printable(word.left(40))));
}

Error secondCode(int line)
{
    return atLine(line, Tr::tr("a second code starts here. Keep one code in a file."));
}

Error unclearTitle(int line)
{
    return atLine(line, Tr::tr("this could be a title or durations. Start a title with #, or put "
                               "a colon before the durations."));
}

Error hole(int line)
{
    return atLine(line, Tr::tr("a duration is missing, so pulses and spaces would change places."));
}

Error globalCache(int line)
{
    return atLine(line, Tr::tr("this is a Global Caché code, which counts periods of its carrier. "
                               "Convert it to raw durations."));
}

// Without its "sendir", such a code has a carrier in Hz near its start, and then a count of
// repeats.
bool startsWithCarrier(const QList<Duration> &all)
{
    const QList<Duration> start = all.mid(0, 3);
    const auto isCarrierAndCount = [](const Duration &first, const Duration &second) {
        return first.mark == Mark::None && first.length >= 15'000 && second.length <= 50;
    };
    return std::ranges::adjacent_find(start, isCarrierAndCount) != start.end();
}

bool holdsList(const QString &text)
{
    static const QRegularExpression list(
        R"((?<![\w.:/-])[-+]?\d{3,}"?[\s,;|]+"?[-+]?\s?\d{3,}(?![\w.:/-])|[,;\t]"?[-+]?\d+"?$)");
    return text.contains(list);
}

// In lower case, and without comments, a log's stamps and lines that hold nothing. A spreadsheet's
// error, such as #REF!, is no comment.
QList<Line> linesOf(QByteArrayView content)
{
    static const QRegularExpression noise(
        R"(((?<!#)#(?!n/a|nv\b|[\w/]+[!?]|#++\s*[,;\t])|//).*|/\*.*?\*/|\x1B\[[\d;]*m|\x1A|^\s*(\[[^\]]*[a-z:][^\]]*\]\s*)+:?|^[\d:.]+ ->)");
    static const QRegularExpression substance(R"([\w{}])",
                                              QRegularExpression::UseUnicodePropertiesOption);
    QString text = decodeText(content).text.normalized(QString::NormalizationForm_KC).toLower();
    text.replace(QChar(0x2212), '-').replace(QChar(0x2013), '-');
    QList<Line> lines;
    int number = 0;
    for (QString line : text.split('\n')) {
        ++number;
        if (line.remove(noise).contains(substance))
            lines.append({number, line});
    }
    return lines;
}

Result<Listing> flipperSignal(const QList<Line> &lines)
{
    Listing listing{.isTable = false};
    bool hasSignal = false;
    for (const Line &line : lines) {
        const QString key = line.text.section(':', 0, 0).trimmed();
        const QString value = line.text.section(':', 1).trimmed();
        if (key == "type" && std::exchange(hasSignal, true))
            return secondCode(line.number);
        if (key == "type" && value != "raw") {
            return atLine(line.number, Tr::tr("this Flipper signal is decoded and holds no "
                                              "durations. Record it as a raw signal."));
        }
        if (key == "data")
            listing.lines.append({line.number, value});
        else if (!listing.lines.isEmpty() && !line.text.contains(':'))
            listing.lines.append(line);
        else if (holdsList(line.text))
            return unclearTitle(line.number);
    }
    return listing;
}

Result<Listing> cArray(const QList<Line> &lines)
{
    static const QRegularExpression count(R"(\[\s*(\d+)\s*\])");
    Listing listing{.isTable = false};
    bool isOpen = false;
    for (Line line : lines) {
        if (line.text.contains('{')) {
            if (!listing.lines.isEmpty() || line.text.count('{') > 1)
                return secondCode(line.number);
            isOpen = true;
            listing.declaredCount =
                parseInteger(count.match(line.text.section('{', 0, 0)).captured(1), 1, 0xFFFF);
            line.text = line.text.section('{', 1);
        }
        if (isOpen)
            listing.lines.append({line.number, line.text.section('}', 0, 0)});
        else if (holdsList(line.text))
            return secondCode(line.number);
        isOpen = isOpen && !line.text.contains('}');
    }
    if (isOpen)
        return atLine(lines.last().number, Tr::tr("the array breaks off before its }."));
    return listing;
}

Result<> readTitle(const Line &line, Listing &listing)
{
    static const QRegularExpression columns(R"(^\W*(pulse|mark|on)\b.*\b(space|gap|off)\b)");
    static const QRegularExpression swapped(R"(^\W*(space|gap|off)\b.*\b(pulse|mark|on)\b)");
    static const QRegularExpression lone(R"(^\W*(pulse|mark|space|gap)\W*([uμ]s\W*)?$)");
    static const QRegularExpression number(R"([\s:=][-+]?\d{3,5}\W*$)");
    if (holdsList(line.text))
        return unclearTitle(line.number);
    if (line.text.contains(swapped))
        return atLine(line.number, Tr::tr("put the pulse column first."));
    if (line.text.contains(columns))
        listing.columnTitles = line;
    if (line.text.contains(lone))
        listing.loneColumnTitle = line;
    listing.titleWithNumber = line.text.contains(number) ? std::optional(line) : std::nullopt;
    listing.isMode2 = listing.isMode2 || line.text.startsWith("using d");
    return Done{};
}

Result<Listing> plainListing(const QList<Line> &lines)
{
    static const QRegularExpression setting(
        R"(^\W*(carrier|freq\w*|duty\w*|sum|sep)\b[\s:=]*[\d.,;]*\s*(k?hz|%)?\W*$)");
    static const QRegularExpression data(
        R"(^\W*(?!\d+[-./]\d+[-./]\d)((pulse|space|timeout)\W+)?\d)");
    static const QRegularExpression labelled(
        R"(^(?>.*?[^\W\d]).*[:=](?=[\s\["]*[-+]?\s?\d+"?(?:\s*[,;]|\s+[-+]?\s?\d))(.*)$)",
        QRegularExpression::UseUnicodePropertiesOption);

    Listing listing;
    for (const Line &line : lines) {
        if (line.text.contains(setting))
            continue;
        const QRegularExpressionMatch label = labelled.match(line.text);
        if (label.hasMatch() && !listing.lines.isEmpty())
            return secondCode(line.number);
        if (label.hasMatch()) {
            listing = {.lines = {{line.number, label.captured(1)}}, .isTable = false};
        } else if (!listing.lines.isEmpty() || line.text.contains(data)) {
            listing.lines.append(line);
        } else if (const Result<> read = readTitle(line, listing); !read) {
            return read.error();
        }
    }
    return listing;
}

Result<Listing> findListing(const QList<Line> &lines)
{
    static const QRegularExpression sendIr(R"(\bsendir\W+\d+:\d)");
    for (const Line &line : lines) {
        if (line.text.contains(sendIr))
            return globalCache(line.number);
    }
    const auto has = [&lines](const char *pattern) {
        const QRegularExpression wanted(pattern);
        return std::ranges::any_of(lines,
                                   [&](const Line &line) { return line.text.contains(wanted); });
    };
    if (has(R"(^\s*type:\s*(raw|parsed)\s*$)"))
        return flipperSignal(lines);
    return has(R"((^|=|\])\s*\{\s*([-+\d]|$))") ? cArray(lines) : plainListing(lines);
}

Result<QList<Duration>> durationsIn(const Line &line)
{
    static const QRegularExpression thousands(R"(^\s*"?[-+]?\d{1,2},\d{3}"?\s*$)");
    static const QRegularExpression looseSign(R"(((?:^|,)\s*[-+])\s+(?=\d))");
    static const QRegularExpression wordBehind(R"((\d+)-(pulse|space|timeout))");
    static const QRegularExpression separators(R"([\s,;}|`"\[\]]+)",
                                               QRegularExpression::UseUnicodePropertiesOption);
    // A leading zero is Pronto hex or the tail of "9,000"; neither may pass as a duration.
    static const QRegularExpression number(R"(^([-+]?)([1-9]\d{0,8})(?:\.0|u|[uμ]s)?$)");
    static const QHash<QString, Mark> marks{{"pulse", Mark::Pulse},
                                            {"+", Mark::Pulse},
                                            {"space", Mark::Space},
                                            {"-", Mark::Space},
                                            {"timeout", Mark::Timeout}};
    if (line.text.contains(thousands)) {
        return atLine(
            line.number,
            Tr::tr("%1 could be one number or two. Take out the comma.").arg(line.text.trimmed()));
    }
    QString text = line.text;
    text.replace(looseSign, "\\1").replace(wordBehind, "\\2 \\1");
    QList<Duration> durations;
    Mark mark = Mark::None;
    for (const QString &word : text.split(separators, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = number.match(word);
        if (match.hasMatch()) {
            durations.append(
                {line.number, match.captured(2).toInt(), marks.value(match.captured(1), mark)});
            mark = Mark::None;
        } else if (mark == Mark::None && word.size() > 1 && marks.contains(word)) {
            mark = marks.value(word);
        } else {
            return notADuration(line.number, word);
        }
    }
    if (mark != Mark::None)
        return hole(line.number);
    return durations;
}

// A line as a spreadsheet sees it.
struct Cells
{
    explicit Cells(const QString &text, bool tabsCount)
    {
        static const QRegularExpression delimiter("[,;]");
        static const QRegularExpression content(R"(\w)");
        const bool byTabs = !text.contains(delimiter);
        const QStringList cells =
            byTabs ? (tabsCount ? text : text.trimmed()).split('\t') : text.split(delimiter);
        count = cells.size();
        for (qsizetype index = 0; index < count; ++index) {
            if (!cells[index].contains(content))
                continue;
            first = filled++ == 0 ? index : first;
            hasGap = index + 1 != first + filled;
        }
    }

    qsizetype count = 0;
    qsizetype first = 0;
    qsizetype filled = 0;
    bool hasGap = false;
};

// Where nothing marks a duration, only its place says what it is.
Result<> checkPlaces(const Listing &listing, const QList<QList<Duration>> &rows)
{
    const bool hasTitles = listing.columnTitles.has_value();
    const Cells model(listing.columnTitles.value_or(listing.lines.last()).text, hasTitles);
    const Cells top(listing.lines.first().text, hasTitles);
    const qsizetype widest = std::max(std::ranges::max(rows, {}, &QList<Duration>::size).size(),
                                      hasTitles ? model.filled : 0);
    for (qsizetype index = 0; index < rows.size(); ++index) {
        const Cells cells(listing.lines[index].text, hasTitles);
        const bool isShort = index + 1 < rows.size() && rows[index].size() < widest;
        const bool isInColumns = widest == 2 || (cells.count > 1 && cells.count == top.count);
        const bool isIndented = cells.first != (hasTitles || rows.size() > 1 ? model.first : 0);
        if (cells.hasGap || (listing.isTable && (isIndented || (isShort && isInColumns))))
            return hole(listing.lines[index].number);
    }
    if (listing.loneColumnTitle && widest == 1) {
        return atLine(listing.loneColumnTitle->number,
                      Tr::tr("this looks like one column of two. If pulses and spaces take turns "
                             "in it, take out its title."));
    }
    const auto counts = [&rows](int row) { return rows[row].value(0).length == row + 1; };
    if (rows.size() > 1 && widest > 1 && counts(0) && counts(1))
        return atLine(listing.lines.first().number, Tr::tr("take out the column of row numbers."));
    return Done{};
}

Result<QList<Duration>> readDurations(Listing listing)
{
    QList<QList<Duration>> rows;
    QList<Duration> all;
    for (const Line &line : std::as_const(listing.lines)) {
        const Result<QList<Duration>> row = durationsIn(line);
        if (!row)
            return row.error();
        rows.append(*row);
        all += *row;
    }
    if (all.isEmpty())
        return all;
    if (startsWithCarrier(all))
        return globalCache(all.first().line);
    if (listing.declaredCount && *listing.declaredCount != all.size()) {
        return atLine(all.first().line, Tr::tr("the array declares %1 durations and holds %2.")
                                            .arg(*listing.declaredCount)
                                            .arg(all.size()));
    }
    // mode2's columns come after the wait for the first pulse, which has a line of its own.
    if (listing.isMode2 && rows.first().size() == 1 && rows.value(1).size() > 1)
        all.first().mark = Mark::Space;
    // A code starts and ends with a pulse, so the title's number may be the one that is missing.
    const Mark opening = all.first().mark;
    if (listing.titleWithNumber
        && (opening == Mark::None ? all.size() % 2 == 0
                                  : all.first().length <= longestDuration && opening == Mark::Space
                                        && rows.first().size() > 1))
        return unclearTitle(listing.titleWithNumber->number);

    const auto isMarked = [](const Duration &one) { return one.mark != Mark::None; };
    const Result<> placed =
        std::ranges::any_of(all, isMarked) ? Done{} : checkPlaces(listing, rows);
    if (!placed)
        return placed.error();
    return all;
}

// Without the silence that a capture has before and after its code.
Result<QList<quint16>> codeIn(QList<Duration> all)
{
    const auto isSilence = [](const Duration &one) { return one.mark >= Mark::Space; };
    while (!all.isEmpty() && isSilence(all.first()))
        all.removeFirst();
    while (!all.isEmpty() && isSilence(all.last())
           && (all.last().mark == Mark::Timeout || all.last().length > longestDuration))
        all.removeLast();
    const bool marksSpaces = std::ranges::count(all, Mark::Space, &Duration::mark) > 0;

    QList<quint16> code;
    for (qsizetype index = 0; index < all.size(); ++index) {
        const Duration &one = all[index];
        // Between two frames, the space that follows a timeout tells the whole pause.
        if (one.mark == Mark::Timeout && all.value(index + 1).mark == Mark::Space)
            continue;
        const bool isKnown = marksSpaces || one.mark != Mark::None;
        if (isKnown && isSilence(one) != (code.size() % 2 == 1))
            return hole(one.line);
        if (one.length > longestDuration)
            return notADuration(one.line, QString::number(one.length));
        code.append(static_cast<quint16>(one.length));
    }
    return code;
}

} // namespace
} // namespace ir

Result<IrPulses> IrPulses::parse(QByteArrayView content)
{
    const Result<ir::Listing> listing = ir::findListing(ir::linesOf(content));
    if (!listing)
        return listing.error();
    const Result<QList<ir::Duration>> durations = ir::readDurations(*listing);
    if (!durations)
        return durations.error();
    const Result<QList<quint16>> code = ir::codeIn(*durations);
    if (!code)
        return code.error();
    if (code->isEmpty() || code->size() > maxIrPulses) {
        return badInput(Tr::tr("An IR file holds 1 to %1 durations, and this one has %2.")
                            .arg(maxIrPulses)
                            .arg(code->size()));
    }
    return IrPulses{*code};
}

Result<IrPulses> IrPulses::load(const QString &path)
{
    const Result<QByteArray> content = readFile(path, maxFileSize);
    if (!content)
        return content.error();
    Result<IrPulses> pulses = parse(*content);
    if (!pulses)
        return badInput(Phrase("%1: %2").arg(printable(path), pulses.error().message));
    return pulses;
}

} // namespace rackside::tfvep
