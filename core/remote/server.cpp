#include "core/remote/server.h"

#include "core/base/advice.h"
#include "core/base/tr.h"

#include <QNetworkProxy>
#include <QRegularExpression>

#include <algorithm>

namespace rackside::remote {

bool RateLimit::allows(int messages)
{
    if (const Clock::time_point now = Clock::now(); now - m_since >= 1s) {
        m_since = now;
        m_count = 0;
    }
    m_count += messages;
    return m_count <= m_perSecond;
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

void Peer::send(const QByteArray &bytes)
{
    if (m_isGone || bytes.isEmpty())
        return;
    m_socket->write(bytes);
    m_socket->flush();
    if (m_socket->bytesToWrite() > mostUnsent)
        drop();
}

bool Peer::countMessage()
{
    m_hasSpoken = true;
    if (!m_rate.allows())
        drop();
    return !m_isGone;
}

void Peer::expectWithin(std::optional<Milliseconds> limit)
{
    m_deadline = limit ? std::optional(Clock::now() + *limit) : std::nullopt;
}

void Peer::readLines(const std::function<void(const QString &)> &take)
{
    connect(m_socket, &QTcpSocket::readyRead, this, [this, take] {
        static const QRegularExpression webRequest(R"(\A[A-Z]+ \S+ HTTP/)");
        for (const char byte : m_socket->readAll()) {
            const bool endsPair = std::exchange(m_endedInReturn, byte == '\r') && byte == '\n';
            if (byte != '\r' && byte != '\n') {
                if (m_line.isEmpty())
                    expectWithin(patience);
                m_line += byte;
                if (m_line.size() > longestMessage)
                    return drop();
            } else if (!endsPair) {
                const QString line = QString::fromUtf8(std::exchange(m_line, {}));
                if ((!m_hasSpoken && webRequest.match(line).hasMatch()) || !countMessage())
                    return drop();
                expectWithin(std::nullopt);
                take(line);
            }
        }
    });
}

void Peer::dropIfOverdue()
{
    const Clock::time_point now = Clock::now();
    if (m_socket && m_socket->bytesToWrite() == 0)
        m_drainedAt = now;
    if (!m_socket || now > m_deadline.value_or(now) || now - m_drainedAt > patience)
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
        socket->abort();
        return socket->deleteLater();
    }

    auto *peer = new Peer(socket, mostMessagesPerSecond);
    peer->setParent(this);
    peer->expectWithin(longestFirstSilence);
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
