// A video's frames between ffmpeg and the clock that shows them. A clip that fits is kept whole,
// so that it loops without being decoded again.
#pragma once

#include "core/base/files.h"

#include <QByteArrayList>

#include <optional>

namespace rackside::media {

class Reel
{
public:
    static constexpr qint64 mostKeptBytes = 64 * mebibyte;

    explicit Reel(qint64 mostKept = mostKeptBytes) : m_room(mostKept) {}

    // JPEGs, cut anywhere.
    void add(const QByteArray &bytes);
    // ffmpeg has reached the clip's end. Returns whether it gave any frame since the last time.
    bool endPass();

    // Whether it needs no more frames.
    bool loops() const { return m_loops; }
    qsizetype waiting() const { return m_waiting.size(); }
    std::optional<QByteArray> take();

private:
    qint64 m_room;
    QByteArray m_unread;
    QByteArrayList m_waiting;
    QByteArrayList m_kept;
    bool m_gaveFrame = false;
    bool m_loops = false;
};

} // namespace rackside::media
