// The adapters for whatever looks at them on a timer. The system may take its time to list them, so
// the list is renewed in the background while it is in use.
#pragma once

#include "core/link/adapter.h"

namespace rackside {

class AdapterCache
{
public:
    // Asks the system, and waits for it.
    const QList<Adapter> &present();
    // A few seconds old at most. It waits only if nobody has asked for longer than that.
    const QList<Adapter> &recent();

private:
    Task<> renew();

    QList<Adapter> m_adapters;
    std::optional<Clock::time_point> m_listedAt;
    bool m_renewing = false;
    FlowScope m_flows;
};

} // namespace rackside
