#include "core/link/tcp_link.h"

#include "core/base/advice.h"
#include "core/base/tr.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace rackside {

TcpLink::TcpLink(TcpEndpoint endpoint) : m_endpoint(std::move(endpoint)) {}

void TcpLink::open()
{
    close();
    m_socket = new QTcpSocket(this);
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_socket->setReadBufferSize(64 * 1024);
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        Q_EMIT opened();
    });
    connect(m_socket, &QTcpSocket::readyRead, this,
            [this] { Q_EMIT received(m_socket->readAll()); });
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] {
        const Error error = explainSocketError();
        close();
        Q_EMIT failed(error);
    });
    m_socket->connectToHost(m_endpoint.host, m_endpoint.port);
}

void TcpLink::close()
{
    if (QTcpSocket *socket = std::exchange(m_socket, nullptr)) {
        socket->disconnect(this);
        socket->abort();
        socket->deleteLater();
    }
}

void TcpLink::write(const QByteArray &bytes)
{
    if (!m_socket)
        return;
    m_socket->write(bytes);
    m_socket->flush();
}

QString TcpLink::reachedAddress() const
{
    if (!m_socket || m_socket->state() != QAbstractSocket::ConnectedState)
        return {};
    return QString("[%1]:%2").arg(m_socket->peerAddress().toString(),
                                  QString::number(m_socket->peerPort()));
}

Error TcpLink::explainSocketError() const
{
    const QString place = m_endpoint.host + ':' + QString::number(m_endpoint.port);
    switch (m_socket->error()) {
    case QAbstractSocket::ConnectionRefusedError:
        return {ErrorCode::Refused,
                Tr::tr("%1 refused the connection. Check the address and the port, and that the "
                       "device has finished starting.")
                    .arg(place)};
    case QAbstractSocket::HostNotFoundError:
        return {ErrorCode::Refused,
                Tr::tr("There is no host called %1. Check the spelling.").arg(m_endpoint.host)};
    case QAbstractSocket::RemoteHostClosedError:
        return {ErrorCode::Disconnected,
                Tr::tr("%1 closed the connection. Check that no other program is using it.")
                    .arg(place)};
    default:
        return {ErrorCode::Disconnected,
                Tr::tr("Cannot reach %1: %2. %3")
                    .arg(place, asClause(m_socket->errorString()), howToReachNetwork())};
    }
}

} // namespace rackside
