// Notices that this program has stood still, as when it is stopped or the computer sleeps. What
// piled up meanwhile arrives at once afterwards, and does not say how old it is.
#pragma once

#include "core/base/flow.h"

#include <QTimer>

namespace rackside {

class StallWatch
{
public:
    explicit StallWatch(Milliseconds longest) : m_longest(longest)
    {
        m_timer.callOnTimeout([this] { isCatchingUp(); });
        m_timer.start(longest / 4);
    }

    // Whether a stall of more than `longest` has only just ended.
    bool isCatchingUp()
    {
        // The steady clock may stand still while the computer sleeps.
        const auto now = std::chrono::system_clock::now();
        if (now - std::exchange(m_lookedAt, now) > m_longest)
            m_caughtUpAt = Clock::now() + 500ms;
        return Clock::now() < m_caughtUpAt;
    }

private:
    Milliseconds m_longest;
    std::chrono::system_clock::time_point m_lookedAt = std::chrono::system_clock::now();
    Clock::time_point m_caughtUpAt;
    QTimer m_timer;
};

} // namespace rackside
