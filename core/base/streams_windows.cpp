#include "core/base/streams.h"

#include <io.h>
#include <windows.h>

namespace rackside {
namespace {

HANDLE handleOf(std::FILE *stream)
{
    return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}

} // namespace

// Not _isatty(), for which NUL is a terminal too.
bool isTerminal(std::FILE *stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

void writeText(std::FILE *stream, const QString &text)
{
    // A console would read UTF-8 in its legacy code page.
    DWORD written = 0;
    if (isTerminal(stream))
        WriteConsoleW(handleOf(stream), text.utf16(), static_cast<DWORD>(text.size()), &written,
                      nullptr);
    else
        std::fputs(text.toUtf8().constData(), stream);
}

bool hasErrorStream()
{
    return GetFileType(GetStdHandle(STD_ERROR_HANDLE)) != FILE_TYPE_UNKNOWN;
}

} // namespace rackside
