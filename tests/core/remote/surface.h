// A control surface on UDP, which keeps the last value of each address as Companion does.
#pragma once

#include "core/remote/osc_message.h"
#include "tests/core/remote/remote_rack.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

namespace rackside::test {

class Surface : public QUdpSocket
{
public:
    explicit Surface(quint16 server = 0) : server(server)
    {
        bind(QHostAddress::LocalHost);
        setSocketOption(ReceiveBufferSizeSocketOption, int(mebibyte));
        connect(this, &QUdpSocket::readyRead, this, [this] {
            while (hasPendingDatagrams()) {
                const QByteArray bytes = receiveDatagram().data();
                const Result<QList<remote::OscMessage>> messages =
                    remote::OscMessage::decode(bytes);
                const remote::OscMessage message =
                    messages ? messages->first() : remote::OscMessage::fromLine(bytes);
                heard[message.address].append(message.arguments.at(0));
                if (echoes && echoes(message))
                    sendBytes(bytes);
            }
        });
    }

    void sendBytes(const QByteArray &bytes)
    {
        writeDatagram(bytes, QHostAddress::LocalHost, server);
    }
    // Addresses are given without "/rackside/".
    void send(const QString &address, const QJsonArray &arguments = {})
    {
        sendBytes(remote::OscMessage{"/rackside/" + address, arguments}.encode());
    }
    QList<QJsonValue> all(const QString &address) const
    {
        return heard.value("/rackside/" + address);
    }
    QJsonValue last(const QString &address) const
    {
        return all(address).isEmpty() ? QJsonValue() : all(address).last();
    }
    bool shows(const QString &address, const QJsonValue &value) const
    {
        if (waitUntil([&] { return last(address) == value; }))
            return true;
        qWarning() << address << "had only" << all(address) << "and the errors were"
                   << all("error");
        return false;
    }

    quint16 server;
    QHash<QString, QList<QJsonValue>> heard;
    std::function<bool(const remote::OscMessage &)> echoes;
};

} // namespace rackside::test
