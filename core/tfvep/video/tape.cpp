#include "core/tfvep/video/tape.h"

namespace rackside::tfvep {

void Tape::add(const QList<Piece> &pieces, qint64 lostFrames)
{
    const QMutexLocker lock(&m_mutex);
    m_lostFrames += lostFrames;
    for (const Piece &piece : pieces) {
        if (m_bytes + piece.bytes.size() <= capacity) {
            m_bytes += piece.bytes.size();
            m_pieces.append(piece);
        } else if (piece.sampleSize == 0) {
            ++m_lostFrames;
        }
    }
}

QList<Piece> Tape::take()
{
    const QMutexLocker lock(&m_mutex);
    m_bytes = 0;
    return std::exchange(m_pieces, {});
}

qint64 Tape::lostFrames() const
{
    const QMutexLocker lock(&m_mutex);
    return m_lostFrames;
}

} // namespace rackside::tfvep
