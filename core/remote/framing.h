// How messages are told apart on TCP.
#pragma once

#include <QByteArray>

#include <optional>

namespace rackside::remote {

enum class Framing {
    Lines,     // They end in CR, LF, both, or NUL.
    Slip,      // OSC 1.1
    SizeFirst, // OSC 1.0
};

// By the first bytes of a stream or a datagram: whether they are OSC, and not text.
bool looksLikeOsc(const QByteArray &start);
Framing framingOf(const QByteArray &start);
// A line brings its own end.
QByteArray framed(const QByteArray &message, Framing framing);

class MessageCutter
{
public:
    explicit MessageCutter(Framing framing) : m_framing(framing) {}

    Framing framing() const { return m_framing; }
    // Returns the message that this byte has ended. Only a line may be empty.
    std::optional<QByteArray> feed(char byte);
    // Of the unfinished message: as announced, or else so far.
    qint64 length() const { return m_size.value_or(m_message.size()); }

private:
    bool endsLine(char byte, char previous);
    bool endsSlip(char byte, char previous);
    bool endsSized(char byte);

    Framing m_framing;
    QByteArray m_message;
    std::optional<qint64> m_size;
    char m_previous = '\0';
};

} // namespace rackside::remote
