// racksidectl scene ... and site ...
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

Group sceneGroup();
Group siteGroup();
// serve_command.cpp
Verb serveVerb();
// watch_commands.cpp
QList<Verb> watchVerbs();

Parameter siteArgument();
// The arguments with these names. With --demo or --site the site is not among the arguments, and
// the others move up.
Result<QStringList> wordsAfterSite(const Invocation &call, const QStringList &names);

} // namespace rackside::ctl
