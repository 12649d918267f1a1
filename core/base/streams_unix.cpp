#include "core/base/streams.h"

#include <unistd.h>

namespace rackside {

bool isTerminal(std::FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

void writeText(std::FILE *stream, const QString &text)
{
    std::fputs(text.toUtf8().constData(), stream);
}

bool hasErrorStream()
{
    return true;
}

} // namespace rackside
