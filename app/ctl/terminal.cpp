#include "app/ctl/terminal.h"

#include "core/base/text.h"

#include <QFile>

#include <cstdio>
#include <cwchar>

#ifdef Q_OS_WIN
#include <fcntl.h>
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
#ifdef Q_OS_WIN
    // A console would read UTF-8 in its legacy code page.
    if (_isatty(_fileno(stream))) {
        _setmode(_fileno(stream), _O_U16TEXT);
        std::fputws(text.toStdWString().c_str(), stream);
        std::fflush(stream);
        return;
    }
#endif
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

QString readInputLine()
{
    constexpr qint64 longestLine = 128;
    QFile input;
    if (!input.open(stdin, QIODevice::ReadOnly))
        return {};
    return decodeText(input.readLine(longestLine)).text.section('\n', 0, 0);
}

bool errorsGoToTerminal()
{
    return isatty(fileno(stderr)) != 0;
}

} // namespace rackside::ctl
