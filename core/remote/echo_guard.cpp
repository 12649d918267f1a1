#include "core/remote/echo_guard.h"

#include "core/remote/osc_feedback.h"

#include <algorithm>

namespace rackside::remote {
namespace {

constexpr Milliseconds slowestEcho = 2s;
constexpr Milliseconds promptEcho = 250ms;
constexpr int mostAnswers = 5;

// The same whether it comes back as OSC or as text.
QByteArray echoLine(const OscMessage &message)
{
    return message.toLine().replace('"', ' ').simplified();
}

} // namespace

bool EchoGuard::Told::wentTo(const Surface &surface, Milliseconds within) const
{
    return (!to || to == &surface) && Clock::now() - time < within;
}

void EchoGuard::noteTold(const QList<OscMessage> &messages, const Surface *to)
{
    const Clock::time_point now = Clock::now();
    for (const OscMessage &message : messages) {
        QList<Told> &told = m_told[message.address];
        while (!told.isEmpty() && now - told.first().time > slowestEcho)
            told.removeFirst();
        told.append({++m_count, now, echoLine(message), to});
    }
}

void EchoGuard::noteOrder(const QStringList &settings)
{
    m_anyOrderedAt = m_count;
    for (const QString &key : settings)
        m_orderedAt[key] = m_count;
}

// The heartbeat keeps such a surface known. Each message counts as its echo once, so that an order
// with the same words still arrives.
bool EchoGuard::isEcho(const OscMessage &message, Surface &from) const
{
    const bool isProof = OscFeedback::isOnlyFeedback(message);
    if (!isProof && Clock::now() > from.echoesUntil)
        return false;
    const QByteArray line = echoLine(message);
    for (const Told &told : m_told.value(message.address)) {
        if (told.number > from.returned.value(message.address) && told.line == line
            && told.wentTo(from, slowestEcho)) {
            from.returned[message.address] = told.number;
            if (isProof)
                from.echoesUntil = Clock::now() + slowestEcho;
            return true;
        }
    }
    return false;
}

// Only the newest counts, unless the surface has sent back an earlier level of the same fade.
bool EchoGuard::isJustTold(const OscMessage &message, Surface &from) const
{
    const QString &address = message.address;
    const quint64 orderedAt = address.startsWith("/rackside/scene/")
                                  ? m_anyOrderedAt
                                  : m_orderedAt.value(address.section('/', 3, 3));
    const QList<Told> all = m_told.value(address);
    for (auto told = all.rbegin(); told != all.rend() && told->number > orderedAt; ++told) {
        if (!told->wentTo(from, promptEcho))
            continue;
        if (told->line == echoLine(message)) {
            from.returned[address] = std::max(from.returned.value(address), told->number);
            return true;
        }
        if (from.returned.value(address) <= orderedAt)
            break;
    }
    return false;
}

bool EchoGuard::isAnsweredOften(const QString &address, const Surface &to) const
{
    return std::ranges::count_if(
               m_told.value(address),
               [&to](const Told &told) { return told.to && told.wentTo(to, slowestEcho); })
           >= mostAnswers;
}

} // namespace rackside::remote
