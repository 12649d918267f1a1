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

} // namespace rackside::ctl
