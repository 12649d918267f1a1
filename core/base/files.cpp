#include "core/base/files.h"

#include "core/base/advice.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QThread>

namespace rackside {
namespace {

Error cannotRead(const QString &path, const Phrase &cause)
{
    return badInput(
        Tr::tr("Cannot read %1: %2.").arg(QDir::toNativeSeparators(path), asClause(cause)));
}

Error cannotWrite(ErrorCode code, const QString &path, const Phrase &cause)
{
    return {code,
            Tr::tr("Cannot write %1: %2.").arg(QDir::toNativeSeparators(path), asClause(cause))};
}

Error tooLarge(const QString &path, qint64 limit)
{
    const Phrase size = Phrase::dataSize(limit, 0);
    return cannotRead(path, Tr::tr("it is larger than the limit of %1").arg(size));
}

} // namespace

Result<QByteArray> readFile(const QString &path, qint64 limit)
{
    if (QFileInfo(path).isDir())
        return cannotRead(path, Tr::tr("it is a folder"));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return cannotRead(path, file.errorString());
    if (file.size() > limit)
        return tooLarge(path, limit);

    QByteArray content;
    while (content.size() <= limit) {
        const QByteArray piece = file.read(256 * kibibyte);
        if (file.error() != QFileDevice::NoError)
            return cannotRead(path, file.errorString());
        if (piece.isEmpty())
            return content;
        content += piece;
    }
    return tooLarge(path, limit);
}

Result<> writeFile(const QString &path, const QByteArray &content)
{
    // Windows replaces no file that is open, as it is for a moment in a virus scanner or a backup.
    for (int triesLeft = thisSystem == System::Windows ? 20 : 0;; --triesLeft) {
        // Unbuffered, because QSaveFile in Qt 6.4 commits a file whose last flush hit a full disk.
        QSaveFile file(path);
        if (file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)
            && file.write(content) == content.size() && file.commit())
            return Done{};
        if (file.error() != QFileDevice::RenameError || triesLeft == 0)
            return cannotWrite(ErrorCode::Refused, path, file.errorString());
        QThread::msleep(25);
    }
}

Result<> checkWritable(const QString &path)
{
    const QFileInfo file(path);
    if (file.isDir())
        return cannotWrite(ErrorCode::BadInput, path, Tr::tr("it is a folder"));
    if (!file.dir().exists())
        return cannotWrite(ErrorCode::BadInput, path, Tr::tr("its folder does not exist"));
    if (!QFileInfo(file.absolutePath()).isWritable() || (file.exists() && !file.isWritable()))
        return cannotWrite(ErrorCode::BadInput, path, Tr::tr("permission denied"));
    return Done{};
}

Result<> checkSuffix(const QString &path, const QString &suffix)
{
    const QStringList known{"avi", "avif", "bmp", "gif", "heic", "jpg",  "mkv",  "mov", "mp4",
                            "pdf", "png",  "svg", "tga", "tif",  "tiff", "webm", "webp"};
    const QString given = QFileInfo(path).suffix().toLower().replace("jpeg", "jpg");
    if (given == suffix || !known.contains(given))
        return Done{};
    return badInput(Tr::tr("This can be saved only as %1. End the file's name in .%2.")
                        .arg(suffix.toUpper(), suffix));
}

} // namespace rackside
