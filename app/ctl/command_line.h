// Turns the words of a command line into a verb and its values.
#pragma once

#include "app/script/command.h"

namespace rackside::ctl {

struct CommandLine
{
    const Verb *verb = nullptr; // Null if only `text` was asked for: help or the version.
    Call call{};
    QString text{};
};

Result<CommandLine> parseCommandLine(const QStringList &words);

// Has the program that owns the site run the command, and gives nothing if there is none. It needs
// an application object.
std::optional<Ending> handToOwner(Call call);

} // namespace rackside::ctl
