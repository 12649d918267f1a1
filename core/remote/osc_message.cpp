#include "core/remote/osc_message.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QRegularExpression>
#include <QtEndian>

#include <cmath>
#include <memory>

#include <lo/lo.h>

namespace rackside::remote {
namespace {

using LibraryMessage =
    std::unique_ptr<std::remove_pointer_t<lo_message>, decltype(&lo_message_free)>;

constexpr QByteArrayView bundleMark("#bundle\0", 8);

// liblo's arguments are aligned to four bytes only, so they are copied out.
template<typename Number>
QJsonValue oscNumber(const void *argument)
{
    const auto number = static_cast<double>(qFromUnaligned<Number>(argument));
    return std::isfinite(number) ? QJsonValue(number) : QJsonValue();
}

QJsonValue oscArgument(char type, const void *argument)
{
    switch (type) {
    case LO_INT32: return oscNumber<qint32>(argument);
    case LO_INT64: return oscNumber<qint64>(argument);
    case LO_FLOAT: return oscNumber<float>(argument);
    case LO_DOUBLE: return oscNumber<double>(argument);
    case LO_STRING:
    case LO_SYMBOL: return QString::fromUtf8(static_cast<const char *>(argument));
    case LO_TRUE: return true;
    case LO_FALSE: return false;
    default: return {};
    }
}

// liblo takes a bundle apart only in a server of its own, which would listen on every adapter.
bool decodeOscInto(QList<OscMessage> &messages, QByteArrayView packet, int depthLeft)
{
    if (packet.startsWith(bundleMark)) {
        ByteReader reader(packet, ByteOrder::Big);
        reader.skip(2 * bundleMark.size());
        while (reader.remaining() > 0) {
            const QByteArrayView element = reader.bytes(reader.u32());
            if (reader.overran() || depthLeft == 0
                || !decodeOscInto(messages, element, depthLeft - 1))
                return false;
        }
        return !reader.overran();
    }

    QByteArray bytes = packet.toByteArray();
    // Old senders leave out the list of types when there is no argument.
    if (!bytes.contains(','))
        bytes += QByteArray(",\0\0\0", 4);
    const LibraryMessage message(lo_message_deserialise(bytes.data(), bytes.size(), nullptr),
                                 lo_message_free);
    if (!message || messages.size() == OscMessage::mostInADatagram)
        return false;
    OscMessage decoded{QString::fromUtf8(bytes.constData())};
    const char *types = lo_message_get_types(message.get());
    lo_arg **arguments = lo_message_get_argv(message.get());
    for (int index = 0; index < lo_message_get_argc(message.get()); ++index)
        decoded.arguments.append(oscArgument(types[index], arguments[index]));
    messages.append(decoded);
    return true;
}

} // namespace

Result<QList<OscMessage>> OscMessage::decode(const QByteArray &datagram)
{
    constexpr int deepestBundle = 8;
    QList<OscMessage> messages;
    if (!decodeOscInto(messages, datagram, deepestBundle))
        return badInput(Tr::tr("That is not OSC, or more than %1 messages.").arg(mostInADatagram));
    return messages;
}

OscMessage OscMessage::fromLine(const QString &line)
{
    static const QRegularExpression word(R"re("([^"]*)"(?!\S)|(\S+))re");
    OscMessage message;
    for (const QRegularExpressionMatch &match : word.globalMatch(line)) {
        const QString text = match.captured(1) + match.captured(2);
        if (message.address.isEmpty())
            message.address = text;
        else
            message.arguments.append(text);
    }
    return message;
}

Result<QList<OscMessage>> OscMessage::fromText(const QByteArray &bytes)
{
    QList<OscMessage> messages;
    for (const QString &line : decodeText(QByteArray(bytes).replace('\0', '\n')).text.split('\n')) {
        OscMessage message = fromLine(line);
        if (message.address == "/rackside/scene" && message.arguments.size() > 1)
            message.arguments = {line.trimmed().sliced(message.address.size())};
        if (!message.address.isEmpty())
            messages.append(message);
        if (messages.size() > mostInADatagram)
            return badInput(Tr::tr("A datagram may have at most %1 lines.").arg(mostInADatagram));
    }
    return messages;
}

QByteArray OscMessage::encode() const
{
    const LibraryMessage message(lo_message_new(), lo_message_free);
    for (const QJsonValue argument : arguments) {
        if (argument.isString())
            lo_message_add_string(message.get(), argument.toString().toUtf8().constData());
        else if (hasFloats)
            lo_message_add_float(message.get(), static_cast<float>(argument.toDouble()));
        else
            lo_message_add_int32(message.get(), argument.toVariant().toInt());
    }
    const QByteArray path = address.toUtf8();
    QByteArray bytes(static_cast<qsizetype>(lo_message_length(message.get(), path.constData())),
                     '\0');
    lo_message_serialise(message.get(), path.constData(), bytes.data(), nullptr);
    return bytes;
}

QByteArray OscMessage::toLine() const
{
    QStringList words{address};
    for (const QJsonValue argument : arguments) {
        const double number = argument.toVariant().toDouble();
        // A fraction gets the digits that a float keeps.
        words.append(argument.isString()
                         ? argument.toString()
                         : QString::number(number, 'g', std::trunc(number) == number ? 16 : 6));
    }
    return printable(words.join(' ')).toUtf8() + '\n';
}

} // namespace rackside::remote
