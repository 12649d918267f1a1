// Turns the words of a command line into a verb and its values.
#pragma once

#include "app/ctl/command.h"

#include <QHash>

namespace rackside::ctl {

struct CommandLine
{
    const Verb *verb = nullptr;           // Null if only `text` was asked for: help or the version.
    QHash<QString, QStringList> values{}; // By parameter name, for those that were given.
    QString text{};
};

// The options that every verb takes, anywhere on the line.
QList<Parameter> commonOptions();

Result<CommandLine> parseCommandLine(const QList<Group> &groups, const QStringList &words);

} // namespace rackside::ctl
