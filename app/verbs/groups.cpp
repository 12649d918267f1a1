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

QList<Parameter> commonOptions()
{
    return {
        option("--device", "A serial port, HOST:PORT or HOST; with --site or --demo, a name"),
        option("--site", "Take devices, locks and ceilings from this site file"),
        option("--timeout", "Seconds to wait for each answer"),
        flag("--json", "Print one JSON object"),
        flag("--trace", "Print the traffic on standard error"),
        flag("--yes", "Agree to what cannot be undone"),
        flag("--demo", "Run against a simulated device"),
    };
}

const Verb *findVerb(const Call &call)
{
    const auto group = std::ranges::find(allGroups(), call.group, &Group::name);
    if (group == allGroups().end())
        return nullptr;
    const auto verb = std::ranges::find(group->verbs, call.verb, &Verb::name);
    if (verb == group->verbs.end())
        return nullptr;
    const QList<Parameter> known = commonOptions() + verb->parameters;
    const auto isKnown = [&known](const QString &name) {
        return std::ranges::count(known, name, &Parameter::name) > 0;
    };
    return std::ranges::all_of(call.values.keys(), isKnown) ? &*verb : nullptr;
}

} // namespace rackside::ctl
