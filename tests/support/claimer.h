// Claims as the desk gives them to orders that come one after another, for a client without a desk.
#pragma once

#include "core/link/claim.h"

namespace rackside::test {

struct Claimer
{
    Claim operator()(const QStringList &settings, const std::shared_ptr<FlowScope> &caller = {})
    {
        QList<Stake> stakes;
        for (const QString &setting : settings)
            stakes.append({setting});
        return Claim::take(claims, ++last, stakes, caller);
    }

    std::shared_ptr<Claims> claims = std::make_shared<Claims>();
    quint64 last = 0;
};

} // namespace rackside::test
