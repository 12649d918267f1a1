#include "core/media/reel.h"

#include <utility>

namespace rackside::media {

void Reel::add(const QByteArray &bytes)
{
    constexpr QByteArrayView endOfImage = "\xFF\xD9";
    m_unread += bytes;
    for (qsizetype end = 0; (end = m_unread.indexOf(endOfImage)) >= 0;) {
        m_waiting.append(m_unread.first(end + endOfImage.size()));
        m_unread.remove(0, m_waiting.last().size());
        m_gaveFrame = true;
        m_room -= m_waiting.last().size();
        if (m_room >= 0)
            m_kept.append(m_waiting.last());
        else
            m_kept.clear();
    }
}

bool Reel::endPass()
{
    m_loops = !m_kept.isEmpty();
    return std::exchange(m_gaveFrame, false);
}

std::optional<QByteArray> Reel::take()
{
    if (m_waiting.isEmpty() && m_loops)
        m_waiting = m_kept;
    return m_waiting.isEmpty() ? std::nullopt : std::optional(m_waiting.takeFirst());
}

} // namespace rackside::media
