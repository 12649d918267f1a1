// A value of a device, with how far it can be trusted. Only a reply confirms.
#pragma once

#include "core/base/result.h"

#include <optional>
#include <utility>

namespace rackside {

enum class Certainty {
    Unknown,   // The device has never said.
    Pending,   // A change is on its way.
    Confirmed, // The device said so, on the present connection.
    Failed,    // The last change was not confirmed, and the device has said nothing since.
    Stale,     // The device said so before the connection was lost.
};

template<typename T>
class Known
{
public:
    Certainty certainty() const { return m_changesInFlight > 0 ? Certainty::Pending : m_settled; }
    // What the device said last, however long ago.
    const std::optional<T> &last() const { return m_last; }
    // What the device said, if nothing has cast doubt on it since.
    std::optional<T> confirmed() const
    {
        return certainty() == Certainty::Confirmed ? m_last : std::nullopt;
    }
    // What the newest change asked for, while it is pending or after it failed.
    std::optional<T> wanted() const
    {
        const bool open = certainty() == Certainty::Pending || certainty() == Certainty::Failed;
        return open ? m_wanted : std::nullopt;
    }

    // Every begin() is paired with one finish(), fail() or settle().
    void begin(T wanted)
    {
        m_wanted = std::move(wanted);
        ++m_changesInFlight;
    }
    void finish() { --m_changesInFlight; }
    void fail()
    {
        finish();
        m_settled = Certainty::Failed;
    }

    // By a change's outcome. One that was called off may or may not have reached the device.
    void settle(const Result<> &outcome)
    {
        if (outcome || outcome.wasCalledOff())
            finish();
        else
            fail();
        if (!outcome)
            markStale();
    }

    // Records what the device said. Returns whether that is news.
    bool confirm(T value)
    {
        const bool news = m_settled != Certainty::Confirmed || !(m_last == value);
        m_last = std::move(value);
        m_settled = Certainty::Confirmed;
        return news;
    }
    void markStale()
    {
        if (m_settled == Certainty::Confirmed)
            m_settled = Certainty::Stale;
    }
    void forget()
    {
        m_last.reset();
        m_settled = Certainty::Unknown;
    }

private:
    std::optional<T> m_last;
    std::optional<T> m_wanted;
    Certainty m_settled = Certainty::Unknown;
    int m_changesInFlight = 0;
};

} // namespace rackside
