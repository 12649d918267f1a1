// Sends one request at a time and ends each exactly once: with its reply, a timeout, the loss of
// its claim, or the reason why the queue was stopped.
#pragma once

#include "core/link/claim.h"

#include <QByteArray>
#include <QHash>
#include <QTimer>

#include <deque>

namespace rackside {

// Requests leave in this order, and first come, first served within it.
enum class Priority {
    Urgent,     // Blackout.
    User,       // Anything else that someone asked for.
    Poll,       // Identifying the device and following its state.
    Background, // Long surveys.
};

struct Request
{
    QByteArray frame;
    // Recognises the reply. Without it the request is done once it is sent.
    std::function<bool(const QByteArray &frame)> isReply{};
    Priority priority = Priority::User;
    std::optional<Milliseconds> timeout{}; // Per attempt; the queue's own by default.
    int attempts = 1;                      // More than one only where repeating is harmless.
    bool silenceIsNormal = false;          // A timeout then says nothing about the link.
    Milliseconds gapAfter{0};              // Quiet time that the device needs afterwards.
    Milliseconds gapAfterSilence{0};       // In which a late reply can pass unheeded.
    // Requests with one key leave at least `paceInterval` apart.
    QByteArray paceKey{};
    Milliseconds paceInterval{0};
    Claim claim{}; // No attempt leaves once any of it is lost.
};

class RequestQueue : public QObject
{
    Q_OBJECT

public:
    static constexpr std::size_t maxWaiting = 1000;

    // `blame` words an error so that it names the device.
    RequestQueue(FlowScope &flows, std::function<Error(ErrorCode)> blame);

    void start(Milliseconds defaultTimeout);
    // Ends every request with `reason`. Until start(), new ones end as disconnected.
    void stop(const Error &reason);

    Pending<QByteArray> submit(Request request);
    // Returns whether the frame was the awaited reply.
    bool offer(const QByteArray &frame);

    // The request whose reply is awaited, or null.
    const Request *outstanding() const { return m_outstanding ? &m_outstanding->request : nullptr; }

Q_SIGNALS:
    void transmit(const rackside::Request &request);
    // The last chance to offer() a reply that is stuck behind a false start.
    void aboutToTimeOut();
    // `count` attempts in a row have gone unanswered.
    void unanswered(int count);

private:
    struct Job
    {
        Request request;
        Pending<QByteArray> reply;
    };

    void dropUnwanted();
    void sendNext();
    void sendOutstanding();
    void timeOut();
    Job takeOutstanding();
    Clock::time_point earliestStart(const Request &request) const;

    FlowScope &m_flows;
    std::function<Error(ErrorCode)> m_blame;
    std::deque<Job> m_waiting;
    std::optional<Job> m_outstanding;
    QHash<QByteArray, Clock::time_point> m_paceKeyFreeAt;
    Clock::time_point m_quietUntil;
    Milliseconds m_defaultTimeout{0};
    QTimer m_replyTimer;
    QTimer m_gapTimer;
    int m_unanswered = 0;
    bool m_running = false;
};

} // namespace rackside
