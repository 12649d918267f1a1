#include "tests/core/edid/judge.h"

#include "core/edid/display_id.h"
#include "core/edid/mode_tables.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QDir>
#include <QRegularExpression>

namespace rackside::test {
namespace {

QList<edid::NamedEdid> awkwardEdids()
{
    const edid::Description uhd = edid::describe(edid::standardEdids().last().edid);
    const auto television = [&uhd](const QString &name, const auto &change) {
        edid::Features cta = *uhd.cta;
        change(cta);
        return edid::NamedEdid{name, edid::compose({name, *uhd.preferred, uhd.modes(), cta})};
    };
    const auto withHdr = [](const QByteArray &dolby) {
        return [dolby](edid::Features &cta) {
            cta.transfers = edid::Features::Sdr | edid::Features::Hdr10 | edid::Features::Hlg;
            cta.luminances = hex("705020");
            cta.dynamicHdr = {{edid::DataBlock::VendorVideo, hex("46D000" + dolby)},
                              {edid::DataBlock::VendorVideo, hex("8B8490 01")}};
        };
    };
    const edid::Mode wide{480'000, {5760, 48, 32, 80, true}, {1200, 3, 10, 22, false}};
    return {
        television("Slow link", [](edid::Features &cta) { cta.forum.reset(); }),
        television("No HDMI", [](edid::Features &cta) { cta.hdmi = {}, cta.forum = {}; }),
        television("Dolby A", withHdr("48 03 76 82 5E 6D 95")),
        television("Dolby B", withHdr("48 03 9A 82 5E 6D 95")),
        {"Wide DVI", edid::compose({"Wide DVI", *edid::vicMode(16), {wide, *edid::dmtMode(4)}})},
        {"Wide HDMI", edid::Edid::assemble(edid::standardEdids().last().edid.blocks()
                                           << edid::displayIdBlock({wide, *edid::dmtMode(0x4C)}))},
    };
}

} // namespace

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

const QList<edid::NamedEdid> &samples()
{
    static const QList<edid::NamedEdid> edids = edid::standardEdids() + awkwardEdids() + corpus();
    return edids;
}

edid::NamedEdid sample(const QString &startOfName)
{
    return *std::ranges::find_if(samples(), [&](const edid::NamedEdid &entry) {
        return entry.name.startsWith(startOfName);
    });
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

double Verdict::preferredClockMhz() const
{
    return all(R"(DTD +1:.* ([\d.]+) MHz)").value(0).toDouble();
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
    return mode.text().english().section(' ', 0, 0) + ' '
           + QString::number(qRound(mode.refreshHz() + 0.001));
}

QByteArray listed(const QString &name, const QSet<QString> &items)
{
    return (name + ": " + items.values().join(" | ")).toUtf8();
}

} // namespace rackside::test
