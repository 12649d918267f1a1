#include "app/script/owner_socket.h"

#include "core/base/files.h"
#include "core/base/user_folder.h"
#include "core/site/site_file.h"

#include <QJsonDocument>
#include <QLocalSocket>

namespace rackside::ctl {
namespace {

constexpr qint64 longestMessage = 64 * mebibyte;

} // namespace

Result<QString> ownerSocketName(const QString &sitePath)
{
    return privateSocketName(SiteFile::fingerprint(sitePath));
}

void sendMessage(QLocalSocket &socket, const QJsonObject &message)
{
    if (socket.state() != QLocalSocket::ConnectedState)
        return;
    socket.write(QJsonDocument(message).toJson(QJsonDocument::Compact) + '\n');
    socket.flush();
    if (socket.bytesToWrite() > longestMessage)
        socket.abort();
}

void receiveMessages(QLocalSocket &socket, const std::function<void(const QJsonObject &)> &take)
{
    QObject::connect(&socket, &QLocalSocket::readyRead, &socket, [&socket, take] {
        while (socket.canReadLine()) {
            const QJsonDocument message = QJsonDocument::fromJson(socket.readLine());
            if (!message.isObject())
                return socket.abort();
            take(message.object());
        }
        if (socket.bytesAvailable() > longestMessage)
            socket.abort();
    });
}

} // namespace rackside::ctl
