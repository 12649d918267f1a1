#include "core/remote/server.h"

#include "core/base/advice.h"
#include "core/base/tr.h"

#include <QNetworkProxy>
#include <QRegularExpression>

#include <algorithm>

namespace rackside::remote {

Error messageTooLong()
{
    return badInput(Tr::tr("A message may have at most %1 KiB.").arg(longestMessage / kibibyte));
}

bool RateLimit::allows(int messages)
{
    if (const Clock::time_point now = Clock::now(); now - m_since >= 1s) {
        m_since = now;
        m_count = 0;
    }
    m_count += messages;
    return m_count <= m_perSecond;
}

Error RateLimit::refusal() const
{
    return {ErrorCode::Busy,
            Tr::tr("A client may send at most %1 messages a second.").arg(m_perSecond)};
}

Peer::Peer(QTcpSocket *socket, int messagesPerSecond)
    : m_socket(socket), m_address(socket->peerAddress()), m_rate(messagesPerSecond)
{
    socket->setParent(this);
    socket->setReadBufferSize(longestMessage);
    socket->setSocketOption(QTcpSocket::LowDelayOption, 1);
    socket->setSocketOption(QTcpSocket::KeepAliveOption, 1);
    connect(socket, &QTcpSocket::disconnected, this, &Peer::drop);
    connect(socket, &QTcpSocket::bytesWritten, this, [this] { m_drainedAt = Clock::now(); });
}

std::optional<Framing> Peer::framing() const
{
    return m_cutter ? std::optional(m_cutter->framing()) : std::nullopt;
}

void Peer::send(const QByteArray &bytes)
{
    if (!isHeard() || bytes.isEmpty())
        return;
    m_socket->write(bytes);
    m_socket->flush();
    if (m_socket->bytesToWrite() > mostUnsent)
        drop();
}

bool Peer::countMessage(int cost)
{
    m_hasSpoken = true;
    if (!m_rate.allows(cost))
        refuse(m_rate.refusal());
    return isHeard();
}

void Peer::expectWithin(std::optional<Milliseconds> limit)
{
    if (isHeard())
        m_deadline = limit ? std::optional(Clock::now() + *limit) : std::nullopt;
}

void Peer::readMessages(std::optional<Framing> framing,
                        const std::function<void(const QByteArray &)> &take)
{
    connect(m_socket, &QTcpSocket::readyRead, this, [this, framing, take] {
        const QByteArray bytes = m_socket->readAll();
        if (!m_cutter && !bytes.isEmpty())
            m_cutter.emplace(framing.value_or(framingOf(bytes)));
        for (qsizetype index = 0; index < bytes.size() && isHeard(); ++index)
            readByte(bytes[index], take);
    });
}

void Peer::readByte(char byte, const std::function<void(const QByteArray &)> &take)
{
    static const QRegularExpression webRequest(R"(\A[A-Z]+ \S+ HTTP/)");
    const bool wasBetween = m_cutter->length() == 0;
    const std::optional<QByteArray> message = m_cutter->feed(byte);
    if (m_cutter->length() > longestMessage)
        return refuse(messageTooLong());
    if (wasBetween != (m_cutter->length() == 0))
        expectWithin(wasBetween ? std::optional(patience) : std::nullopt);
    if (!message)
        return;
    if (!m_hasSpoken && webRequest.match(QString::fromLatin1(*message)).hasMatch())
        return drop();
    expectWithin(std::nullopt);
    if (countMessage())
        take(*message);
}

void Peer::refuse(const Error &reason)
{
    if (!isHeard())
        return;
    Q_EMIT refusing(reason);
    expectWithin(1s);
    m_isRefused = true;
}

void Peer::dropIfOverdue()
{
    const Clock::time_point now = Clock::now();
    if (m_socket && m_socket->bytesToWrite() == 0)
        m_drainedAt = now;
    const bool isLate = now > m_deadline.value_or(now);
    if (m_socket && isLate && m_cutter && isHeard())
        refuse(badInput(
            Tr::tr("The end of the message did not come within %1 s.").arg(patience / 1s)));
    else if (!m_socket || isLate || now - m_drainedAt > patience)
        drop();
}

void Peer::drop()
{
    if (std::exchange(m_isGone, true))
        return;
    if (m_socket)
        m_socket->abort();
    Q_EMIT gone();
    deleteLater();
}

Server::Server(Switchboard &board, Interface chosen, Origin::Way way)
    : m_board(board), m_interface(std::move(chosen)), m_way(way)
{
    m_server.setProxy(QNetworkProxy::NoProxy);
    m_server.setListenBacklogSize(2 * mostClients);
    connect(&m_server, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket *socket = m_server.nextPendingConnection())
            accept(socket);
    });
    m_sweepTimer.callOnTimeout([this] {
        for (Peer *peer : QList(m_peers))
            peer->dropIfOverdue();
        if (m_peers.isEmpty())
            m_sweepTimer.stop();
    });
}

Server::~Server()
{
    for (Peer *peer : std::exchange(m_peers, {})) {
        peer->blockSignals(true);
        peer->drop();
    }
}

Result<> Server::listen()
{
    if (!m_server.listen(m_interface.place.address, m_interface.place.port))
        return cannotListen(m_server.errorString());
    return Done{};
}

Error Server::cannotListen(const QString &cause) const
{
    return {ErrorCode::Busy,
            Tr::tr("Cannot listen on %1: %2.").arg(m_interface.place.text(), asClause(cause))};
}

QStringList Server::clients() const
{
    QStringList addresses;
    for (const Peer *peer : m_peers)
        addresses.append(peer->address().toString());
    return addresses;
}

bool Server::allows(const QHostAddress &client) const
{
    if (m_interface.allowed.isEmpty())
        return client.isLoopback() || client == m_interface.place.address;
    return std::ranges::any_of(
        m_interface.allowed, [&client](const Subnet &subnet) { return client.isInSubnet(subnet); });
}

Caller Server::callerAt(const QHostAddress &client) const
{
    return {{m_way, client.toString()}, m_interface.worksWhileLocked};
}

void Server::accept(QTcpSocket *socket)
{
    // A full house makes room only at the cost of a client that has never spoken.
    const bool isAllowed = allows(socket->peerAddress());
    if (isAllowed && m_peers.size() >= mostClients) {
        if (const auto mute = std::ranges::find(m_peers, false, &Peer::hasSpoken);
            mute != m_peers.end())
            (*mute)->drop();
    }
    if (!isAllowed || m_peers.size() >= mostClients) {
        if (isAllowed) {
            socket->write(
                refusal({ErrorCode::Busy,
                         Tr::tr("At most %1 clients can be connected.").arg(mostClients)}));
            socket->flush();
        }
        socket->abort();
        return socket->deleteLater();
    }

    auto *peer = new Peer(socket, mostMessagesPerSecond);
    peer->setParent(this);
    m_peers.append(peer);
    connect(peer, &Peer::gone, this, [this, peer] {
        m_peers.removeOne(peer);
        Q_EMIT clientsChanged();
    });
    if (!m_sweepTimer.isActive())
        m_sweepTimer.start(1s);
    welcome(peer);
    Q_EMIT clientsChanged();
}

} // namespace rackside::remote
