// Lets the first few tries of something go at once, and spaces further ones ever wider, so that
// what keeps failing or keeps coming back costs a few tries an hour.
#pragma once

#include "core/base/flow.h"

#include <QDateTime>

namespace rackside {

class BackOff
{
public:
    // If so, that counts as a try.
    bool allows(const QDateTime &now)
    {
        constexpr int freeTries = 3;
        const Milliseconds rested =
            m_last.isValid() ? Milliseconds(m_last.msecsTo(now)) : Milliseconds::max();
        if (rested < 0ms || rested > 1h)
            m_tries = 0;
        const int doublings = std::min(m_tries - freeTries, 10);
        if (doublings >= 0 && rested < std::min<Milliseconds>(5s * (1 << doublings), 15min))
            return false;
        m_last = now;
        ++m_tries;
        return true;
    }

private:
    QDateTime m_last;
    int m_tries = 0;
};

} // namespace rackside
