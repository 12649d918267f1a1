#include "app/script/command.h"

#include <QJsonDocument>

namespace rackside::ctl {

QList<Parameter> commonOptions()
{
    return {
        option("--device", "A serial port, HOST:PORT or HOST; with --site or --demo, a name"),
        option("--site", "Take devices, locks and ceilings from this site file"),
        option("--timeout", "Seconds to wait for each answer"),
        flag("--json", "Print one JSON object"),
        flag("--trace", "Print the traffic on standard error"),
        flag("--yes", "Agree to what cannot be undone"),
        flag("--demo", "Run against a simulated device"),
    };
}

const Verb *findVerb(const QList<Group> &groups, const Call &call)
{
    const auto group = std::ranges::find(groups, call.group, &Group::name);
    if (group == groups.end())
        return nullptr;
    const auto verb = std::ranges::find(group->verbs, call.verb, &Verb::name);
    if (verb == group->verbs.end())
        return nullptr;
    const QList<Parameter> known = commonOptions() + verb->parameters;
    const auto isKnown = [&known](const QString &name) {
        return std::ranges::count(known, name, &Parameter::name) > 0;
    };
    return std::ranges::all_of(call.values.keys(), isKnown) ? &*verb : nullptr;
}

Ending conclude(const Result<Output> &result, bool asJson)
{
    Output output = result ? *result : Output{{}, {}, result.error()};
    Ending ending;
    output.json["ok"] = !output.failure;
    if (output.failure) {
        output.json["error"] = output.failure->message.english();
        output.json["error_code"] = errorKey(output.failure->code);
        ending.errors = "racksidectl: " + output.failure->message.english() + '\n';
        ending.status = output.failure->code == ErrorCode::BadInput ? Ending::BadArguments
                                                                    : Ending::DeviceFailed;
    }
    if (asJson)
        ending.output = QJsonDocument(output.json).toJson(QJsonDocument::Compact) + '\n';
    else if (const QString text = output.text.english(); !text.isEmpty())
        ending.output = text.endsWith('\n') ? text : text + '\n';
    return ending;
}

QString tableText(const QList<Phrases> &table)
{
    QList<QStringList> rows;
    for (const Phrases &row : table)
        rows.append(worded(row, Voice::english()));
    QList<qsizetype> widths;
    for (const QStringList &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    QString text;
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column + 1 < row.size(); ++column)
            text += row[column].leftJustified(widths[column] + 2);
        text += row.last() + '\n';
    }
    return text;
}

} // namespace rackside::ctl
