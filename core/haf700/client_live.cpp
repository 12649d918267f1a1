#include "core/haf700/client.h"

#include <QDateTime>

namespace rackside::haf700 {

using Showing = ScreenState::Showing;

void Client::setShowing(Showing showing)
{
    ++m_showTurn;
    m_state.showing = showing;
    m_frame.clear();
    m_frameIsDue = false;
    if (showing != Showing::Slots) {
        m_state.framesSent = m_state.framesDropped = 0;
        keepAlive();
    }
    Q_EMIT stateChanged();
}

Task<Result<>> Client::startLive()
{
    if (const Result<> idle = checkIdle(); !idle)
        co_return idle;
    const quint64 turn = ++m_showTurn;
    const Command enter = Command::liveMode(true);
    const Result<Reply> reply = co_await send(enter);
    if (turn != m_showTurn && reply)
        co_return FlowScope::cancelled();
    if (turn == m_showTurn)
        setShowing(reply ? Showing::Live : Showing::Slots);
    co_return reply.outcome();
}

Task<Result<>> Client::showSlots()
{
    if (const Result<> idle = checkIdle(); !idle)
        co_return idle;
    const bool wasElsewhere = m_state.showing != Showing::Slots;
    setShowing(Showing::Slots);
    // A unit that is already there may not answer.
    const Command leave = Command::liveMode(false);
    if (!wasElsewhere)
        co_return co_await sendLeniently(leave);
    const Result<Reply> reply = co_await send(leave);
    co_return reply.outcome();
}

void Client::showFrame(const QByteArray &jpeg)
{
    if (m_state.showing != Showing::Live || jpeg.isEmpty())
        return;
    m_frame = jpeg;
    if (std::exchange(m_frameIsDue, true))
        ++m_state.framesDropped;
    if (!m_pumping)
        pumpFrames();
}

Task<> Client::pumpFrames()
{
    m_pumping = true;
    const Clock::duration period =
        Clock::duration(1s) / m_state.capabilities.limits.framesPerSecond;
    for (Result<> done = Done{}; done && m_frameIsDue;) {
        const Clock::time_point due = m_frameSentAt + period;
        if (const Clock::duration early = due - Clock::now(); early >= 1ms) {
            done = co_await flows().sleep(std::chrono::floor<Milliseconds>(early));
            continue;
        }
        // Counted from when it was due, so that a late timer does not lower the rate.
        m_frameSentAt = Clock::now() - due < period ? due : Clock::now();
        m_frameIsDue = false;
        done = co_await writeBlocks(m_frame, BlockType::Jpeg, true);
        m_state.framesSent += done ? 1 : 0;
    }
    m_pumping = false;
}

// Without signs of life the unit returns to its slots after its timeout.
Task<> Client::keepAlive()
{
    const quint64 turn = m_showTurn;
    for (;;) {
        const int timeout = m_state.keepAliveSeconds.last().value_or(0);
        const Milliseconds interval = timeout > 0
                                          ? std::min(m_pacing.keepAliveInterval, timeout * 333ms)
                                          : m_pacing.keepAliveInterval;
        const Result<> rested = co_await flows().sleep(interval);
        if (!rested || turn != m_showTurn)
            co_return;
        // The commands alone do not hold a still, so it is sent again.
        if (!m_frameIsDue && Clock::now() - m_frameSentAt > interval / 2)
            showFrame(m_frame);
        // Neither is awaited, so a lost answer does not delay the next round. Both go as user
        // commands, so that a Stop cannot overtake them and be undone.
        sendLeniently(Command::keepAlive(QDateTime::currentMSecsSinceEpoch()));
        if (m_state.showing == Showing::Live)
            sendLeniently(Command::liveMode(true));
    }
}

} // namespace rackside::haf700
