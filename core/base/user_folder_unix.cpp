#include "core/base/tr.h"
#include "core/base/user_folder.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace rackside {

// Not the runtime or the temporary folder, since cron sets neither as a desktop does.
Result<QString> privateFolder()
{
    const QByteArray folder = "/tmp/rackside-" + QByteArray::number(geteuid());
    mkdir(folder.constData(), S_IRWXU);
    struct stat found = {};
    if (lstat(folder.constData(), &found) != 0 || !S_ISDIR(found.st_mode)
        || found.st_uid != geteuid() || (found.st_mode & (S_IRWXG | S_IRWXO)) != 0) {
        return Error{ErrorCode::Permission,
                     Tr::tr("Scripts cannot reach this program, because %1 is not a folder of this "
                            "user's alone. Remove it.")
                         .arg(folder)};
    }
    // systemd's clean-up of /tmp spares a folder that somebody holds a lock on.
    static const int held = open(folder.constData(), O_RDONLY | O_CLOEXEC);
    flock(held, LOCK_SH | LOCK_NB);
    return QString(folder);
}

Result<QString> privateSocketName(const QString &name)
{
    const Result<QString> folder = privateFolder();
    return folder ? Result<QString>(*folder + '/' + name) : folder;
}

bool isPrivateSocket(qintptr /*descriptor*/)
{
    return true; // Nobody else can make one in that folder.
}

} // namespace rackside
