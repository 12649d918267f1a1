// TFVEP control messages, to and from the datagrams on UDP port 48689.
#pragma once

#include "core/tfvep/opcodes.h"
#include "core/tfvep/video/av_packets.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace rackside::tfvep {

constexpr quint16 senderProduct = 0x6301;
constexpr quint16 receiverProduct = 0x6002;

// The flags in the top of the command type.
enum class Kind : quint16 {
    Command = 0,
    Accepted = 0x8000,
    Rejected = 0x4000,
    WaitAndRetry = 0x2000,
    Unsupported = 0x1000,
};

// A body read through its layout. Units send short bodies, so any field may be absent.
class Body
{
public:
    // All fields zero.
    explicit Body(Structure structure = Structure::None);
    Body(Structure structure, QByteArray raw) : m_structure(structure), m_raw(std::move(raw)) {}

    const QByteArray &raw() const { return m_raw; }
    bool has(QByteArrayView name) const;
    // 0 if absent.
    quint32 number(QByteArrayView name) const;
    // As much of the field as there is.
    QByteArray bytes(QByteArrayView name) const;
    QString text(QByteArrayView name) const;

    Body &set(QByteArrayView name, quint32 value);
    // Cut, or filled up with zeros.
    Body &setBytes(QByteArrayView name, QByteArrayView value);

    // "name=value" for each field that is present, with any password hidden.
    QString describe() const;

private:
    struct Place
    {
        qsizetype offset = 0;
        int size = 0;
    };

    Place placeOf(QByteArrayView name) const;
    QString valueText(const Field &field) const;

    Structure m_structure;
    QByteArray m_raw;
};

struct Message
{
    quint16 product = receiverProduct;
    quint16 randomCode = 0;
    quint16 sequence = 0; // Opaque: units count in either byte order.
    quint16 commandType = 0;
    Opcode opcode{};
    quint16 declaredLength = 0;
    Body body{};

    // With a body of zeros.
    static Message make(Opcode opcode, Kind kind = Kind::Command);
    // Echoes the request's sequence and ticks.
    static Message replyTo(const Message &request, Opcode opcode, Kind kind = Kind::Accepted);
    // Nothing for other programs' traffic on this port, and for the later dialect.
    static std::optional<Message> decode(QByteArrayView datagram);

    // Padded to 512 bytes, as units do.
    QByteArray encode() const;
    // The header and body with any password blanked, for logs.
    QByteArray masked() const;
    QString describe() const;

    Kind kind() const;
    bool is(Opcode other, Kind otherKind) const { return opcode == other && kind() == otherKind; }
    // Some units echo a sequence in the header, some only in the body.
    bool echoes(quint16 requestSequence) const;
    bool maySend() const;
};

// A successor keeps the signature but has a longer header, which this codec does not read.
bool isLaterDialect(QByteArrayView datagram);

} // namespace rackside::tfvep
