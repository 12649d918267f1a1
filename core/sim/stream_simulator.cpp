#include "core/sim/stream_simulator.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace rackside::sim {

StreamSimulator::StreamSimulator(FrameScanner scanner) : m_cutter(std::move(scanner))
{
    connect(&m_server, &QTcpServer::newConnection, this, &StreamSimulator::accept);
    connect(&outbox(), &Outbox::linkCut, this, &StreamSimulator::cutLink);
    connect(&outbox(), &Outbox::due, this, [this](const QByteArray &bytes) {
        if (m_pty) {
            m_pty->write(bytes);
        } else if (m_client) {
            m_client->write(bytes);
            m_client->flush();
        }
    });
}

StreamSimulator::~StreamSimulator() = default;

Result<QString> StreamSimulator::serveTcp(const QHostAddress &address, quint16 port)
{
    m_server.setProxy(QNetworkProxy::NoProxy);
    if (!m_server.listen(address, port))
        return Error{ErrorCode::Busy, m_server.errorString()};
    return address.toString() + ':' + QString::number(m_server.serverPort());
}

Result<QString> StreamSimulator::serveAtOwnAddress(quint16 port)
{
    constexpr quint32 subnet = 0x7F340000; // 127.52.0.0/16
    return serveTcp(QHostAddress(subnet + QRandomGenerator::global()->bounded(1, 0xFFFF)), port);
}

Result<QString> StreamSimulator::serveSerial(int baudRate)
{
    auto pty = std::make_unique<Pty>();
    Result<QString> path = pty->plugIn();
    if (!path)
        return path;
    m_pty = std::move(pty);
    connect(m_pty.get(), &Pty::received, this, [this, baudRate](const QByteArray &bytes) {
        if (m_pty->clientBaudRate().value_or(baudRate) == baudRate)
            take(bytes);
    });
    return path;
}

Result<QString> StreamSimulator::serve(int baudRate)
{
    const Result<QString> path = serveSerial(baudRate);
    return path ? path : serveTcp();
}

void StreamSimulator::cutLink()
{
    outbox().clear();
    m_cutter.clear();
    if (m_pty)
        std::ignore = m_pty->plugIn();
    if (QTcpSocket *client = std::exchange(m_client, nullptr)) {
        client->disconnect(this);
        client->abort();
        client->deleteLater();
    }
}

void StreamSimulator::accept()
{
    cutLink();
    m_client = m_server.nextPendingConnection();
    m_client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    connect(m_client, &QTcpSocket::readyRead, this, [this] { take(m_client->readAll()); });
    onNewClient();
}

void StreamSimulator::take(const QByteArray &bytes)
{
    if (m_silent)
        return;
    for (const FrameCutter::Piece &piece : m_cutter.feed(bytes)) {
        if (!piece.isFrame)
            continue;
        m_requestSize = piece.bytes.size();
        Q_EMIT frameReceived(piece.bytes);
        handle(piece.bytes);
    }
}

void StreamSimulator::reply(const QByteArray &bytes, Milliseconds thinkingTime)
{
    constexpr int bitsPerByte = 10; // With the start and stop bits.
    const qint64 bits = bitsPerByte * (std::exchange(m_requestSize, 0) + bytes.size());
    const std::chrono::microseconds wireTime(m_pace > 0 ? bits * 1'000'000 / m_pace : 0);
    outbox().send(bytes, thinkingTime + wireTime);
}

} // namespace rackside::sim
