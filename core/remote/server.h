// What every remote interface has: a TCP port, who may use it, and limits on its clients, so that
// none can stall the window or another. docs/limits.md states them.
#pragma once

#include "core/base/files.h"
#include "core/remote/framing.h"
#include "core/remote/settings.h"
#include "core/remote/switchboard.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace rackside::remote {

constexpr qint64 longestMessage = 16 * kibibyte;

Error messageTooLong();

// Counts messages within each second.
class RateLimit
{
public:
    explicit RateLimit(int perSecond) : m_perSecond(perSecond) {}
    bool allows(int messages = 1);
    Error refusal() const;

private:
    int m_perSecond;
    int m_count = 0;
    Clock::time_point m_since;
};

class Peer : public QObject
{
    Q_OBJECT

public:
    static constexpr qint64 mostUnsent = 8 * mebibyte;
    // For the rest of a message, and for a client that has stopped reading.
    static constexpr Milliseconds patience = 10s;

    Peer(QTcpSocket *socket, int messagesPerSecond);

    QTcpSocket &socket() const { return *m_socket; }
    const QHostAddress &address() const { return m_address; }
    bool isGone() const { return m_isGone; }
    bool isHeard() const { return !m_isGone && !m_isRefused; }
    bool hasSpoken() const { return m_hasSpoken; }
    // Once it has sent a byte to readMessages().
    std::optional<Framing> framing() const;

    void send(const QByteArray &bytes);
    // For each whole message. A client that floods is refused, and this is false.
    bool countMessage(int cost = 1);
    // It is dropped after this long, unless this is called again.
    void expectWithin(std::optional<Milliseconds> limit);
    // In this framing, or else in that of its first bytes. A client that sends an endless message
    // is refused. A web browser, which any site could have sent here, is dropped.
    void readMessages(std::optional<Framing> framing,
                      const std::function<void(const QByteArray &)> &take);
    // Has it told why, and drops it in a moment: closing on unread bytes could lose that answer.
    void refuse(const Error &reason);
    void dropIfOverdue();
    void drop();

Q_SIGNALS:
    void refusing(const rackside::Error &reason);
    void gone();

private:
    void readByte(char byte, const std::function<void(const QByteArray &)> &take);

    QPointer<QTcpSocket> m_socket;
    QHostAddress m_address;
    RateLimit m_rate;
    std::optional<MessageCutter> m_cutter;
    std::optional<Clock::time_point> m_deadline;
    Clock::time_point m_drainedAt = Clock::now();
    bool m_isRefused = false;
    bool m_hasSpoken = false;
    bool m_isGone = false;
};

class Server : public QObject
{
    Q_OBJECT

public:
    static constexpr int mostClients = 100;
    static constexpr int mostMessagesPerSecond = 5000;

    ~Server() override;

    virtual Result<> listen();
    Place place() const { return {m_interface.place.address, m_server.serverPort()}; }
    // Their addresses.
    virtual QStringList clients() const;

Q_SIGNALS:
    void clientsChanged();

protected:
    Server(Switchboard &board, Interface chosen, Origin::Way way);

    virtual void welcome(Peer *peer) = 0;
    // For a newcomer for whom there is no room.
    virtual QByteArray refusal(const Error &reason) const = 0;
    virtual bool allows(const QHostAddress &client) const;

    Switchboard &board() const { return m_board; }
    const Interface &settings() const { return m_interface; }
    const QList<Peer *> &peers() const { return m_peers; }
    Caller callerAt(const QHostAddress &client) const;
    Error cannotListen(const QString &cause) const;

private:
    void accept(QTcpSocket *socket);

    Switchboard &m_board;
    Interface m_interface;
    Origin::Way m_way;
    QTcpServer m_server;
    QList<Peer *> m_peers;
    QTimer m_sweepTimer;
};

} // namespace rackside::remote
