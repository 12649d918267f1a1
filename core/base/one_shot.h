// A timer that calls its owner once for each start.
#pragma once

#include <QTimer>

namespace rackside {

class OneShot : public QTimer
{
public:
    template<typename Owner, typename Action>
    OneShot(Owner *owner, Action action)
    {
        setSingleShot(true);
        callOnTimeout(owner, action);
    }

    // Keeps a start that is under way, so that a burst of changes costs one call.
    void startIfIdle(std::chrono::milliseconds delay)
    {
        if (!isActive())
            start(delay);
    }
};

} // namespace rackside
