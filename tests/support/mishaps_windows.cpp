#include "tests/support/mishaps.h"
#include "tests/support/programs.h"

#include <windows.h>

namespace rackside::test {

// Ctrl+C goes to all that share a console, so the program gets one of its own.
void startOwnProgram(QProcess &program, const QString &name, const QStringList &arguments)
{
    SetConsoleCtrlHandler(nullptr, FALSE); // Or it might inherit deafness to Ctrl+C.
    program.setCreateProcessArgumentsModifier(
        [](QProcess::CreateProcessArguments *creation) { creation->flags |= CREATE_NO_WINDOW; });
    program.start(ownProgram(name), arguments, QIODevice::ReadWrite | QIODevice::Text);
}

void interrupt(QProcess &program, int /*signal*/)
{
    FreeConsole();
    if (!AttachConsole(static_cast<DWORD>(program.processId())))
        qFatal("Cannot reach the program's console: %s", qPrintable(qt_error_string()));
    SetConsoleCtrlHandler([](DWORD /*event*/) -> BOOL { return TRUE; }, TRUE);
    GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
}

bool withFullDisk(int /*bytes*/, const std::function<void()> & /*action*/)
{
    return false;
}

} // namespace rackside::test
