// What each system does in its own way with the standard streams.
#pragma once

#include <QString>

#include <cstdio>

namespace rackside::ctl {

bool isTerminal(std::FILE *stream);
void writeText(std::FILE *stream, const QString &text);

} // namespace rackside::ctl
