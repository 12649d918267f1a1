#include "core/media/tool.h"

#include "core/base/advice.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/media/tool_finder.h"

#include <QColorSpace>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace rackside::media {
namespace {

Error toolMissing(const QString &program)
{
    return {ErrorCode::Unsupported,
            Tr::tr("Video needs the program %1, which was not found. Install ffmpeg (%2), or "
                   "choose it with Edit > Locate ffmpeg. Pictures work without it.")
                .arg(program, howToInstall(Software::Ffmpeg))};
}

// A build of ffmpeg may come without a filter or a codec, which is no fault of the file's.
Error failureOf(const QString &program, const QString &complaint)
{
    static const QRegularExpression missingPart(
        R"((?|No such filter: '(\w+)'|Unknown (?:en|de)coder '([\w-]+)'|Decoder \(codec (?!none)(\w+)\) not)"
        R"(|no decoder found for: (?!none)(\w+)))");
    const QString part = missingPart.match(complaint).captured(1);
    if (part.isEmpty()) {
        const QString cause = complaint.trimmed().section('\n', -1).section(": ", -1);
        return badInput(QString("%1: %2").arg(program, printable(cause)));
    }
    const Phrase need = part == "zscale" ? Tr::tr("HDR and wide-gamut video need zscale")
                                         : Tr::tr("This video needs %1").arg(part);
    return {ErrorCode::Unsupported, Tr::tr("%1, which this ffmpeg lacks. Install a full build of "
                                           "ffmpeg (%2), or choose one with Edit > Locate ffmpeg.")
                                        .arg(need, howToInstall(Software::Ffmpeg))};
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
                                 OutputHandler onOutput, std::optional<Milliseconds> limit,
                                 QString *complaints)
{
    const Pending<QString> finding = findTool(*flows, program);
    const Result<QString> path = co_await finding;
    if (!path)
        co_return path.error();
    if (path->isEmpty())
        co_return toolMissing(program);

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
        if (code == 0 && status == QProcess::NormalExit)
            ended.finish(Done{});
        else
            ended.finish(failureOf(program, QString::fromUtf8(complaint)));
    });
    process->start(*path, arguments, QIODevice::ReadOnly);

    const Result<> outcome = co_await ended;
    dismiss(process);
    if (complaints)
        *complaints = QString::fromUtf8(complaint);
    if (!outcome)
        co_return outcome.error();
    co_return output;
}

Task<Result<QImage>> pictureFromTool(FlowScope *flows, QString program, QStringList arguments,
                                     Milliseconds limit)
{
    Task<Result<QByteArray>> running = runTool(flows, program, arguments, {}, limit);
    const Result<QByteArray> png = co_await running;
    if (!png)
        co_return png.error();
    const Pending<QImage> decoding = flows->inBackground([bytes = *png] {
        QImage image = QImage::fromData(bytes);
        image.setColorSpace({}); // ffmpeg passes on the tags of a source that it has converted.
        return Result<QImage>(image);
    });
    co_return co_await decoding;
}

Result<TemporaryFolder> makeTemporaryFolder()
{
    const TemporaryFolder folder = std::make_shared<QTemporaryDir>();
    if (folder->isValid())
        return folder;
    return Error{
        ErrorCode::Refused,
        Tr::tr("Cannot make a temporary folder: %1.").arg(asClause(folder->errorString()))};
}

} // namespace rackside::media
