// How a verb names its site.
#pragma once

#include "app/verbs/groups.h"

namespace rackside::ctl {

Parameter siteArgument();
// The arguments with these names. With --demo or --site the site is not among the arguments, and
// the others move up.
Result<QStringList> wordsAfterSite(const Invocation &call, const QStringList &names);

} // namespace rackside::ctl
