#include "tests/core/edid/judge.h"

#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QDir>
#include <QRegularExpression>

namespace rackside::test {

const QList<edid::NamedEdid> &corpus()
{
    static const QList<edid::NamedEdid> edids = [] {
        QList<edid::NamedEdid> list;
        for (const QFileInfo &file : QDir(sharedPath("edid/corpus")).entryInfoList({"*.bin"}))
            list.append({file.fileName(), *edid::Edid::parse(fileContent(file.filePath()))});
        return list;
    }();
    return edids;
}

edid::Edid corpusEdid(const QString &startOfName)
{
    return std::ranges::find_if(
               corpus(),
               [&](const edid::NamedEdid &entry) { return entry.name.startsWith(startOfName); })
        ->edid;
}

edid::Edid vendorEdid()
{
    return *edid::Edid::parse(fileContent(sharedPath("edid/vtrix-example.bin")));
}

QStringList Verdict::all(const QString &pattern) const
{
    static QHash<QString, QRegularExpression> compiled;
    if (!compiled.contains(pattern))
        compiled[pattern] = QRegularExpression(pattern, QRegularExpression::MultilineOption);
    QStringList found;
    for (auto matches = compiled[pattern].globalMatch(report); matches.hasNext();)
        found.append(matches.next().captured(1));
    return found;
}

Verdict Verdict::under(const QString &heading) const
{
    return {all("^  " + heading + ".*\n((?:    .*\n)*)").join(""), {}};
}

QSet<QString> Verdict::modes() const
{
    QSet<QString> keys;
    // Some EDIDs of the corpus end in a timing that FF bytes have overwritten. edid-decode prints a
    // mode with borders of 255 pixels; we take it for no mode.
    for (const QString &line : all(R"( (\d+x\d+i? +[\d.]+) Hz +\d+:\d+(?!.*\n.*Hborder 255))")) {
        const QStringList parts = line.split(' ', Qt::SkipEmptyParts);
        keys.insert(parts[0] + ' ' + QString::number(qRound(parts[1].toDouble() + 0.001)));
    }
    return keys;
}

int Verdict::maxTmdsMhz() const
{
    int highest = 0;
    for (const QString &rate : all(R"(Maximum TMDS (?:clock|Character Rate): (\d+))"))
        highest = std::max(highest, rate.toInt());
    return highest;
}

Verdict judge(const edid::Edid &edid)
{
    static QHash<QByteArray, Verdict> known;
    static const QRegularExpression number(R"(0x[0-9a-f]+|[\d.]+|\binf\b)");
    const QByteArray bytes = edid.blocks().join();
    if (known.contains(bytes))
        return known[bytes];

    const QString output =
        QString::fromLatin1(runProgram("edid-decode", {"-s", "-c"}, bytes).output);
    if (!output.contains("EDID conformity:"))
        qFatal("edid-decode gave no verdict.");
    Verdict verdict{output.section("\nedid-decode SHA", 0, 0), {}};
    for (QString line : output.section("\nFailures:\n", 1).split('\n')) {
        if (line.startsWith("  "))
            verdict.failures.insert(line.remove(number).trimmed());
    }
    known[bytes] = verdict;
    return verdict;
}

QString modeKey(const edid::Mode &mode)
{
    return mode.text().section(' ', 0, 0) + ' ' + QString::number(qRound(mode.refreshHz() + 0.001));
}

QByteArray listed(const QString &name, const QSet<QString> &items)
{
    return (name + ": " + items.values().join(" | ")).toUtf8();
}

} // namespace rackside::test
