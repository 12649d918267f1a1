// One HTTP request over a plain socket, so that several can be under way at once.
#pragma once

#include "tests/core/remote/remote_rack.h"

#include <QJsonDocument>

namespace rackside::test {

// `target` is such as "GET /api/v1/state", and `fields` are lines of the head.
inline std::unique_ptr<LineClient> callApi(quint16 port, const QByteArray &target,
                                           const QByteArray &fields, const QByteArray &body = {})
{
    auto client = std::make_unique<LineClient>(port);
    client->write(target + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + fields
                  + "\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body);
    return client;
}

// Waits for the answer. Empty if none comes.
inline QJsonObject jsonOf(LineClient &client)
{
    if (!client.hears("\r\n\r\n") || !client.isDropped())
        return {};
    return QJsonDocument::fromJson(client.heard + client.readAll()).object();
}

} // namespace rackside::test
