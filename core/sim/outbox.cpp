#include "core/sim/outbox.h"

namespace rackside::sim {
namespace {

// Long enough for the two pieces to arrive in two reads.
constexpr Milliseconds pauseWithinSplit = 2ms;

} // namespace

Outbox::Outbox()
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Outbox::deliverDue);
}

void Outbox::send(const QByteArray &bytes, std::chrono::microseconds delay)
{
    ++m_repliesSent;
    if (const std::optional<Fault> fault = takeFault())
        strike(*fault, bytes, delay);
    else if (m_splitAt > 0)
        enqueueSplit(bytes, m_splitAt, delay);
    else
        enqueue(bytes, delay);
    deliverDue();
}

void Outbox::clear()
{
    m_items.clear();
    m_timer.stop();
}

std::optional<Fault> Outbox::takeFault()
{
    if (m_plans.empty() || m_plans.front().spared-- > 0)
        return std::nullopt;
    const Fault fault = m_plans.front().fault;
    m_plans.pop_front();
    ++m_faultsStruck;
    return fault;
}

void Outbox::strike(Fault fault, const QByteArray &bytes, std::chrono::microseconds delay)
{
    const int position = m_random.bounded(1, std::max(2, static_cast<int>(bytes.size())));
    switch (fault) {
    case Fault::Lost: break;
    case Fault::Late: enqueue(bytes, delay + m_lateness); break;
    case Fault::Doubled:
        enqueue(bytes, delay);
        enqueue(bytes, 0ms);
        break;
    case Fault::Noise: {
        QByteArray noise(m_random.bounded(1, 24), Qt::Uninitialized);
        for (char &byte : noise)
            byte = static_cast<char>(m_random.bounded(256));
        enqueue(noise, delay);
        enqueue(bytes, 0ms);
        break;
    }
    case Fault::Split: enqueueSplit(bytes, position, delay); break;
    case Fault::CutBefore: enqueue(std::nullopt, delay); break;
    case Fault::CutWithin:
        enqueue(bytes.left(position), delay);
        enqueue(std::nullopt, pauseWithinSplit);
        break;
    }
}

void Outbox::enqueue(std::optional<QByteArray> bytes, std::chrono::microseconds delay)
{
    const Clock::time_point start = m_items.empty() ? Clock::now() : m_items.back().dueAt;
    m_items.push_back({std::move(bytes), start + delay});
}

void Outbox::enqueueSplit(const QByteArray &bytes, qsizetype position,
                          std::chrono::microseconds delay)
{
    enqueue(bytes.left(position), delay);
    if (position < bytes.size())
        enqueue(bytes.mid(position), pauseWithinSplit);
}

void Outbox::deliverDue()
{
    while (!m_items.empty()) {
        const Clock::duration wait = m_items.front().dueAt - Clock::now();
        if (wait > 0ms) {
            m_timer.start(std::chrono::ceil<Milliseconds>(wait));
            return;
        }
        const Item item = std::move(m_items.front());
        m_items.pop_front();
        if (item.bytes)
            Q_EMIT due(*item.bytes);
        else
            Q_EMIT linkCut();
    }
}

} // namespace rackside::sim
