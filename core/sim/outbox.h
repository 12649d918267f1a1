// What a simulated device sends: in order, when it is due, and with the faults that were asked for.
#pragma once

#include "core/base/flow.h"

#include <QRandomGenerator>
#include <QTimer>

#include <deque>

namespace rackside::sim {

enum class Fault {
    Lost,      // The device acts, but its reply never arrives.
    Late,      // It arrives after lateness().
    Doubled,   // It arrives twice.
    Noise,     // Random bytes come before it.
    Split,     // It arrives in two pieces, cut anywhere.
    CutBefore, // The link breaks in its place.
    CutWithin, // The link breaks after a part of it.
};

class Outbox : public QObject
{
    Q_OBJECT

public:
    Outbox();

    // Sends `delay` after everything before it has gone, as a device that does one thing at a time.
    void send(const QByteArray &bytes, std::chrono::microseconds delay = 0ms);
    // Forgets what has not gone yet.
    void clear();

    // Strikes one reply, after `spared` others have passed.
    void inject(Fault fault, int spared = 0) { m_plans.push_back({fault, spared}); }
    void clearFaults() { m_plans.clear(); }
    int faultsStruck() const { return m_faultsStruck; }
    int repliesSent() const { return m_repliesSent; }
    void seed(quint32 seed) { m_random.seed(seed); }
    Milliseconds lateness() const { return m_lateness; }
    void setLateness(Milliseconds lateness) { m_lateness = lateness; }
    // Sends every reply in two pieces, cut after this many bytes; 0 for whole replies.
    void setSplitAt(qsizetype position) { m_splitAt = position; }

Q_SIGNALS:
    void due(const QByteArray &bytes);
    void linkCut();

private:
    struct Item
    {
        std::optional<QByteArray> bytes; // None cuts the link.
        Clock::time_point dueAt;
    };
    struct Plan
    {
        Fault fault;
        int spared;
    };

    std::optional<Fault> takeFault();
    void strike(Fault fault, const QByteArray &bytes, std::chrono::microseconds delay);
    void enqueue(std::optional<QByteArray> bytes, std::chrono::microseconds delay);
    void enqueueSplit(const QByteArray &bytes, qsizetype position, std::chrono::microseconds delay);
    void deliverDue();

    std::deque<Item> m_items;
    std::deque<Plan> m_plans;
    QTimer m_timer;
    QRandomGenerator m_random;
    Milliseconds m_lateness = 2s;
    qsizetype m_splitAt = 0;
    int m_faultsStruck = 0;
    int m_repliesSent = 0;
};

} // namespace rackside::sim
