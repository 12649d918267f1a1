#include "core/link/request_queue.h"

#include <algorithm>

namespace rackside {

RequestQueue::RequestQueue(FlowScope &flows, std::function<Error(ErrorCode)> blame)
    : m_flows(flows), m_blame(std::move(blame))
{
    for (QTimer *timer : {&m_replyTimer, &m_gapTimer}) {
        timer->setSingleShot(true);
        timer->setTimerType(Qt::PreciseTimer);
    }
    connect(&m_replyTimer, &QTimer::timeout, this, &RequestQueue::timeOut);
    connect(&m_gapTimer, &QTimer::timeout, this, &RequestQueue::sendNext);
}

void RequestQueue::start(Milliseconds defaultTimeout)
{
    m_defaultTimeout = defaultTimeout;
    m_unanswered = 0;
    m_running = true;
}

void RequestQueue::stop(const Error &reason)
{
    m_running = false;
    m_gapTimer.stop();
    if (m_outstanding)
        takeOutstanding().reply.finish(reason);
    for (const Job &job : std::exchange(m_waiting, {}))
        job.reply.finish(reason);
}

Pending<QByteArray> RequestQueue::submit(Request request)
{
    const Pending<QByteArray> reply = m_flows.expect<QByteArray>();
    if (!m_running || m_waiting.size() >= maxWaiting) {
        reply.finish(m_blame(m_running ? ErrorCode::Busy : ErrorCode::Disconnected));
        return reply;
    }
    const auto place = std::ranges::find_if(
        m_waiting, [&](const Job &job) { return job.request.priority > request.priority; });
    m_waiting.insert(place, {std::move(request), reply});
    sendNext();
    return reply;
}

bool RequestQueue::offer(const QByteArray &frame)
{
    if (!m_outstanding || !m_outstanding->request.isReply || !m_outstanding->request.isReply(frame))
        return false;
    m_unanswered = 0;
    takeOutstanding().reply.finish(frame);
    // The flow that was answered resumes first, so its next step need not queue behind a slow
    // background request, and frames from the same read cannot pass for the next reply.
    if (!m_waiting.empty())
        QMetaObject::invokeMethod(this, &RequestQueue::sendNext, Qt::QueuedConnection);
    return true;
}

Clock::time_point RequestQueue::earliestStart(const Request &request) const
{
    return std::max(m_quietUntil, m_paceKeyFreeAt.value(request.paceKey));
}

void RequestQueue::dropUnwanted()
{
    std::erase_if(m_waiting, [](const Job &job) {
        if (const Result<> wanted = job.request.claim.check(); !wanted)
            job.reply.finish(wanted.error());
        return job.reply.isFinished();
    });
}

void RequestQueue::sendNext()
{
    dropUnwanted();
    while (!m_outstanding && !m_waiting.empty()) {
        // Nothing passes a request that waits out its interval, so order is kept.
        const Clock::duration wait = earliestStart(m_waiting.front().request) - Clock::now();
        if (wait > 0ms) {
            m_gapTimer.start(std::chrono::ceil<Milliseconds>(wait));
            return;
        }
        m_outstanding = std::move(m_waiting.front());
        m_waiting.pop_front();
        sendOutstanding();
    }
}

void RequestQueue::sendOutstanding()
{
    const Request &request = m_outstanding->request;
    if (!request.paceKey.isEmpty())
        m_paceKeyFreeAt[request.paceKey] = Clock::now() + request.paceInterval;
    const bool expectsReply = static_cast<bool>(request.isReply);
    if (expectsReply)
        m_replyTimer.start(request.timeout.value_or(m_defaultTimeout));
    Q_EMIT transmit(request);
    if (!expectsReply && m_outstanding)
        takeOutstanding().reply.finish(QByteArray());
}

void RequestQueue::timeOut()
{
    Q_EMIT aboutToTimeOut();
    if (!m_outstanding)
        return;

    Job job = takeOutstanding();
    m_quietUntil = std::max(m_quietUntil, Clock::now() + job.request.gapAfterSilence);
    const bool worrying = !job.request.silenceIsNormal;
    if (--job.request.attempts > 0) {
        // A retry goes ahead of its own priority's newer requests, but not of more urgent ones.
        const auto place = std::ranges::find_if(m_waiting, [&](const Job &other) {
            return other.request.priority >= job.request.priority;
        });
        m_waiting.insert(place, std::move(job));
    } else {
        job.reply.finish(m_blame(ErrorCode::Timeout));
    }
    if (worrying)
        Q_EMIT unanswered(++m_unanswered);
    sendNext();
}

RequestQueue::Job RequestQueue::takeOutstanding()
{
    m_replyTimer.stop();
    Job job = std::move(*m_outstanding);
    m_outstanding.reset();
    m_quietUntil = Clock::now() + job.request.gapAfter;
    return job;
}

} // namespace rackside
