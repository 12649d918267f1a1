#include "app/ctl/terminal.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace rackside::ctl {
namespace {

void printTo(std::FILE *stream, QString text)
{
    for (QChar &letter : text) {
        if (letter.category() == QChar::Other_Control && !QStringView(u"\t\n\r").contains(letter))
            letter = '?';
    }
    std::fputs(text.toUtf8().constData(), stream);
    std::fflush(stream);
}

} // namespace

void printOutput(const QString &text)
{
    printTo(stdout, text);
}

void printError(const QString &text)
{
    printTo(stderr, text);
}

bool errorsGoToTerminal()
{
    return isatty(fileno(stderr)) != 0;
}

} // namespace rackside::ctl
