#include "app/verbs/groups.h"

#include "app/verbs/card_commands.h"
#include "app/verbs/display_commands.h"
#include "app/verbs/edid_commands.h"
#include "app/verbs/extender_commands.h"
#include "app/verbs/lcd_commands.h"
#include "app/verbs/matrix_commands.h"
#include "app/verbs/site_commands.h"
#include "app/verbs/wall_commands.h"

#include <algorithm>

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
