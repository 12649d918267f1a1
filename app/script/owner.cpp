#include "app/script/owner.h"

#include "app/script/owner_socket.h"
#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/base/user_folder.h"

#include <QLocalSocket>

namespace rackside::ctl {
namespace {

void sendEnding(QLocalSocket &script, const Ending &ending)
{
    sendMessage(script,
                {{"output", ending.output}, {"errors", ending.errors}, {"status", ending.status}});
}

} // namespace

Owner::Owner(const SiteStore &store, Premises premises, const QList<Group> &groups)
    : m_store(store), m_groups(groups), m_premises(std::move(premises))
{
    // Elsewhere its folder keeps others out, and with this option Qt would bind the socket under
    // another name, by which the system then knows it.
    if (thisSystem == System::Windows)
        m_server.setSocketOptions(QLocalServer::UserAccessOption);
    connect(&m_server, &QLocalServer::newConnection, this, [this] {
        while (QLocalSocket *script = m_server.nextPendingConnection())
            greet(script);
    });
    connect(&store, &SiteStore::statusChanged, this, &Owner::followStore);
    followStore();
    m_boardThread.setMaxThreadCount(1);
    connect(m_premises.desk, &Desk::lockChanged, this, &Owner::tellOfLock);
    tellOfLock();
}

// For scripts that reach our devices without us: by their address, or by a copy of the site.
void Owner::tellOfLock()
{
    const Rack &rack = m_premises.desk->rack();
    QStringList places;
    for (const DeviceEntry &entry : rack.site().devices()) {
        if (m_premises.desk->isLocked())
            places.append(rack.placeOf(entry.id));
    }
    m_boardThread.start([this, places] {
        if (places.isEmpty())
            m_board.withdrawAll();
        for (const QString &place : places)
            m_board.post(Noticeboard::lockNote(place));
    });
}

Owner::~Owner()
{
    for (QLocalSocket *script : m_server.findChildren<QLocalSocket *>())
        script->disconnect(this);
    for (const std::shared_ptr<Invocation> &call : std::exchange(m_running, {}))
        call->close();
}

void Owner::followStore()
{
    const bool isOurs = m_store.holder() != SiteFile::Holder::ThisComputer;
    const QString path = isOurs ? m_store.path() : QString();
    if (std::exchange(m_path, path) == path)
        return;
    m_server.close();
    m_problem.reset();
    if (path.isEmpty())
        return;

    const Result<QString> name = ownerSocketName(path);
    if (name)
        QLocalServer::removeServer(*name); // That of an owner which was killed.
    if (name && m_server.listen(*name)) {
        QFile::setPermissions(*name, QFile::ReadOwner | QFile::WriteOwner);
        return;
    }
    m_problem =
        name ? Error{ErrorCode::Permission,
                     Tr::tr("Scripts cannot reach this program: %1").arg(m_server.errorString())}
             : name.error();
    Q_EMIT failed(*m_problem);
}

// A script sends its command only once it is greeted, so one that has given up leaves none behind.
void Owner::greet(QLocalSocket *script)
{
    connect(script, &QLocalSocket::disconnected, this, [this, script] {
        if (const std::shared_ptr<Invocation> call = m_running.value(script))
            call->abandon();
        else
            script->deleteLater();
    });
    if (!isPrivateSocket(script->socketDescriptor()))
        return script->abort();
    receiveMessages(*script, [this, script, path = m_path](const QJsonObject &message) {
        if (const std::shared_ptr<Invocation> call = m_running.value(script))
            call->interrupt();
        else if (path == m_path && message.contains("verb"))
            start(script, Call::fromJson(message));
        else
            script->disconnectFromServer();
    });
    sendMessage(*script, {{"hello", RACKSIDE_VERSION}});
}

void Owner::start(QLocalSocket *script, const Call &call)
{
    const Verb *verb = findVerb(m_groups, call);
    if (!verb || verb->staysHere) {
        const Error unknown{ErrorCode::Unsupported,
                            "The site is open in Rackside " RACKSIDE_VERSION
                            ", which does not know this command. Restart it."};
        return sendEnding(*script, conclude(unknown, call.values.contains("--json")));
    }

    const auto invocation = std::make_shared<Invocation>(call, m_premises);
    m_running.insert(script, invocation);
    connect(invocation.get(), &Invocation::wroteError, script,
            [script](const QString &text) { sendMessage(*script, {{"errors", text}}); });
    connect(invocation.get(), &Invocation::catchesInterrupts, script,
            [script](bool catches) { sendMessage(*script, {{"catches", catches}}); });
    whenDone(Invocation::run(invocation, verb), this, [this, script](const Ending &ending) {
        m_running.remove(script);
        sendEnding(*script, ending);
        if (script->state() == QLocalSocket::UnconnectedState)
            script->deleteLater();
    });
}

} // namespace rackside::ctl
