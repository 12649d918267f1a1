#include "core/base/user_folder.h"

#ifdef Q_OS_WIN

#include <QCryptographicHash>
#include <QDir>

namespace rackside {

// A pipe has no folder. QLocalServer::UserAccessOption keeps other users out of it.
Result<QString> privateSocketName(const QString &name)
{
    const QByteArray user =
        QCryptographicHash::hash(QDir::homePath().toLower().toUtf8(), QCryptographicHash::Sha256);
    return QString("rackside-%1-%2").arg(user.toHex().left(16), name);
}

} // namespace rackside

#endif
