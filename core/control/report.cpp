#include "core/control/report.h"

#include "core/base/tr.h"

#include <QDateTime>

namespace rackside {

Report::Cell Report::unconfirmed(const Phrase &lastKnown)
{
    return {lastKnown.isEmpty() ? Tr::tr("Not confirmed")
                                : Tr::tr("%1 (not confirmed)").arg(lastKnown),
            Cell::Mark::Unconfirmed};
}

QString Report::dateText(const QDateTime &time)
{
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm");
}

} // namespace rackside
