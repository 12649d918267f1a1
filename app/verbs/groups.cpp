#include "app/verbs/groups.h"

namespace rackside::ctl {

const QList<Group> &allGroups()
{
    static const QList<Group> groups{
        extenderGroup(), matrixGroup(), edidGroup(),  displayGroup(), lcdGroup(),
        wallGroup(),     cardGroup(),   sceneGroup(), siteGroup(),
    };
    return groups;
}

} // namespace rackside::ctl
