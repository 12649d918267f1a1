#include "core/site/gangs.h"

namespace rackside {

QList<mctrl::Client *> gangOf(const Venue &venue, mctrl::Client &member)
{
    QList<mctrl::Client *> gang{&member};
    const QString name = member.settings().gang;
    if (name.isEmpty())
        return gang;
    for (const DeviceEntry &entry : venue.site().devices(DeviceKind::Wall)) {
        auto *other = venue.client<mctrl::Client>(entry.id);
        if (other && other != &member
            && other->settings().gang.compare(name, Qt::CaseInsensitive) == 0)
            gang.append(other);
    }
    return gang;
}

} // namespace rackside
