#include "app/verbs/command.h"

#include <QJsonDocument>

namespace rackside::ctl {

Ending conclude(const Result<Output> &result, bool asJson)
{
    Output output = result ? *result : Output{{}, {}, result.error()};
    Ending ending;
    output.json["ok"] = !output.failure;
    if (output.failure) {
        output.json["error"] = output.failure->message;
        output.json["error_code"] = errorKey(output.failure->code);
        ending.errors = "racksidectl: " + output.failure->message + '\n';
        ending.status = output.failure->code == ErrorCode::BadInput ? Ending::BadArguments
                                                                    : Ending::DeviceFailed;
    }
    if (asJson)
        ending.output = QJsonDocument(output.json).toJson(QJsonDocument::Compact) + '\n';
    else if (!output.text.isEmpty())
        ending.output = output.text.endsWith('\n') ? output.text : output.text + '\n';
    return ending;
}

QString tableText(const QList<QStringList> &rows)
{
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
