#include "tests/support/programs.h"

#include "tests/support/test.h"

#include <QJsonDocument>
#include <QStandardPaths>

namespace rackside::test {

QJsonObject ProgramRun::json() const
{
    return QJsonDocument::fromJson(output).object();
}

QString ownProgram(const QString &name)
{
    return QString(RACKSIDE_PROGRAM_DIR) + '/' + name;
}

bool isInstalled(const QString &program)
{
    return !QStandardPaths::findExecutable(program).isEmpty();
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
    return runProgram(ownProgram("racksidectl"), arguments, input);
}

} // namespace rackside::test
