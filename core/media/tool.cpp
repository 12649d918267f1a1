#include "core/media/tool.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QProcess>
#include <QStandardPaths>

namespace rackside::media {
namespace {

Error toolMissing(const QString &program)
{
    return {ErrorCode::Unsupported,
            Tr::tr("Video needs the program %1, which was not found. Install ffmpeg (on Debian: "
                   "sudo apt install ffmpeg). Pictures work without it.")
                .arg(program)};
}

QString toolPath(const QString &program)
{
#ifdef Q_OS_MACOS
    // The PATH of a program that the Finder starts lacks Homebrew and MacPorts.
    const QString found = QStandardPaths::findExecutable(
        program, {"/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin"});
    if (!found.isEmpty())
        return found;
#endif
    return program;
}

// Deleting a running QProcess would wait for it.
void dismiss(QProcess *process)
{
    process->disconnect();
    if (process->state() == QProcess::NotRunning) {
        process->deleteLater();
        return;
    }
    QObject::connect(process, &QProcess::finished, process, &QObject::deleteLater);
    process->kill();
}

} // namespace

Task<Result<QByteArray>> runTool(FlowScope *flows, QString program, QStringList arguments,
                                 OutputHandler onOutput, std::optional<Milliseconds> limit)
{
    constexpr qsizetype complaintSize = 2000;
    const Error late = badInput(Tr::tr("%1 did not finish reading it").arg(program));
    const Pending<> ended = limit ? flows->expect(*limit, late) : flows->expect();
    auto *process = new QProcess(QCoreApplication::instance());
    QByteArray output;
    QByteArray complaint;

    QObject::connect(process, &QProcess::readyReadStandardOutput, [&] {
        if (onOutput)
            onOutput(process->readAllStandardOutput());
        else
            output += process->readAllStandardOutput();
    });
    QObject::connect(process, &QProcess::readyReadStandardError, [&] {
        complaint = (complaint + process->readAllStandardError()).right(complaintSize);
    });
    QObject::connect(process, &QProcess::errorOccurred, [&](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            ended.finish(toolMissing(program));
    });
    QObject::connect(process, &QProcess::finished, [&](int code, QProcess::ExitStatus status) {
        const QString lastLine = QString::fromUtf8(complaint).trimmed().section('\n', -1);
        if (code == 0 && status == QProcess::NormalExit)
            ended.finish(Done{});
        else
            ended.finish(
                badInput(QString("%1: %2").arg(program, printable(lastLine.section(": ", -1)))));
    });
    process->start(toolPath(program), arguments, QIODevice::ReadOnly);

    const Result<> outcome = co_await ended;
    dismiss(process);
    if (!outcome)
        co_return outcome.error();
    co_return output;
}

} // namespace rackside::media
