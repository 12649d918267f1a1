#include "core/link/stray_bytes.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace rackside {
namespace {

constexpr qsizetype strayBytesKept = 48;
constexpr qsizetype strayBytesInHex = 12;

// "Interpret as command", then will, won't, do or don't, then an option.
bool startsLikeTelnet(const QByteArray &bytes)
{
    return bytes.size() >= 3 && byteAt(bytes, 0) == 0xFF && byteAt(bytes, 1) >= 0xFB
           && byteAt(bytes, 1) <= 0xFE && byteAt(bytes, 2) < 0x32;
}

bool readsAsText(const QByteArray &bytes)
{
    const auto letters = std::ranges::count_if(bytes, [](char byte) {
        return (byte >= ' ' && byte <= '~') || byte == '\r' || byte == '\n';
    });
    return bytes.trimmed().size() >= 2 && letters * 10 >= bytes.size() * 8;
}

} // namespace

void StrayBytes::add(const QByteArray &bytes)
{
    m_bytes += bytes.left(strayBytesKept - m_bytes.size());
    m_isTelnet |= startsLikeTelnet(m_bytes);
}

Phrase StrayBytes::explanation() const
{
    if (m_isTelnet) {
        return Tr::tr("The other end speaks telnet, which changes the bytes of commands and "
                      "answers. Set the network adapter to raw TCP, or use its raw port.");
    }
    if (readsAsText(m_bytes)) {
        return Tr::tr("It answers in text, which Rackside does not understand: \"%1\". Check "
                      "that this is the right device and port, and which protocol it is set to.")
            .arg(printable(QString::fromLatin1(m_bytes)).simplified());
    }
    return Tr::tr("It answers with bytes that Rackside does not understand: %1. Check that this "
                  "is the right device and port, and its baud rate.")
        .arg(spacedHex(m_bytes.left(strayBytesInHex)));
}

} // namespace rackside
