// The standard streams.
#pragma once

#include <QString>

namespace rackside::ctl {

// Both write UTF-8. Control characters other than tabs and line ends, which a device's or a
// file's text could use to drive the terminal, become question marks.
void printOutput(const QString &text);
void printError(const QString &text);

bool errorsGoToTerminal();

// The first line of standard input, of up to 128 bytes.
QString readInputLine();

} // namespace rackside::ctl
