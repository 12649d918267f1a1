#include "app/ctl/terminal.h"

#include "core/base/text.h"

#include <QFile>

namespace rackside::ctl {

void Printer::print(void (*to)(const QString &), const QString &text)
{
    constexpr qsizetype mostUnprinted = 1'000'000;
    if (m_unprinted > mostUnprinted) {
        ++m_leftOut;
        return;
    }
    m_unprinted += text.size();
    m_thread.start([this, to, text, leftOut = std::exchange(m_leftOut, 0)] {
        if (leftOut > 0)
            printError(QString("racksidectl: %1 messages were left out.\n").arg(leftOut));
        to(text);
        m_unprinted -= text.size();
    });
}

QString readInputLine()
{
    constexpr qint64 longestLine = 128;
    QFile input;
    if (!input.open(stdin, QIODevice::ReadOnly))
        return {};
    return decodeText(input.readLine(longestLine)).text.section('\n', 0, 0);
}

} // namespace rackside::ctl
