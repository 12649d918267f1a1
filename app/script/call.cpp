#include "app/script/call.h"

#include <QJsonArray>

namespace rackside::ctl {

Call Call::fromJson(const QJsonObject &json)
{
    Call call{.group = json["group"].toString(),
              .verb = json["verb"].toString(),
              .inputLine = json["input"].toString(),
              .errorsGoToTerminal = json["terminal"].toBool(),
              .folder = json["folder"].toString(),
              .process = json["process"].toInteger(),
              .startedAt = json["started"].toInteger()};
    const QJsonObject values = json["values"].toObject();
    for (const QString &name : values.keys())
        call.values.insert(name, values[name].toVariant().toStringList());
    return call;
}

QJsonObject Call::toJson() const
{
    QJsonObject given;
    for (const auto &[name, texts] : values.asKeyValueRange())
        given[name] = QJsonArray::fromStringList(texts);
    return {{"group", group},
            {"verb", verb},
            {"values", given},
            {"input", inputLine},
            {"terminal", errorsGoToTerminal},
            {"folder", folder},
            {"process", process},
            {"started", startedAt}};
}

QString Call::sitePath() const
{
    if (values.contains("--demo"))
        return {};
    return values.value(values.contains("--site") ? "--site" : "SITE").value(0);
}

} // namespace rackside::ctl
