#include "core/base/user_folder.h"

#include <QDir>
#include <QStandardPaths>

namespace rackside {

QString userDataFolder()
{
    const QString chosen = qEnvironmentVariable("RACKSIDE_DATA");
    return chosen.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)
                            : QDir(chosen).absolutePath();
}

} // namespace rackside
