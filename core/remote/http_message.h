// HTTP requests and responses.
#pragma once

#include "core/base/result.h"

#include <QHash>
#include <QJsonObject>
#include <QUrlQuery>

namespace rackside::remote {

struct HttpRequest
{
    // By Accept-Language, and English without it.
    QString language() const;

    QByteArray method{};
    QStringList path{}; // Its parts, decoded.
    QUrlQuery query{};
    QHash<QByteArray, QByteArray> headers{}; // By their names in lower case.
    QByteArray body{};
    bool keepsAlive = false;
    qsizetype size = 0; // On the wire.
};

enum class HttpFault { Incomplete, Malformed, TooLarge };

// The request at the start of `bytes`.
std::variant<HttpRequest, HttpFault> parseHttpRequest(const QByteArray &bytes);

struct HttpResponse
{
    // Both add "ok", and the second "error" and "error_code", as racksidectl does.
    static HttpResponse success(QJsonObject json);
    static HttpResponse failure(int status, const Error &error, QJsonObject json = {});

    // With its error, if any, put into words.
    QByteArray bodyIn(const Voice &voice) const;
    // Without a body's length it is a stream, which ends with the connection.
    QByteArray head(std::optional<qsizetype> length, bool keepsAlive) const;

    int status = 200;
    QByteArray type{};
    QByteArray body{};
    std::optional<Phrase> error{};
};

} // namespace rackside::remote
