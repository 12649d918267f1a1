// A cabinet keeps a pattern for good, so each one that was flashed is remembered, over any number
// of connections, until it has acknowledged the end.
#include "core/mctrl/cabinets.h"

namespace rackside::mctrl {
namespace {

constexpr Milliseconds flashStep = 500ms;

} // namespace

// Two colours, so that it stands out whatever the others show.
Task<Result<>> Cabinets::locate(CabinetPlace place, Milliseconds duration, Claim claim)
{
    if (const Result<> usable = m_wall.checkScope(place.port); !usable)
        co_return usable;
    const Destination card = place.destination();
    if (const Result<Controller::Reading> there =
            co_await m_wall.read(reg::cardModel, Priority::User, card);
        !there)
        co_return there.error();

    stopLocating();
    bool goesOn = true;
    Pending<> pause = m_wall.flows().expect();
    m_stopFlash = [&goesOn, &pause] {
        goesOn = false;
        pause.finish(Done{});
    };
    ++m_flashes;
    if (!m_state.flashed.contains(place))
        m_state.flashed.append(place);
    m_state.located = place;
    Q_EMIT m_wall.stateChanged();

    Result<> shown = Done{};
    const Clock::time_point end = Clock::now() + duration;
    for (bool isWhite = true; shown && goesOn && claim.check() && Clock::now() < end;
         isWhite = !isWhite) {
        const Pattern colour = isWhite ? Pattern::White : Pattern::Blue;
        const auto left = std::chrono::ceil<Milliseconds>(end - Clock::now());
        pause = m_wall.flows().sleep(std::clamp(left, 0ms, flashStep));
        shown = co_await showOn(place, colour);
        if (shown)
            shown = co_await pause;
    }
    if (goesOn)
        stopLocating();
    const Result<> ended = co_await endFlashes();
    --m_flashes;
    if (!ended && m_state.flashed.contains(place))
        co_return m_wall.unconfirmed(ended.error());
    co_return shown.wentUnanswered() ? Result<>(m_wall.unconfirmed(shown.error())) : shown;
}

void Cabinets::stopLocating()
{
    if (const std::function<void()> stop = std::exchange(m_stopFlash, {}))
        stop();
    if (std::exchange(m_state.located, std::nullopt))
        Q_EMIT m_wall.stateChanged();
}

Task<Result<>> Cabinets::showOn(CabinetPlace place, Pattern pattern)
{
    return m_wall.write(reg::pattern, place.destination(),
                        QByteArray(1, static_cast<char>(pattern)), {});
}

void Cabinets::endFlashesWithoutWaiting()
{
    const QByteArray pattern(1, static_cast<char>(m_state.sentPattern));
    for (const CabinetPlace place : std::as_const(m_state.flashed))
        m_wall.writeWithoutWaiting(reg::pattern, place.destination(), pattern);
}

Task<Result<>> Cabinets::endFlashes()
{
    Result<> outcome = Done{};
    const QList<CabinetPlace> flashed = m_state.flashed;
    for (const CabinetPlace place : flashed) {
        if (m_state.located == place)
            continue;
        Result<> ended = co_await showOn(place, m_state.sentPattern);
        if (ended.wentUnanswered()
            && m_wall.isConnected()) // The wall's pattern may be another by now.
            ended = co_await showOn(place, m_state.sentPattern);
        if (m_wall.endsFlow(ended))
            co_return ended;
        // A cabinet that is gone must not hide one that is there and did not answer.
        if (!ended && (outcome || !ended.failedWith(ErrorCode::Refused)))
            outcome = ended;
        if (ended && m_state.located != place)
            m_state.flashed.removeAll(place);
    }
    co_return outcome;
}

Task<Result<>> Cabinets::awaitFlashes()
{
    for (;;) {
        Result<> done = Done{};
        if (m_flashes > 0) {
            done = co_await m_wall.flows().sleep(flashStep / 10);
        } else {
            done = co_await endFlashes();
            if (m_flashes == 0 && (done || done.failedWith(ErrorCode::Refused)))
                co_return Done{};
        }
        if (!done)
            co_return done;
    }
}

} // namespace rackside::mctrl
