// Reading and writing wire fields with an explicit byte order and no out-of-bounds access.
#pragma once

#include <QByteArray>
#include <QByteArrayView>
#include <QString>

namespace rackside {

enum class ByteOrder { Big, Little };

// Reads fields one after another. Past the end it yields zeros, and overran() says so.
class ByteReader
{
public:
    ByteReader(QByteArrayView bytes, ByteOrder order) : m_bytes(bytes), m_order(order) {}

    quint8 u8() { return static_cast<quint8>(integer(1)); }
    quint16 u16() { return static_cast<quint16>(integer(2)); }
    quint32 u32() { return integer(4); }
    // At most `count` bytes.
    QByteArrayView bytes(qsizetype count);
    void skip(qsizetype count) { bytes(count); }

    qsizetype remaining() const { return m_bytes.size(); }
    bool overran() const { return m_overran; }

private:
    quint32 integer(int size);

    QByteArrayView m_bytes;
    ByteOrder m_order;
    bool m_overran = false;
};

class ByteWriter
{
public:
    explicit ByteWriter(ByteOrder order) : m_order(order) {}

    ByteWriter &u8(quint32 value) { return integer(value, 1); }
    ByteWriter &u16(quint32 value) { return integer(value, 2); }
    ByteWriter &u32(quint32 value) { return integer(value, 4); }
    ByteWriter &bytes(QByteArrayView bytes);
    // Exactly `size` bytes: cut, or filled up with zeros.
    ByteWriter &field(QByteArrayView bytes, qsizetype size);

    const QByteArray &written() const { return m_bytes; }

private:
    ByteWriter &integer(quint32 value, int size);

    QByteArray m_bytes;
    ByteOrder m_order;
};

// The byte at `index`, or 0 where there is none.
inline quint8 byteAt(QByteArrayView bytes, qsizetype index)
{
    return index >= 0 && index < bytes.size() ? static_cast<quint8>(bytes[index]) : 0;
}

quint32 byteSum(QByteArrayView bytes);

// "7B 7B 01"
QString spacedHex(QByteArrayView bytes);
// "0x1107", with at least `digits` digits.
QString hexNumber(quint32 value, int digits);

} // namespace rackside
