#include "core/media/tool_finder.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/base/user_folder.h"

#include <QDir>
#include <QStandardPaths>

namespace rackside::media {
namespace {

constexpr const char *choiceFileName = "/ffmpeg-folder";

// The user's own, unless the last choice was made in the demo.
QString &folderOfChoice()
{
    static QString dataFolder = userDataFolder();
    return dataFolder;
}

// The choice is read each time, so that it also reaches a `site serve` that is running.
QString searchForTool(const QString &program, const QString &dataFolder)
{
    QStringList folders;
    if (const Result<QByteArray> chosen = readFile(dataFolder + choiceFileName, 32 * kibibyte))
        folders.append(QString::fromUtf8(*chosen).trimmed());
    folders += toolFolders();
    folders.removeAll(QString()); // It would mean the working folder.
    return QStandardPaths::findExecutable(program, folders);
}

Result<> storeChoice(const QString &path, const QString &dataFolder)
{
    const QString folder = QFileInfo(path).absolutePath();
    for (const QString program : {"ffmpeg", "ffprobe"}) {
        if (QStandardPaths::findExecutable(program, {folder}).isEmpty()) {
            return badInput(Tr::tr("There is no program %1 in %2. Choose an ffmpeg that has its "
                                   "ffprobe beside it.")
                                .arg(program, QDir::toNativeSeparators(folder)));
        }
    }
    QDir().mkpath(dataFolder);
    return writeFile(dataFolder + choiceFileName, folder.toUtf8() + '\n');
}

} // namespace

Pending<QString> findTool(FlowScope &flows, const QString &program)
{
    return flows.inBackground([program, dataFolder = folderOfChoice()] {
        return Result<QString>(searchForTool(program, dataFolder));
    });
}

Task<Result<>> chooseFfmpeg(FlowScope *flows, QString path, QString dataFolder)
{
    const Pending<> storing = flows->inBackground([=] { return storeChoice(path, dataFolder); });
    const Result<> stored = co_await storing;
    if (stored)
        folderOfChoice() = dataFolder;
    co_return stored;
}

QStringList toolFolders(System system)
{
    QStringList folders{QCoreApplication::applicationDirPath()};
    folders += qEnvironmentVariable("PATH").split(QDir::listSeparator());
    for (const QString &prefix : packagePrefixes(system)) {
        folders.append(prefix + "/bin");
        // Homebrew keeps its full ffmpeg apart, and it has to come before the plain one.
        folders.insert(folders.indexOf(prefix + "/bin"), prefix + "/opt/ffmpeg-full/bin");
    }
    return folders;
}

QStringList packagePrefixes(System system)
{
    // The PATH of a program that the Finder starts lacks Homebrew and MacPorts.
    if (system == System::MacOs)
        return {"/opt/homebrew", "/usr/local", "/opt/local"};
    return {};
}

} // namespace rackside::media
