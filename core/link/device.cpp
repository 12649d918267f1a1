#include "core/link/device.h"

#include "core/base/tr.h"
#include "core/link/comeback_watch.h"

#include <algorithm>

namespace rackside {

using ConnectionState = ConnectionStatus::State;

Device::Device(QString name, const Timing &timing) : m_name(std::move(name)), m_timing(timing)
{
    m_retryTimer.setSingleShot(true);
    connect(&m_retryTimer, &QTimer::timeout, this, [this] { attempt(); });
    // The back-off starts again, also behind a try that is under way.
    connect(&ComebackWatch::instance(), &ComebackWatch::chanceCame, this, [this] {
        m_failuresInARow = 0;
        if (m_retryTimer.isActive())
            m_retryTimer.start(0ms);
    });
}

Device::~Device()
{
    Q_ASSERT_X(m_shutDown, "Device", "the subclass's destructor must call shutDown()");
}

void Device::setName(const QString &name)
{
    if (std::exchange(m_name, name) != name)
        Q_EMIT statusChanged();
}

void Device::setPatience(Milliseconds limit)
{
    m_timing.connectTimeout = m_timing.replyTimeout = limit;
    m_timing.silencesUntilDead = 1;
}

Error Device::error(ErrorCode code, const Phrase &sentence) const
{
    return {code, Phrase("%1: %2").arg(m_name, sentence)};
}

Error Device::unconfirmed(const Error &cause) const
{
    if (Result<>(cause).wasCalledOff() || cause.code == ErrorCode::Unconfirmed)
        return cause;
    return error(ErrorCode::Unconfirmed,
                 Tr::tr("Sent, but cannot be confirmed. %1").arg(sentenceOf(cause)));
}

Phrase Device::sentenceOf(const Error &error) const
{
    return error.message.mapped([prefix = m_name + ": "](const QString &text) {
        return text.startsWith(prefix) ? text.sliced(prefix.size()) : text;
    });
}

Task<Result<>> Device::connectDevice()
{
    if (isConnected())
        co_return Done{};
    const Pending<> outcome = m_connectFlows.expect();
    m_connectOutcomes.append(outcome);
    if (m_status.state != ConnectionState::Connecting && !m_shutDown)
        attempt();
    co_return co_await outcome;
}

void Device::disconnectDevice()
{
    endSession(error(ErrorCode::Cancelled, Tr::tr("Disconnected.")));
    m_failuresInARow = 0;
    setStatus({});
}

void Device::giveWay(const Error &reason)
{
    endSession(error(ErrorCode::Cancelled, Tr::tr("Disconnected.")));
    setStatus({ConnectionState::Disconnected, reason});
}

bool Device::hasGivenWay() const
{
    return m_status.state == ConnectionState::Disconnected && m_status.error
           && m_status.error->code == ErrorCode::Busy;
}

Task<> Device::attempt()
{
    m_retryTimer.stop();
    const quint64 session = ++m_session;
    setStatus({ConnectionState::Connecting, m_status.error});
    const Result<> established = co_await establish();
    if (session != m_session)
        co_return;
    if (!established) {
        drop(established.error());
        co_return;
    }
    m_connectedAt = Clock::now();
    for (const Pending<> &outcome : std::exchange(m_connectOutcomes, {}))
        outcome.finish(Done{});
    setStatus({ConnectionState::Connected});
    if (session == m_session)
        onConnected();
}

bool Device::isWorthRetrying(const Error &reason) const
{
    return reason.code != ErrorCode::BadInput && reason.code != ErrorCode::Cancelled;
}

Milliseconds Device::retryDelay() const
{
    const int doublings = std::min(m_failuresInARow - 1, 10);
    return std::min(m_timing.firstRetry * (1 << doublings), m_timing.longestRetry);
}

void Device::drop(const Error &reason)
{
    // A connection that fails again at once has not earned a fresh start of the back-off.
    if (isConnected() && Clock::now() - m_connectedAt > m_timing.longestRetry)
        m_failuresInARow = 0;
    ++m_failuresInARow;
    endSession(reason);

    if (!m_reconnects || !isWorthRetrying(reason)) {
        setStatus({ConnectionState::Disconnected, reason});
        return;
    }
    const Milliseconds delay = retryDelay();
    m_retryTimer.start(delay);
    ComebackWatch::instance().lookFor(delay + m_timing.connectTimeout + m_timing.longestRetry);
    setStatus({ConnectionState::WaitingToRetry, reason, Clock::now() + delay});
}

void Device::endSession(const Error &reason)
{
    ++m_session;
    m_retryTimer.stop();
    tearDown(reason);
    m_flows.abortAll(reason);
    for (const Pending<> &outcome : std::exchange(m_connectOutcomes, {}))
        outcome.finish(reason);
}

void Device::shutDown()
{
    if (std::exchange(m_shutDown, true))
        return;
    blockSignals(true);
    disconnectDevice();
    m_flows.close();
    m_connectFlows.close();
}

void Device::setStatus(ConnectionStatus status)
{
    m_status = std::move(status);
    Q_EMIT statusChanged();
}

void Device::log(Direction direction, const Phrase &meaning, const QByteArray &bytes, bool routine)
{
    if (m_log)
        m_log->add({m_name, direction, meaning, bytes, routine});
}

} // namespace rackside
