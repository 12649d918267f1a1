#include "core/tfvep/message.h"

#include "core/base/bytes.h"
#include "core/base/text.h"

#include <QHostAddress>
#include <QtEndian>

namespace rackside::tfvep {
namespace {

constexpr QByteArrayView signature = "TF6z";
constexpr qsizetype headerSize = 16;
constexpr qsizetype paddedSize = 512;
constexpr qsizetype mostBytesDescribed = 64;

qsizetype sizeOf(Structure structure)
{
    qsizetype size = 0;
    for (const Field &field : layoutOf(structure))
        size += field.size;
    return size;
}

Structure structureOf(const Message &message)
{
    const OpcodeInfo *info = findOpcode(message.opcode);
    if (!info)
        return Structure::None;
    if (message.opcode == Opcode::DetectingResult
        && message.declaredLength == sizeOf(Structure::DetectingResultAck))
        return Structure::DetectingResultAck;
    if (message.kind() == Kind::Command)
        return info->command;
    const bool isLogin = message.opcode == Opcode::Connecting || message.opcode == Opcode::Password;
    return isLogin && message.kind() != Kind::Accepted ? Structure::Reply : info->reply;
}

// Dialects differ in where the password sits, so such a body is hidden whole.
bool mayHoldPassword(const Message &message)
{
    if (message.opcode == Opcode::Password)
        return message.kind() == Kind::Command;
    return message.opcode == Opcode::ChangePassword || message.opcode == Opcode::DetectingPassword;
}

const char *wordFor(Kind kind)
{
    switch (kind) {
    case Kind::Command: break;
    case Kind::Accepted: return " reply";
    case Kind::Rejected: return " rejected";
    case Kind::WaitAndRetry: return " wait and retry";
    case Kind::Unsupported: return " unsupported";
    }
    return "";
}

} // namespace

Body::Body(Structure structure) : m_structure(structure), m_raw(sizeOf(structure), '\0') {}

Body::Place Body::placeOf(QByteArrayView name) const
{
    qsizetype offset = 0;
    for (const Field &field : layoutOf(m_structure)) {
        if (field.name == name)
            return {offset, field.size};
        offset += field.size;
    }
    return {};
}

bool Body::has(QByteArrayView name) const
{
    const Place place = placeOf(name);
    return place.size > 0 && place.offset + place.size <= m_raw.size();
}

quint32 Body::number(QByteArrayView name) const
{
    quint32 value = 0;
    for (const char byte : has(name) ? bytes(name) : QByteArray())
        value = value << 8 | static_cast<quint8>(byte);
    return value;
}

QByteArray Body::bytes(QByteArrayView name) const
{
    const Place place = placeOf(name);
    return m_raw.mid(place.offset, place.size);
}

QString Body::text(QByteArrayView name) const
{
    return printable(QString::fromUtf8(bytes(name).split('\0').first()));
}

Body &Body::set(QByteArrayView name, quint32 value)
{
    return setBytes(name,
                    ByteWriter(ByteOrder::Big).u32(value).written().right(placeOf(name).size));
}

Body &Body::setBytes(QByteArrayView name, QByteArrayView value)
{
    Q_ASSERT_X(has(name), "Body", "no such field");
    const Place place = placeOf(name);
    m_raw.replace(place.offset, place.size,
                  ByteWriter(ByteOrder::Big).field(value, place.size).written());
    return *this;
}

QString Body::valueText(const Field &field) const
{
    switch (field.type) {
    case Field::Type::Number: return QString::number(number(field.name));
    case Field::Type::Code: return hexNumber(number(field.name), 2 * field.size);
    case Field::Type::Address: return QHostAddress(number(field.name)).toString();
    case Field::Type::Text: return '"' + text(field.name) + '"';
    case Field::Type::Secret: return "********";
    case Field::Type::Bytes: break;
    }
    const QByteArray value = bytes(field.name);
    if (value.count('\0') == value.size())
        return "0";
    return QString::fromLatin1(value.left(mostBytesDescribed).toHex().toUpper())
           + (value.size() > mostBytesDescribed ? "..." : "");
}

QString Body::describe() const
{
    QStringList parts;
    for (const Field &field : layoutOf(m_structure)) {
        if (field.type == Field::Type::Bytes ? !bytes(field.name).isEmpty() : has(field.name))
            parts.append(QString::fromLatin1(field.name) + '=' + valueText(field));
    }
    return parts.join(' ');
}

Message Message::make(Opcode opcode, Kind kind)
{
    Message message;
    message.opcode = opcode;
    message.commandType = commandSetOf(opcode) | static_cast<quint16>(kind);
    message.body = Body(structureOf(message));
    message.declaredLength = static_cast<quint16>(message.body.raw().size());
    return message;
}

Message Message::replyTo(const Message &request, Opcode opcode, Kind kind)
{
    Message reply = make(opcode, kind);
    reply.sequence = request.sequence;
    if (reply.body.has("reply_sequence_id"))
        reply.body.set("reply_sequence_id", request.sequence);
    if (reply.body.has("reply_ticks"))
        reply.body.set("reply_ticks", request.body.number("my_ticks"));
    return reply;
}

std::optional<Message> Message::decode(QByteArrayView datagram)
{
    if (datagram.size() < headerSize || !datagram.startsWith(signature) || isLaterDialect(datagram))
        return std::nullopt;
    ByteReader reader(datagram.sliced(signature.size()), ByteOrder::Big);
    Message message{reader.u16(), reader.u16(),         reader.u16(),
                    reader.u16(), Opcode{reader.u16()}, reader.u16()};
    message.body = Body(structureOf(message), reader.bytes(message.declaredLength).toByteArray());
    return message;
}

QByteArray Message::encode() const
{
    ByteWriter writer(ByteOrder::Big);
    writer.bytes(signature).u16(product).u16(randomCode).u16(sequence).u16(commandType);
    writer.u16(static_cast<quint16>(opcode)).u16(declaredLength).bytes(body.raw());
    return writer.written().leftJustified(paddedSize, '\0');
}

QByteArray Message::masked() const
{
    const qsizetype size = body.raw().size();
    return encode().left(headerSize)
           + (mayHoldPassword(*this) ? QByteArray(size, '*') : body.raw());
}

QString Message::describe() const
{
    const OpcodeInfo *info = findOpcode(opcode);
    const QString name = info ? info->name : "Opcode " + hexNumber(static_cast<quint16>(opcode), 4);
    const bool unknownLayout =
        mayHoldPassword(*this) && declaredLength != sizeOf(structureOf(*this));
    const QString fields = unknownLayout ? QString() : body.describe();
    return name + wordFor(kind()) + (fields.isEmpty() ? "" : ": ") + fields;
}

Kind Message::kind() const
{
    for (const Kind flag : {Kind::Unsupported, Kind::WaitAndRetry, Kind::Rejected}) {
        if (commandType & static_cast<quint16>(flag))
            return flag;
    }
    // The vendor prints the password request with a reply flag, so only its length tells.
    const bool isPasswordRequest =
        opcode == Opcode::Password && declaredLength == sizeOf(Structure::PasswordRequest);
    const bool flagged = commandType & static_cast<quint16>(Kind::Accepted);
    return flagged && !isPasswordRequest ? Kind::Accepted : Kind::Command;
}

bool Message::echoes(quint16 requestSequence) const
{
    const auto matches = [requestSequence](quint32 value) {
        return value == requestSequence || value == qbswap(requestSequence);
    };
    return matches(sequence)
           || (body.has("reply_sequence_id") && matches(body.number("reply_sequence_id")));
}

bool Message::maySend() const
{
    const OpcodeInfo *info = findOpcode(opcode);
    return info && info->use == Use::Sendable;
}

bool isLaterDialect(QByteArrayView datagram)
{
    const quint8 version = byteAt(datagram, 6);
    const quint8 codec = byteAt(datagram, 7);
    return datagram.startsWith(signature) && (version == 0x10 || version == 0x20)
           && (codec == 0x80 || codec == 0x40) && byteAt(datagram, 8) == codec;
}

} // namespace rackside::tfvep
