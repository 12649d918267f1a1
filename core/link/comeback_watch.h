// Notices when a lost link has a new chance: the computer has woken, or a network adapter has got a
// cable or an address. It looks only while it is asked to, so it costs nothing while all is well.
#pragma once

#include "core/base/flow.h"

namespace rackside {

class ComebackWatch : public QObject
{
    Q_OBJECT

public:
    // The application's one, on the GUI thread.
    static ComebackWatch &instance();

    // Once a second, for at least this long.
    void lookFor(Milliseconds duration);

Q_SIGNALS:
    void chanceCame();

private:
    Task<> keepLooking();

    Clock::time_point m_until;
    bool m_looking = false;
    FlowScope m_flows;
};

} // namespace rackside
