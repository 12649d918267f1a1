#include "tests/support/programs.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QStandardPaths>

namespace rackside::test {

QJsonObject ProgramRun::json() const
{
    return QJsonDocument::fromJson(output).object();
}

QString ownProgram(const QString &name)
{
    const bool isBundle = thisSystem == System::MacOs && name == "rackside";
    return QCoreApplication::applicationDirPath() + '/'
           + (isBundle ? "Rackside.app/Contents/MacOS/Rackside" : name);
}

bool isInstalled(const QString &program)
{
    return !QStandardPaths::findExecutable(program).isEmpty();
}

QByteArray missingOf(const QStringList &programs)
{
    const auto missing = std::ranges::find_if_not(programs, isInstalled);
    return missing == programs.end() ? QByteArray() : missing->toUtf8() + " is not installed";
}

ProgramRun runProgram(const QString &program, const QStringList &arguments, const QByteArray &input,
                      Milliseconds limit)
{
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = waitUntil([&] { return process.state() == QProcess::NotRunning; }, limit);
    const bool exited = ended && process.error() == QProcess::UnknownError;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

ProgramRun runCtl(const QStringList &arguments, const QByteArray &input)
{
    ProgramRun run = runProgram(ownProgram("racksidectl"), arguments, input);
    if (thisSystem == System::Windows) {
        run.output.replace("\r\n", "\n");
        run.errors.replace("\r\n", "\n");
    }
    return run;
}

} // namespace rackside::test
