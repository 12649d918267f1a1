#include "core/link/claim.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside {

Claim Claim::take(std::shared_ptr<Claims> claims, quint64 number, QList<Stake> stakes,
                  std::shared_ptr<const FlowScope> caller, std::optional<Milliseconds> patience)
{
    for (const Stake &stake : std::as_const(stakes)) {
        Claims::OfSetting &held = claims->bySetting[stake.setting];
        Claims::Newest &newest = held.byPart[stake.part];
        quint64 &latest = stake.isStep ? newest.step : newest.order;
        latest = std::max(latest, number);
        if (!stake.isFade)
            held.awaited.insert(number);
    }
    Claim claim;
    claim.m_claims = std::move(claims);
    claim.m_number = number;
    claim.m_stakes = std::move(stakes);
    claim.m_caller = std::move(caller);
    claim.m_patience = patience;
    return claim;
}

Error Claim::overtaken()
{
    return {ErrorCode::Overtaken, Tr::tr("A newer order has taken over.")};
}

Claim Claim::on(const QStringList &settings) const
{
    Claim narrower = *this;
    narrower.m_stakes.removeIf(
        [&settings](const Stake &stake) { return !settings.contains(stake.setting); });
    return narrower;
}

Claim Claim::onPart(int part) const
{
    Claim narrower = *this;
    for (Stake &stake : narrower.m_stakes)
        stake.part = part;
    return narrower;
}

bool Claim::hasLost(const Stake &stake, bool evenPartly) const
{
    return std::ranges::any_of(m_claims->bySetting[stake.setting].byPart, [&](const auto &entry) {
        const auto &[part, newest] = entry;
        const bool covers = part == 0 || part == stake.part || (evenPartly && stake.part == 0);
        return covers && (newest.order > m_number || (stake.isFade && newest.step > m_number));
    });
}

Result<> Claim::check() const
{
    if (std::ranges::any_of(m_stakes, [this](const Stake &stake) { return hasLost(stake, true); }))
        return overtaken();
    if (m_caller && m_caller->isClosed())
        return FlowScope::cancelled();
    return Done{};
}

bool Claim::isOvertaken() const
{
    return !m_stakes.isEmpty() && std::ranges::all_of(m_stakes, [this](const Stake &stake) {
        return hasLost(stake, false);
    });
}

bool Claim::isDue() const
{
    return std::ranges::all_of(m_stakes, [this](const Stake &stake) {
        const std::set<quint64> &awaited = m_claims->bySetting[stake.setting].awaited;
        return !stake.isStep || awaited.empty() || *awaited.begin() >= m_number;
    });
}

void Claim::release() const
{
    for (const Stake &stake : m_stakes)
        m_claims->bySetting[stake.setting].awaited.erase(m_number);
}

} // namespace rackside
