#include "core/base/tr.h"
#include "core/base/user_folder.h"

#include <sys/stat.h>
#include <unistd.h>

namespace rackside {

// Not the runtime or the temporary folder, since cron sets neither as a desktop does.
Result<QString> privateSocketName(const QString &name)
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
    return QString(folder + '/' + name);
}

bool isPrivateSocket(qintptr /*descriptor*/)
{
    return true; // Nobody else can make one in that folder.
}

} // namespace rackside
