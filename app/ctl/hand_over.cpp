#include "app/ctl/command_line.h"
#include "app/ctl/terminal.h"
#include "app/script/owner_socket.h"
#include "core/base/interrupt.h"
#include "core/base/user_folder.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QLocalSocket>

namespace rackside::ctl {
namespace {

constexpr Milliseconds greetingTimeout = 5s;

} // namespace

std::optional<Ending> handToOwner(Call call)
{
    const Result<QString> name = ownerSocketName(call.sitePath());
    if (!name)
        return std::nullopt;
    QLocalSocket owner;
    owner.connectToServer(*name);
    if (owner.state() == QLocalSocket::UnconnectedState
        || !isPrivateSocket(owner.socketDescriptor()))
        return std::nullopt;

    call.folder = QDir::currentPath();
    call.process = QCoreApplication::applicationPid();
    call.startedAt = QDateTime::currentMSecsSinceEpoch();
    std::optional<Ending> ending;
    std::optional<InterruptWatch> interrupt;
    bool wasSent = false;
    QTimer patience;
    patience.callOnTimeout(&QCoreApplication::quit);
    patience.start(greetingTimeout);

    QObject::connect(&owner, &QLocalSocket::disconnected, &patience, &QCoreApplication::quit);
    receiveMessages(owner, [&](const QJsonObject &message) {
        if (message.contains("hello")) {
            patience.stop();
            wasSent = true;
            sendMessage(owner, call.toJson());
        } else if (message.contains("status")) {
            ending = {message["output"].toString(), message["errors"].toString(),
                      message["status"].toInt()};
            QCoreApplication::quit();
        } else if (message["catches"].toBool()) {
            QObject::connect(&interrupt.emplace(), &InterruptWatch::interrupted,
                             [&owner] { sendMessage(owner, {{"interrupt", true}}); });
        } else if (message.contains("catches")) {
            interrupt.reset();
        } else {
            printError(message["errors"].toString());
        }
    });
    QCoreApplication::exec();

    const bool isGone = owner.state() == QLocalSocket::UnconnectedState;
    if (ending || (isGone && !wasSent))
        return ending;
    const Error lost =
        wasSent
            ? Error{ErrorCode::Disconnected, "The Rackside that has this site open ended before "
                                             "the command did. Check what was changed."}
            : Error{ErrorCode::Timeout, "The Rackside that has this site open does not answer. "
                                        "Nothing was sent."};
    return conclude(lost, call.values.contains("--json"));
}

} // namespace rackside::ctl
