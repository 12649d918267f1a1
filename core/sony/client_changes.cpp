// The part of the client that changes a display, and waits until it is ready for that.
#include "core/base/tr.h"
#include "core/sony/client.h"

namespace rackside::sony {
namespace {

// After a change of power some models answer wrongly or not at all: for ten seconds, by one manual.
constexpr int controlGapsToSettle = 40;

// What a display does while it is not ready.
bool mayPass(const Result<> &result)
{
    return result.failedWith(ErrorCode::Refused) || result.wentUnanswered();
}

} // namespace

Task<Result<>> Client::setPower(bool on, Claim claim)
{
    const Result<> done = co_await change(&m_power, Function::Power, on, claim);
    const bool maySleepOn = !dialect() || dialect()->takes(Function::AllowWaking);
    if (!on || !mayPass(done) || !maySleepOn || m_power.last() != false)
        co_return done;
    co_return Error{
        done.error().code,
        done.error().message + " "
            + Tr::tr("A BRAVIA wakes only once that has been allowed. Switch it on with its "
                     "remote control, then choose Allow waking.")};
}

Task<Result<>> Client::setInput(Input input, Claim claim)
{
    return change(&m_input, Function::Input, input, std::move(claim));
}

Task<Result<>> Client::setMuted(bool muted, Claim claim)
{
    return change(&m_muted, Function::AudioMute, muted, std::move(claim));
}

Task<Result<>> Client::setVolume(int volume, Claim claim)
{
    if (volume < 0 || volume > fullVolume)
        co_return error(ErrorCode::BadInput, Tr::tr("The volume goes from 0 to 100."));
    co_return co_await change(&m_volume, Function::Volume, volume, claim);
}

Task<Result<>> Client::setPictureMuted(bool muted, Claim claim)
{
    return change(&m_pictureMuted, Function::PictureMute, muted, std::move(claim));
}

Task<Result<>> Client::allowWaking(Claim claim)
{
    if (!isConnected())
        co_return notConnected();
    const Goal goal{{Function::AllowWaking, 1}, claim};
    co_return co_await pursue(goal);
}

Task<bool> Client::hasPower(bool on)
{
    return isSoNow(&m_power, Function::Power, on);
}

Task<bool> Client::shows(Input input)
{
    return isSoNow(&m_input, Function::Input, input);
}

// While an older change takes effect, the display may still tell what was before it.
template<typename T>
Task<bool> Client::isSoNow(Known<T> *known, Function function, T value)
{
    if (known->confirmed() != value)
        co_return false;
    const Result<> asked = co_await read(function, Priority::User);
    co_return asked && known->confirmed() == value;
}

template<typename T>
Task<Result<>> Client::change(Known<T> *known, Function function, T value, Claim claim)
{
    if (!isConnected())
        co_return notConnected();
    known->begin(value);
    Q_EMIT stateChanged();
    const Command command{function, quint8(value)};
    const Goal goal{command, claim, [known](quint8 sent) { return known->last() == T(sent); }};
    const Result<> done = co_await pursue(goal);
    if (done && !spoken().tells(function))
        known->confirm(value);
    known->settle(done);
    Q_EMIT stateChanged();
    co_return done;
}

Task<Result<>> Client::pursue(Goal goal)
{
    for (;;) {
        co_await tryOnce(&goal);
        if (const Result<> wanted = goal.claim.check(); !wanted)
            co_return wanted;
        if (goal.outcome || !mayPass(goal.outcome) || !isConnected())
            break;
        if (const bool waits = co_await isWorthWaiting(goal.command); !waits)
            break;
        if (const Result<> rested = co_await flows().sleep(m_controlGap); !rested)
            co_return rested;
    }
    if (!goal.outcome && goal.wasAccepted && !goal.wasRead)
        co_return unconfirmed(goal.outcome.error());
    co_return goal.outcome;
}

Task<> Client::tryOnce(Goal *goal)
{
    const Function function = goal->command.function;
    if (const Result<> fits = co_await fitToDialect(&goal->command); !fits) {
        goal->outcome = fits;
        co_return;
    }
    // A change of power that was accepted only needs time.
    if (!goal->wasAccepted || function != Function::Power) {
        const Result<QByteArray> answer =
            co_await exchange(goal->command, Priority::User, goal->claim);
        goal->outcome = answer.outcome();
        goal->wasAccepted = bool(answer);
        if (answer && function == Function::Power)
            startSettling(goal->command.value != 0);
    }
    const bool mayHaveWorked =
        goal->wasAccepted || (goal->outcome.wentUnanswered() && isConnected());
    if (!mayHaveWorked || !goal->claim.check())
        co_return;
    if (!spoken().tells(function)) {
        if (!goal->wasAccepted)
            goal->outcome = unconfirmed(goal->outcome.error());
        co_return;
    }
    Result<> seen = co_await read(function, Priority::User);
    goal->wasRead = bool(seen);
    if (seen && !goal->isReached(*goal->command.value)) {
        seen = error(ErrorCode::Refused,
                     Tr::tr("It accepted the new %1 but has not taken it on. Try again.")
                         .arg(functionName(function)));
    }
    if (seen && !goal->wasAccepted && function == Function::Power)
        startSettling(goal->command.value != 0);
    if (goal->wasAccepted || seen)
        goal->outcome = seen;
}

void Client::startSettling(bool isWarming)
{
    m_settlesAt = Clock::now() + controlGapsToSettle * m_controlGap;
    m_isWarming = isWarming;
    m_pollsWithoutDialect = 0;
    m_silences.clear();
}

// After a control has failed: whether the display is only not ready yet.
Task<bool> Client::isWorthWaiting(Command command)
{
    if (command.function == Function::Power)
        co_return isSettling();
    const std::optional<Fittings> &fitted = m_fittings.last();
    if (command.function == Function::Input && fitted && *command.value != quint8(Input::Hdmi)
        && !fitted->selectable.contains(Input(*command.value)))
        co_return false;
    if (m_settlesAt != Clock::time_point() || m_power.last() != true)
        co_return m_isWarming &&isSettling();
    // Another program may just have switched it on. Then it does not tell its input either.
    bool isWarming = !m_dialect.confirmed();
    if (!isWarming)
        isWarming = mayPass(co_await read(Function::Input, Priority::User));
    if (isWarming)
        startSettling(true);
    co_return isSettling();
}

} // namespace rackside::sony
