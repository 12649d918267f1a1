#include "core/remote/framing.h"

#include <QtEndian>

#include <utility>

namespace rackside::remote {
namespace {

// RFC 1055
constexpr char slipEnd = '\xC0';
constexpr char slipEscape = '\xDB';
constexpr char slipEscapedEnd = '\xDC';
constexpr char slipEscapedEscape = '\xDD';

} // namespace

bool looksLikeOsc(const QByteArray &start)
{
    return start.startsWith("#bundle") || start.contains(QByteArrayView("\0,", 2));
}

// SLIP may leave out the mark before a packet.
Framing framingOf(const QByteArray &start)
{
    if (start.startsWith('\0'))
        return Framing::SizeFirst;
    return start.startsWith(slipEnd) || looksLikeOsc(start) ? Framing::Slip : Framing::Lines;
}

QByteArray framed(const QByteArray &message, Framing framing)
{
    if (framing == Framing::Lines)
        return message;
    if (framing == Framing::SizeFirst) {
        QByteArray size(sizeof(quint32), '\0');
        qToBigEndian(static_cast<quint32>(message.size()), size.data());
        return size + message;
    }
    QByteArray packet(1, slipEnd);
    for (const char byte : message) {
        if (byte == slipEnd || byte == slipEscape)
            packet.append(slipEscape).append(byte == slipEnd ? slipEscapedEnd : slipEscapedEscape);
        else
            packet.append(byte);
    }
    return packet + slipEnd;
}

std::optional<QByteArray> MessageCutter::feed(char byte)
{
    const char previous = std::exchange(m_previous, byte);
    const bool ends = m_framing == Framing::Lines  ? endsLine(byte, previous)
                      : m_framing == Framing::Slip ? endsSlip(byte, previous)
                                                   : endsSized(byte);
    return ends ? std::optional(std::exchange(m_message, {})) : std::nullopt;
}

bool MessageCutter::endsLine(char byte, char previous)
{
    if (byte == '\0')
        return !m_message.isEmpty();
    if (byte == '\r' || byte == '\n')
        return byte == '\r' || previous != '\r';
    m_message += byte;
    return false;
}

bool MessageCutter::endsSlip(char byte, char previous)
{
    if (byte == slipEnd)
        return !m_message.isEmpty();
    if (previous == slipEscape)
        m_message += byte == slipEscapedEnd ? slipEnd : slipEscape;
    else if (byte != slipEscape)
        m_message += byte;
    return false;
}

bool MessageCutter::endsSized(char byte)
{
    m_message += byte;
    if (!m_size && m_message.size() == sizeof(quint32))
        m_size = qFromBigEndian<quint32>(std::exchange(m_message, {}).constData());
    if (m_size != m_message.size())
        return false;
    m_size.reset();
    return !m_message.isEmpty();
}

} // namespace rackside::remote
