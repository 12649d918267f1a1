// The standard streams.
#pragma once

#include <QString>

#include <cstdio>

namespace rackside {

// Both write UTF-8. Control characters other than tabs and line ends, which a device's or a
// file's text could use to drive the terminal, become question marks.
void printOutput(const QString &text);
void printError(const QString &text);

// What each system does in its own way with the standard streams.
bool isTerminal(std::FILE *stream);
void writeText(std::FILE *stream, const QString &text);
// Windows gives a program with windows none, unless it is started with one redirected.
bool hasErrorStream();

} // namespace rackside
