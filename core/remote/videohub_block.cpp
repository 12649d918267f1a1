#include "core/remote/videohub_block.h"

#include "core/base/text.h"

namespace rackside::remote {

VideohubBlock VideohubBlock::numbered(const QString &header, const QMap<int, QString> &entries)
{
    VideohubBlock block{header};
    for (const auto &[port, text] : entries.asKeyValueRange())
        block.lines.append(QString::number(port) + ' ' + text);
    return block;
}

QByteArray VideohubBlock::encode() const
{
    QByteArray text = printable(header).toUtf8() + '\n';
    for (const QString &line : lines)
        text += printable(line).toUtf8() + '\n';
    return text + '\n';
}

std::optional<QMap<int, QString>> VideohubBlock::entries(int ports) const
{
    QMap<int, QString> found;
    for (const QString &line : lines) {
        const std::optional<int> port = parseInteger(line.section(' ', 0, 0), 0, ports - 1);
        if (!port)
            return std::nullopt;
        found.insert(*port, line.section(' ', 1));
    }
    return found;
}

std::optional<VideohubBlock> VideohubReader::feed(const QString &line)
{
    const QString text = line.simplified();
    if (text.isEmpty())
        return std::exchange(m_block, std::nullopt);
    if (!m_block)
        m_block = {text.toUpper()};
    else if (m_block->lines.size() < VideohubBlock::mostLines)
        m_block->lines.append(text);
    else
        m_block->header.clear();
    return std::nullopt;
}

} // namespace rackside::remote
