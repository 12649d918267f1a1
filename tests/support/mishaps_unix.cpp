#include "tests/support/mishaps.h"
#include "tests/support/programs.h"

#include <sys/resource.h>

namespace rackside::test {

void startOwnProgram(QProcess &program, const QString &name, const QStringList &arguments)
{
    program.start(ownProgram(name), arguments);
}

void interrupt(QProcess &program, int signal)
{
    if (program.processId() > 0)
        ::kill(static_cast<pid_t>(program.processId()), signal);
}

bool withFullDisk(int bytes, const std::function<void()> &action)
{
    rlimit usual{};
    ::getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit full{static_cast<rlim_t>(bytes), usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    ::setrlimit(RLIMIT_FSIZE, &full);
    action();
    ::setrlimit(RLIMIT_FSIZE, &usual);
    return true;
}

} // namespace rackside::test
