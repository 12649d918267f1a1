// An EDID as bytes. Nothing is corrected on the way in, so saving gives back what was opened.
#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QList>

namespace rackside::edid {

constexpr int blockSize = 128;
constexpr int mostBlocks = 256;
constexpr QByteArrayView header("\x00\xFF\xFF\xFF\xFF\xFF\xFF\x00", 8);

// Places in the base block.
constexpr int revisionAt = 19;
constexpr int establishedAt = 35;
constexpr int standardTimingsAt = 38;
constexpr int descriptorsAt = 54;
constexpr int extensionCountAt = 126;

enum ExtensionTag : quint8 { CtaExtension = 0x02, DisplayIdExtension = 0x70, BlockMap = 0xF0 };

class Edid
{
public:
    // Needs the header and a whole base block; any other fault is a warning of describe().
    static Result<Edid> parse(const QByteArray &bytes);
    // Fills in the count of extensions and every checksum.
    static Edid assemble(QList<QByteArray> blocks);

    // With whatever trails the declared blocks.
    const QByteArray &bytes() const { return m_bytes; }
    // Those that a source would read: declared, and present.
    QList<QByteArray> blocks() const;
    int declaredBlocks() const;
    // Block numbers, from 0.
    QList<int> badChecksums() const;
    Edid withRepairedChecksums() const;
    // Sixteen bytes a row, and an empty line between blocks.
    QString hexText() const;

    bool operator==(const Edid &) const = default;

private:
    explicit Edid(QByteArray bytes) : m_bytes(std::move(bytes)) {}

    QByteArray m_bytes;
};

} // namespace rackside::edid
