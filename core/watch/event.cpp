#include "core/watch/event.h"

#include <QRegularExpression>

namespace rackside {
namespace {

QString csvCell(QString text)
{
    static const QRegularExpression needsGuard(R"(\A(\s*[=+\-@]|[\t\r]|\d[\d\s.,:/%eE+-]*\z))");
    if (needsGuard.match(text).hasMatch())
        text.prepend('\'');
    return '"' + text.replace('"', "\"\"") + '"';
}

} // namespace

// With a byte-order mark, or Excel reads it in the local code page.
QByteArray Event::csvHeading()
{
    return "\xEF\xBB\xBFtime,id,device,kind,origin,key,value,outcome,text\r\n";
}

QJsonObject Event::toJson() const
{
    return {{"time", time.toUTC().toString(Qt::ISODateWithMs)},
            {"id", deviceId},
            {"device", deviceName},
            {"kind", kind},
            {"origin", origin},
            {"key", key},
            {"value", value},
            {"outcome", outcome},
            {"text", text.english()}};
}

QByteArray Event::toCsv(const Voice &voice) const
{
    const QStringList cells{time.toUTC().toString(Qt::ISODateWithMs),
                            csvCell(deviceId),
                            csvCell(deviceName),
                            kind,
                            csvCell(origin),
                            csvCell(key),
                            value.isDouble() ? valueText() : csvCell(valueText()),
                            outcome,
                            csvCell(text.in(voice))};
    return cells.join(',').toUtf8() + "\r\n";
}

QString Event::valueText() const
{
    if (value.isBool())
        return value.toBool() ? "on" : "off";
    return value.toVariant().toString();
}

} // namespace rackside
