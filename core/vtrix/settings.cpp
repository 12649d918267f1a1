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

std::optional<Names> parseNames(const QJsonValue &list)
{
    Names names;
    for (int index = 0; index < mostPorts; ++index)
        names[index] = tidyName(SettingsReader::textOf(list[index]).value_or(""));
    return list.isArray() ? std::optional(names) : std::nullopt;
}

// [1, 8], 8, "8" or "1, 8".
std::optional<std::set<Output>> parseOutputs(const QJsonValue &value)
{
    static const QRegularExpression separator(R"([,;\s]+)");
    std::set<Output> outputs;
    for (const QJsonValue each : value.isArray() ? value.toArray() : QJsonArray{value}) {
        for (const QString &word : SettingsReader::textOf(each).value_or("").split(separator)) {
            const std::optional<int> number = parseInteger(word, 1, Output::count);
            if (!number)
                return std::nullopt;
            outputs.insert(*Output::fromNumber(*number));
        }
    }
    return outputs;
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
    SettingsReader reader(json);
    const auto names = [&reader](const QString &key) {
        return reader.read(key, Tr::tr("a list of names in brackets"), parseNames)
            .value_or(Names());
    };
    Settings settings{names("inputs"), names("outputs"), names("presets")};
    reader.beware("locked");
    settings.lockedOutputs =
        reader.read("locked", Tr::tr("a list of output numbers, such as [1, 8]"), parseOutputs)
            .value_or(settings.lockedOutputs);
    settings.size = reader.integer("size", 1, mostPorts);
    settings.takeMode = reader.flag("take").value_or(false);
    settings.flaws = reader.flaws();
    if (constexpr auto all = Output::all(); settings.flaws.contains("locked"))
        settings.lockedOutputs = {all.begin(), all.end()};
    return settings;
}

QJsonObject Settings::changesFrom(const Settings &before) const
{
    QJsonObject changes = toJson();
    for (const QString &key : changes.keys()) {
        if (changes.value(key) == before.toJson().value(key))
            changes.remove(key);
    }
    return changes;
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
