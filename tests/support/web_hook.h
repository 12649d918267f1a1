// A web server on loopback that keeps what it is sent.
#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUrl>

namespace rackside::test {

class WebHook
{
public:
    // A QSslServer may take the place of its own.
    explicit WebHook(std::unique_ptr<QTcpServer> server = std::make_unique<QTcpServer>())
        : m_server(std::move(server))
    {
        m_server->listen(QHostAddress::LocalHost);
        QObject::connect(m_server.get(), &QTcpServer::pendingConnectionAvailable, [this] {
            QTcpSocket *client = m_server->nextPendingConnection();
            QObject::connect(client, &QTcpSocket::readyRead, [this, client] { read(*client); });
        });
    }

    QUrl url(const QString &scheme = "http") const
    {
        return QString("%1://127.0.0.1:%2/hooks/s3cret").arg(scheme).arg(m_server->serverPort());
    }

    int status = 200;
    int requests = 0;
    QList<QJsonObject> accepted;

private:
    void read(QTcpSocket &client)
    {
        const QByteArray request = client.peek(client.bytesAvailable());
        const qsizetype end = request.indexOf("\r\n\r\n");
        const QJsonDocument body = QJsonDocument::fromJson(request.mid(end + 4));
        if (end < 0 || (request.startsWith("POST") && !body.isObject()))
            return;
        client.readAll();
        ++requests;
        if (status == 200 && body.isObject())
            accepted.append(body.object());
        client.write("HTTP/1.1 " + QByteArray::number(status) + " X\r\nContent-Length: 0\r\n\r\n");
    }

    std::unique_ptr<QTcpServer> m_server;
};

} // namespace rackside::test
