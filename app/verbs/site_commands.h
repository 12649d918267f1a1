// How a verb names its site.
#pragma once

#include "app/verbs/groups.h"
#include "core/control/desk.h"

namespace rackside::ctl {

Parameter siteArgument();
// The arguments with these names. With --demo or --site the site is not among the arguments, and
// the others move up.
Result<QStringList> wordsAfterSite(const Invocation &call, const QStringList &names);

namespace site {

struct Opened
{
    Desk *desk;
    Rack *rack;
    QStringList words; // The arguments after the site.
};

// An owner knows the devices' state already. A script on its own has to ask.
Task<Result<Opened>> openAndRead(Invocation *call, QStringList names = {});

} // namespace site
} // namespace rackside::ctl
