// The panel, started as a shortcut starts it: with no console and no standard streams.
#include "tests/support/programs.h"

#include <windows.h>

namespace rackside::test {

class NoConsoleTest : public QObject
{
    Q_OBJECT

    static HWND windowOf(const QProcess &program)
    {
        HWND window = nullptr;
        while ((window = FindWindowExW(nullptr, window, nullptr, L"Rackside")) != nullptr) {
            DWORD owner = 0;
            GetWindowThreadProcessId(window, &owner);
            if (owner == program.processId() && IsWindowVisible(window))
                break;
        }
        return window;
    }

private Q_SLOTS:
    void aBadOptionIsShownInADialog()
    {
        QProcess panel;
        panel.setCreateProcessArgumentsModifier([](QProcess::CreateProcessArguments *start) {
            start->flags = (start->flags & ~CREATE_NO_WINDOW) | DETACHED_PROCESS;
            start->startupInfo->hStdInput = nullptr;
            start->startupInfo->hStdOutput = nullptr;
            start->startupInfo->hStdError = nullptr;
        });
        panel.start(ownProgram("rackside"), {"-platform", "windows", "--no-such-option"});
        HWND dialog = nullptr;
        VERIFY_SOON((dialog = windowOf(panel)) != nullptr);
        PostMessageW(dialog, WM_CLOSE, 0, 0);
        VERIFY_SOON(panel.state() == QProcess::NotRunning);
        QCOMPARE(panel.exitCode(), 2);
    }
};

RACKSIDE_TEST(NoConsoleTest)

} // namespace rackside::test

#include "no_console_test_windows.moc"
