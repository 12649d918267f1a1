#include "core/vtrix/settings.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace rackside::vtrix {
namespace {

using Names = std::array<QString, mostPorts>;

QString tidyName(const QString &name)
{
    return printable(name).simplified().left(Settings::longestName);
}

Names readNames(const QJsonValue &list)
{
    Names names;
    for (int index = 0; index < mostPorts; ++index)
        names[index] = tidyName(list[index].toString());
    return names;
}

QJsonArray writeNames(const Names &names)
{
    return QJsonArray::fromStringList({names.begin(), names.end()});
}

Phrase nameOr(const QString &name, const Phrase &numbered, int number)
{
    return name.isEmpty() ? numbered.arg(number) : Phrase(name);
}

Phrase withName(const Phrase &numbered, int number, const QString &name)
{
    return name.isEmpty() ? numbered.arg(number)
                          : Phrase("%1 (%2)").arg(numbered.arg(number), name);
}

// Spreadsheets quote a cell that holds a line break, a tab or a quote.
QList<QStringList> readCells(const QString &text)
{
    static const QRegularExpression cell(R"re(\G(?:"((?:[^"]|"")*+)"|([^\t\n]*+))(\t|\n|\z))re");
    QList<QStringList> rows(1);
    for (auto matches = cell.globalMatch(text); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        rows.last().append(tidyName(match.captured(1).replace("\"\"", "\"") + match.captured(2)));
        if (match.capturedView(3).isEmpty())
            break;
        if (match.capturedView(3) == u"\n")
            rows.append(QStringList());
    }
    return rows;
}

} // namespace

Settings Settings::fromJson(const QJsonObject &json)
{
    Settings settings{readNames(json["inputs"]), readNames(json["outputs"]),
                      readNames(json["presets"])};
    const QJsonArray locked = json["locked"].toArray();
    for (const QJsonValue number : locked) {
        if (const std::optional<Output> output = Output::fromNumber(number.toInt()))
            settings.lockedOutputs.insert(*output);
    }
    if (const int size = json["size"].toInt(); size >= 1 && size <= mostPorts)
        settings.size = size;
    settings.takeMode = json["take"].toBool();
    return settings;
}

QJsonObject Settings::toJson() const
{
    QJsonArray locked;
    for (const Output output : lockedOutputs)
        locked.append(output.number());
    return {{"inputs", writeNames(inputNames)},
            {"outputs", writeNames(outputNames)},
            {"presets", writeNames(presetNames)},
            {"locked", locked},
            {"size", size ? QJsonValue(*size) : QJsonValue()},
            {"take", takeMode}};
}

Phrase Settings::name(Input input) const
{
    return nameOr(inputNames[input.index()], Tr::tr("Input %1"), input.number());
}

Phrase Settings::name(Output output) const
{
    return nameOr(outputNames[output.index()], Tr::tr("Output %1"), output.number());
}

Phrase Settings::name(Preset preset) const
{
    return nameOr(presetNames[preset.index()], Tr::tr("Preset %1"), preset.number());
}

Phrase Settings::mention(Input input) const
{
    return withName(Tr::tr("input %1"), input.number(), inputNames[input.index()]);
}

Phrase Settings::mention(Output output) const
{
    return withName(Tr::tr("output %1"), output.number(), outputNames[output.index()]);
}

QStringList pastedNames(const QString &text)
{
    constexpr int longestPaste = 64 * 1024;
    QString cells = decodeText(text.left(longestPaste).toUtf8()).text;
    while (cells.endsWith('\n'))
        cells.chop(1);
    if (cells.isEmpty())
        return {};
    const QList<QStringList> rows = readCells(cells);
    if (rows.size() == 1)
        return rows.first();
    // A column of port numbers is often copied along with the names.
    QStringList names;
    for (const QStringList &row : rows)
        names.append(row.value(row.size() > 1 && parseInteger(row.first(), 0, 999) ? 1 : 0));
    return names;
}

} // namespace rackside::vtrix
