// What all simulators share: an outbox that injects faults, and the quirks that are switched on.
#pragma once

#include "core/sim/outbox.h"
#include "core/sim/quirks.h"

#include <set>

namespace rackside::sim {

class Simulator : public QObject
{
    Q_OBJECT

public:
    Outbox &outbox() { return m_outbox; }

    // Those of other kinds of device do nothing.
    virtual void addQuirk(Quirk quirk) { m_quirks.insert(quirk); }
    void clearQuirks() { m_quirks.clear(); }
    bool has(Quirk quirk) const { return m_quirks.contains(quirk); }
    // Runs the delays of quirks this many times faster, for a client whose times are as short.
    void setHaste(int factor) { m_haste = factor; }

protected:
    Milliseconds hastened(Milliseconds delay) const { return delay / m_haste; }

private:
    Outbox m_outbox;
    std::set<Quirk> m_quirks;
    int m_haste = 1;
};

} // namespace rackside::sim
