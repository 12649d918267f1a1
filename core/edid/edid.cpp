#include "core/edid/edid.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/edid/cta_block.h"

namespace rackside::edid {

Result<Edid> Edid::parse(const QByteArray &bytes)
{
    if (!bytes.startsWith(header))
        return badInput(Tr::tr("This is no EDID: it does not start with an EDID's header."));
    if (bytes.size() < blockSize)
        return badInput(
            Tr::tr("The EDID is cut short: it has %1 bytes of at least 128.").arg(bytes.size()));
    if (bytes.size() > mostBlocks * blockSize)
        return badInput(Tr::tr("This is no EDID: it is longer than %1 blocks.").arg(mostBlocks));
    return Edid(bytes);
}

Edid Edid::assemble(QList<QByteArray> blocks)
{
    // An HDMI Forum override holds the count in its place, and byte 126 then stays 1.
    const bool overridden = blocks.size() > 1 && overriddenExtensionCount(blocks[1]);
    if (overridden)
        blocks[1][6] = char(blocks.size() - 1);
    blocks[0][extensionCountAt] = char(overridden ? 1 : blocks.size() - 1);
    return Edid(blocks.join()).withRepairedChecksums();
}

int Edid::declaredBlocks() const
{
    const int extensions = byteAt(m_bytes, extensionCountAt);
    if (extensions == 0)
        return 1;
    return 1 + overriddenExtensionCount(m_bytes.mid(blockSize, blockSize)).value_or(extensions);
}

QList<QByteArray> Edid::blocks() const
{
    QList<QByteArray> list;
    const qsizetype count = std::min<qsizetype>(declaredBlocks(), m_bytes.size() / blockSize);
    for (qsizetype index = 0; index < count; ++index) {
        const QByteArray block = m_bytes.mid(index * blockSize, blockSize);
        // A reader that cannot reach the next page of the memory starts over.
        if (index > 0 && block.startsWith(header))
            break;
        list.append(block);
    }
    return list;
}

QList<int> Edid::badChecksums() const
{
    QList<int> numbers;
    const QList<QByteArray> all = blocks();
    for (int number = 0; number < all.size(); ++number) {
        if (byteSum(all[number]) % 256 != 0)
            numbers.append(number);
    }
    return numbers;
}

Edid Edid::withRepairedChecksums() const
{
    QByteArray repaired = m_bytes;
    for (const int number : badChecksums()) {
        const quint32 sum = byteSum(m_bytes.mid(number * blockSize, blockSize - 1));
        repaired[(number + 1) * blockSize - 1] = char(256 - sum % 256);
    }
    return Edid(repaired);
}

QString Edid::hexText() const
{
    QString text;
    for (qsizetype offset = 0; offset < m_bytes.size(); offset += 16) {
        if (offset > 0 && offset % blockSize == 0)
            text += '\n';
        text += spacedHex(m_bytes.mid(offset, 16)) + '\n';
    }
    return text;
}

} // namespace rackside::edid
