#include "core/link/comeback_watch.h"

#include <QCoreApplication>
#include <QNetworkInterface>
#include <QSet>

namespace rackside {
namespace {

constexpr Milliseconds lookInterval = 1s;
constexpr Milliseconds shortestSleep = 5s;

// An adapter's index and one of its addresses.
using LiveAddresses = QSet<std::pair<int, QHostAddress>>;

Result<LiveAddresses> listLiveAddresses()
{
    LiveAddresses live;
    for (const QNetworkInterface &card : QNetworkInterface::allInterfaces()) {
        if (!card.flags().testFlag(QNetworkInterface::IsRunning))
            continue;
        for (const QNetworkAddressEntry &entry : card.addressEntries())
            live.insert({card.index(), entry.ip()});
    }
    return live;
}

} // namespace

ComebackWatch &ComebackWatch::instance()
{
    static QPointer<ComebackWatch> watch;
    if (!watch) {
        watch = new ComebackWatch;
        watch->setParent(QCoreApplication::instance());
    }
    return *watch;
}

void ComebackWatch::lookFor(Milliseconds duration)
{
    m_until = std::max(m_until, Clock::now() + duration);
    if (!std::exchange(m_looking, true))
        keepLooking();
}

Task<> ComebackWatch::keepLooking()
{
    // The steady clock may stand still while the computer sleeps.
    using WallClock = std::chrono::system_clock;
    WallClock::time_point lookedAt = WallClock::now();
    std::optional<LiveAddresses> known;
    for (Result<> rested = Done{}; rested;) {
        const Pending<LiveAddresses> listing = m_flows.inBackground(&listLiveAddresses);
        const Result<LiveAddresses> live = co_await listing;
        if (!live)
            break;
        const bool hasGained = known && !known->contains(*live);
        const bool hasSlept = WallClock::now() - lookedAt > shortestSleep;
        known = *live;
        lookedAt = WallClock::now();
        if (hasGained || hasSlept)
            Q_EMIT chanceCame();
        if (Clock::now() > m_until)
            break;
        rested = co_await m_flows.sleep(lookInterval);
    }
    m_looking = false;
}

} // namespace rackside
