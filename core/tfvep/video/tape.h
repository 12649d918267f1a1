// Every frame and sound of a sender, on the way from the receiving thread to the disk.
#pragma once

#include "core/base/files.h"
#include "core/tfvep/video/matroska.h"

#include <QMutex>

namespace rackside::tfvep {

class Tape
{
public:
    // Over ten seconds of the fastest stream. What does not fit is lost.
    static constexpr qint64 capacity = 128 * mebibyte;

    void add(const QList<Piece> &pieces, qint64 lostFrames);
    QList<Piece> take();
    qint64 lostFrames() const;

private:
    mutable QMutex m_mutex;
    QList<Piece> m_pieces;
    qint64 m_bytes = 0;
    qint64 m_lostFrames = 0;
};

} // namespace rackside::tfvep
