#include "app/ctl/terminal.h"

#include "app/ctl/streams.h"
#include "core/base/text.h"

#include <QFile>

#include <cstdio>

namespace rackside::ctl {
namespace {

void printTo(std::FILE *stream, QString text)
{
    for (QChar &letter : text) {
        if (letter.category() == QChar::Other_Control && !QStringView(u"\t\n\r").contains(letter))
            letter = '?';
    }
    writeText(stream, text);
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
    return isTerminal(stderr);
}

} // namespace rackside::ctl
