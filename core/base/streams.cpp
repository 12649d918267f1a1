#include "core/base/streams.h"

namespace rackside {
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

} // namespace rackside
