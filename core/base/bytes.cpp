#include "core/base/bytes.h"

#include <algorithm>

namespace rackside {

QByteArrayView ByteReader::bytes(qsizetype count)
{
    const qsizetype available = std::clamp<qsizetype>(count, 0, m_bytes.size());
    m_overran = m_overran || available != count;
    const QByteArrayView taken = m_bytes.first(available);
    m_bytes = m_bytes.sliced(available);
    return taken;
}

quint32 ByteReader::integer(int size)
{
    const QByteArrayView field = bytes(size);
    if (field.size() != size)
        return 0;
    quint32 value = 0;
    for (int i = 0; i < size; ++i)
        value = value << 8 | byteAt(field, m_order == ByteOrder::Big ? i : size - 1 - i);
    return value;
}

ByteWriter &ByteWriter::bytes(QByteArrayView bytes)
{
    m_bytes.append(bytes);
    return *this;
}

ByteWriter &ByteWriter::field(QByteArrayView bytes, qsizetype size)
{
    const qsizetype used = std::min(bytes.size(), size);
    m_bytes.append(bytes.first(used)).append(size - used, '\0');
    return *this;
}

ByteWriter &ByteWriter::integer(quint32 value, int size)
{
    for (int i = 0; i < size; ++i) {
        const int place = m_order == ByteOrder::Big ? size - 1 - i : i;
        m_bytes.append(static_cast<char>(value >> (8 * place)));
    }
    return *this;
}

quint32 byteSum(QByteArrayView bytes)
{
    quint32 sum = 0;
    for (const char byte : bytes)
        sum += static_cast<quint8>(byte);
    return sum;
}

QString spacedHex(QByteArrayView bytes)
{
    return QString::fromLatin1(bytes.toByteArray().toHex(' ').toUpper());
}

QString hexNumber(quint32 value, int digits)
{
    return "0x" + QString::number(value, 16).toUpper().rightJustified(digits, '0');
}

} // namespace rackside
