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

Phrase Report::portText(int number, const Phrase &label, bool isNamed)
{
    return isNamed ? Phrase("%1 %2").arg(QString::number(number), label) : label;
}

QString Report::dateText(const QDateTime &time)
{
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm");
}

} // namespace rackside
