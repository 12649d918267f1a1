// The blocks of Blackmagic's Videohub protocol. Ports count from 0.
#pragma once

#include <QMap>
#include <QStringList>

#include <optional>

namespace rackside::remote {

struct VideohubBlock
{
    static constexpr int mostLines = 256;

    static VideohubBlock numbered(const QString &header, const QMap<int, QString> &entries);

    // No text can add a line.
    QByteArray encode() const;
    // The rest of each line by its port, or nothing if one does not start with a port below
    // `ports`.
    std::optional<QMap<int, QString>> entries(int ports) const;

    QString header; // With its colon.
    QStringList lines{};
};

class VideohubReader
{
public:
    // Returns the block that this line has ended. One that is too long loses its header.
    std::optional<VideohubBlock> feed(const QString &line);
    bool isInsideBlock() const { return m_block.has_value(); }

private:
    std::optional<VideohubBlock> m_block;
};

} // namespace rackside::remote
