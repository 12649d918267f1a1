// A cabinet keeps a pattern for good, so each one that was flashed is remembered, over any number
// of connections, until it has acknowledged the end.
#include "core/mctrl/client.h"

namespace rackside::mctrl {
namespace {

constexpr Milliseconds flashStep = 500ms;

} // namespace

Task<Result<>> Client::locate(CabinetPlace place, Milliseconds duration)
{
    if (const Result<> usable = checkScope(place.port); !usable)
        co_return usable;
    const Destination card = place.destination();
    if (const Result<Reading> there = co_await read(reg::cardModel, Priority::User, card); !there)
        co_return there.error();

    stopLocating();
    const quint64 turn = m_locateTurn;
    const Pending<> outcome = flows().expect();
    {
        const Errand::Entered outside(nullptr); // It must end even if its script does not wait.
        flash(place, duration, outcome);
    }
    const Result<> done = co_await outcome;
    if (turn == m_locateTurn)
        stopLocating();
    co_return done;
}

void Client::stopLocating()
{
    ++m_locateTurn;
    if (m_flashPause)
        m_flashPause->finish(Done{});
    if (std::exchange(m_state.located, std::nullopt))
        Q_EMIT stateChanged();
}

Task<Result<>> Client::showOn(CabinetPlace place, Pattern pattern, int attempts)
{
    return write(reg::pattern, place.destination(), QByteArray(1, static_cast<char>(pattern)),
                 {.frame = {}, .attempts = attempts});
}

// Two colours, so that it stands out whatever the others show.
Task<> Client::flash(CabinetPlace place, Milliseconds duration, Pending<> outcome)
{
    const quint64 turn = m_locateTurn;
    const Clock::time_point end = Clock::now() + duration;
    ++m_flashes;
    if (!m_flashed.contains(place))
        m_flashed.append(place);
    m_state.located = place;
    Q_EMIT stateChanged();

    Result<> shown = Done{};
    for (bool isWhite = true; shown && turn == m_locateTurn && Clock::now() < end;
         isWhite = !isWhite) {
        const Pattern colour = isWhite ? Pattern::White : Pattern::Blue;
        const auto left = std::chrono::ceil<Milliseconds>(end - Clock::now());
        const Pending<> pause = flows().sleep(std::clamp(left, 0ms, flashStep));
        m_flashPause = pause;
        shown = co_await showOn(place, colour, 1);
        if (shown)
            shown = co_await pause;
    }
    if (turn == m_locateTurn)
        stopLocating();
    const Result<> ended = co_await endFlashes();
    --m_flashes;
    if (!ended && m_flashed.contains(place))
        outcome.finish(unconfirmed(ended.error()));
    else
        outcome.finish(shown.wentUnanswered() ? Result<>(unconfirmed(shown.error())) : shown);
}

Task<Result<>> Client::endFlashes()
{
    Result<> outcome = Done{};
    const QList<CabinetPlace> flashed = m_flashed;
    for (const CabinetPlace place : flashed) {
        if (m_state.located == place)
            continue;
        const Result<> ended = co_await showOn(place, m_sentPattern, 2);
        if (endsFlow(ended))
            co_return ended;
        // A cabinet that is gone must not hide one that is there and did not answer.
        if (!ended && (outcome || !ended.failedWith(ErrorCode::Refused)))
            outcome = ended;
        if (ended && m_state.located != place)
            m_flashed.removeAll(place);
    }
    co_return outcome;
}

// Ends once no cabinet that can be reached shows a flash.
Task<Result<>> Client::awaitFlashes()
{
    for (;;) {
        Result<> done = Done{};
        if (m_flashes > 0) {
            done = co_await flows().sleep(writeInterval);
        } else {
            done = co_await endFlashes();
            if (m_flashes == 0 && (done || done.failedWith(ErrorCode::Refused)))
                co_return Done{};
        }
        if (!done)
            co_return done;
    }
}

// Disconnecting and quitting cannot wait for an answer, so the end is sent without one.
void Client::tearDown(const Error &reason)
{
    const bool isDeliberate = isConnected() && reason.code == ErrorCode::Cancelled;
    for (const CabinetPlace place : isDeliberate ? m_flashed : QList<CabinetPlace>()) {
        Frame frame = *writeRequest(reg::pattern, place.destination(),
                                    QByteArray(1, static_cast<char>(m_sentPattern)));
        frame.sequence = ++m_sequence;
        log(Direction::Sent, mctrl::describe(frame), encode(frame), false);
        link().write(encode(frame));
    }
    stopLocating();
    LinkedDevice::tearDown(reason);
}

} // namespace rackside::mctrl
