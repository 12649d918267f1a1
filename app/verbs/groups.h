// Every verb there is.
#pragma once

#include "app/verbs/command.h"

namespace rackside::ctl {

const QList<Group> &allGroups();
// The options that every verb takes, anywhere on the line.
QList<Parameter> commonOptions();

// Null if this version has no such verb, or one of the call's options is strange to it.
const Verb *findVerb(const Call &call);

} // namespace rackside::ctl
