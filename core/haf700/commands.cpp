#include "core/haf700/commands.h"

#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace rackside::haf700 {

std::optional<Rotation> rotationFromDegrees(int degrees)
{
    if (degrees < 0 || degrees > 270 || degrees % 90 != 0)
        return std::nullopt;
    return static_cast<Rotation>(degrees);
}

QByteArray Place::type() const
{
    constexpr std::array types{"suspend", "logo", "media", "media", "firmware"};
    return types.at(static_cast<std::size_t>(kind));
}

QString Place::fileName(media::Format format) const
{
    const QString suffix = format == media::Format::Mp4 ? ".mp4" : ".jpg";
    switch (kind) {
    case Kind::Slot: return "suspend_" + QString::number(slot.index()) + suffix;
    case Kind::BootVideo: return "logo_0.mp4";
    case Kind::Background: return "background" + suffix;
    case Kind::Overlay: return "overlay.osd";
    case Kind::Firmware: return "update.zip";
    }
    return {};
}

Phrase Place::name() const
{
    switch (kind) {
    case Kind::Slot: return Tr::tr("Slot %1").arg(slot.number());
    case Kind::BootVideo: return Tr::tr("Boot video");
    case Kind::Background: return Tr::tr("Background");
    case Kind::Overlay: return Tr::tr("Overlay");
    case Kind::Firmware: return Tr::tr("Firmware");
    }
    return {};
}

QByteArray Command::text(std::optional<quint32> sequence, std::optional<qint64> date) const
{
    QByteArray lines = method + ' ' + name + " 1\r\n";
    if (!sequence)
        return lines;
    const QByteArray json =
        body.isEmpty() ? QByteArray() : QJsonDocument(body).toJson(QJsonDocument::Compact);
    lines += "SeqNumber=" + QByteArray::number(*sequence) + "\r\n";
    if (date)
        lines += "Date=" + QByteArray::number(*date) + "\r\n";
    return lines + "ContentType=json\r\nContentLength=" + QByteArray::number(json.size())
           + "\r\n\r\n" + json;
}

Command Command::rotate(Rotation rotation)
{
    return {"rotate", {{"degree", static_cast<int>(rotation)}}};
}
Command Command::keepAlive(qint64 epochMs)
{
    return {"timestamp", {{"timestamp", epochMs}}, "STATE"};
}

Command Command::announce(const QByteArray &type, const QString &fileName, qsizetype size)
{
    return {
        "transport",
        {{"type", QString::fromLatin1(type)}, {"fileName", fileName}, {"fileSize", qint64(size)}}};
}

Command Command::commit(const QString &fileName)
{
    // The vendor's program sends this number in the digest's place, and the unit checks nothing.
    return {"transported", {{"fileName", fileName}, {"md5", 1111111}}};
}

Command Command::deleteFile(const QString &fileName)
{
    return {"delMedia", {{"type", "suspend"}, {"fileName", fileName}}};
}

Result<QString> checkSerialNumber(const QString &text)
{
    static const QRegularExpression form(R"(^[A-Za-z0-9-]{1,32}\z)");
    if (form.match(text.trimmed()).hasMatch())
        return text.trimmed();
    return badInput(Tr::tr("A serial number is 1 to 32 letters, digits and dashes."));
}

Result<QString> checkColour(const QString &text)
{
    static const QRegularExpression form(R"(^(?:0[xX])?([0-9A-Fa-f]{4})\z)");
    if (const QRegularExpressionMatch match = form.match(text.trimmed()); match.hasMatch())
        return QString("0x" + match.captured(1).toUpper());
    static const QRegularExpression freeText(R"(^[ -~]{0,32}\z)");
    if (freeText.match(text.trimmed()).hasMatch())
        return text.trimmed();
    return badInput(Tr::tr("A SKU colour is up to 32 plain characters, such as 0x1234."));
}

std::optional<Parameters> Parameters::fromJson(const QJsonObject &json)
{
    const auto number = [](const QJsonValue &value) {
        return value.isDouble() ? std::optional(value.toInt()) : std::nullopt;
    };
    const auto flag = [](const QJsonValue &value) {
        const bool isOn = value.toBool() || value.toInt() != 0;
        return value.isBool() || value.isDouble() ? std::optional(isOn) : std::nullopt;
    };
    Parameters parameters{
        number(json["brightness"]),   rotationFromDegrees(json["degree"].toInt(-1)),
        flag(json["osdState"]),       number(json["keepAliveTimeout"]),
        flag(json["displayInSleep"]), {}};
    const QJsonArray flags = json["suspendMediaActive"].toArray();
    for (const qsizetype count : {qsizetype(json["maxSuspendMediaCount"].toInt()), flags.size()}) {
        if (count > 0 && count < parameters.slotCount)
            parameters.slotCount = static_cast<int>(count);
    }
    if (!flags.isEmpty()) {
        parameters.filled.emplace();
        for (int index = 0; index < parameters.slotCount; ++index)
            (*parameters.filled)[index] = flag(flags[index]) == true;
    }
    return parameters == Parameters{} ? std::nullopt : std::optional(parameters);
}

} // namespace rackside::haf700
