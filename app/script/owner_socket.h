// The local socket on which the owner of a site takes commands. Each message is a line of JSON:
//
//     owner:  {"hello": VERSION}
//     script: a Call; later {"interrupt": true}. Hanging up cancels the command.
//     owner:  any number of {"errors": TEXT} and {"catches": BOOL}; then {"output", "errors",
//     "status"}
#pragma once

#include "core/base/result.h"

#include <QJsonObject>

#include <functional>

class QLocalSocket;

namespace rackside::ctl {

// The same for every program of this user, whatever its environment, and out of others' reach.
Result<QString> ownerSocketName(const QString &sitePath);

void sendMessage(QLocalSocket &socket, const QJsonObject &message);
// Calls `take` with each message that arrives. A peer that sends anything else is cut off.
void receiveMessages(QLocalSocket &socket, const std::function<void(const QJsonObject &)> &take);

} // namespace rackside::ctl
