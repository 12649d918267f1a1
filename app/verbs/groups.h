// Every verb there is.
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

const QList<Group> &allGroups();

Group extenderGroup();
Group matrixGroup();
Group edidGroup();
Group displayGroup();
Group lcdGroup();
Group wallGroup();
Group cardGroup();
Group sceneGroup();
Group siteGroup();

// Those of a group's verbs that have a file of their own.
QList<Verb> extenderMessageVerbs();
QList<Verb> lcdMediaVerbs();
QList<Verb> wallCabinetVerbs();
QList<Verb> watchVerbs();
Verb companionVerb();
Verb serveVerb();
Verb timetableVerb();

} // namespace rackside::ctl
