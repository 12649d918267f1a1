#include "app/ctl/terminal.h"

#include <unistd.h>

namespace rackside::ctl {

bool isTerminal(std::FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

void writeText(std::FILE *stream, const QString &text)
{
    std::fputs(text.toUtf8().constData(), stream);
}

} // namespace rackside::ctl
