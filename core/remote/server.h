// What every remote interface has: a TCP port, who may use it, and limits on its clients, so that
// none can stall the window or another. docs/limits.md states them.
#pragma once

#include "core/base/files.h"
#include "core/remote/settings.h"
#include "core/remote/switchboard.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace rackside::remote {

constexpr qint64 longestMessage = 16 * kibibyte;

// Counts messages within each second.
class RateLimit
{
public:
    explicit RateLimit(int perSecond) : m_perSecond(perSecond) {}
    bool allows(int messages = 1);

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
    bool hasSpoken() const { return m_hasSpoken; }

    void send(const QByteArray &bytes);
    // For each whole message. A client that floods is dropped, and this is false.
    bool countMessage();
    // It is dropped after this long, unless this is called again.
    void expectWithin(std::optional<Milliseconds> limit);
    // For a protocol of lines: they end in CR, LF or both. A client that sends an endless one is
    // dropped, and so is a web browser, which any site could have sent here.
    void readLines(const std::function<void(const QString &)> &take);
    void dropIfOverdue();
    void drop();

Q_SIGNALS:
    void gone();

private:
    QPointer<QTcpSocket> m_socket;
    QHostAddress m_address;
    RateLimit m_rate;
    QByteArray m_line;
    std::optional<Clock::time_point> m_deadline;
    Clock::time_point m_drainedAt = Clock::now();
    bool m_endedInReturn = false;
    bool m_hasSpoken = false;
    bool m_isGone = false;
};

class Server : public QObject
{
    Q_OBJECT

public:
    static constexpr int mostClients = 100;
    static constexpr int mostMessagesPerSecond = 5000;
    // A client that never says a word is dropped after this.
    static constexpr Milliseconds longestFirstSilence = 60s;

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
