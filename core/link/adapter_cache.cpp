#include "core/link/adapter_cache.h"

namespace rackside {
namespace {

constexpr Milliseconds adaptersRenewedAfter = 1500ms;
constexpr Milliseconds adaptersOutdatedAfter = 6s;

} // namespace

const QList<Adapter> &AdapterCache::present()
{
    m_listedAt = Clock::now();
    return m_adapters = listAdapters();
}

const QList<Adapter> &AdapterCache::recent()
{
    if (!m_listedAt || Clock::now() - *m_listedAt > adaptersOutdatedAfter)
        return present();
    if (Clock::now() - *m_listedAt > adaptersRenewedAfter && !m_renewing)
        renew();
    return m_adapters;
}

Task<> AdapterCache::renew()
{
    m_renewing = true;
    const Clock::time_point askedAt = Clock::now();
    const Pending<QList<Adapter>> listing = listAdaptersInBackground(m_flows);
    const Result<QList<Adapter>> adapters = co_await listing;
    m_renewing = false;
    if (adapters && askedAt > m_listedAt) {
        m_adapters = *adapters;
        m_listedAt = askedAt;
    }
}

} // namespace rackside
