#include "core/remote/http_message.h"

#include "core/base/files.h"
#include "core/base/languages.h"

#include <QJsonDocument>
#include <QUrl>

#include <boost/beast/http/parser.hpp>
#include <boost/beast/http/string_body.hpp>

namespace rackside::remote {
namespace {

namespace http = boost::beast::http;

constexpr qint64 longestHead = 8 * kibibyte;
constexpr qint64 longestBody = 4 * kibibyte;

QByteArray bytesOf(boost::beast::string_view text)
{
    return {text.data(), static_cast<qsizetype>(text.size())};
}

} // namespace

std::variant<HttpRequest, HttpFault> parseHttpRequest(const QByteArray &bytes)
{
    http::request_parser<http::string_body> parser;
    parser.header_limit(longestHead);
    parser.body_limit(longestBody);
    HttpRequest request;
    while (!parser.is_done()) {
        boost::beast::error_code fault;
        const std::size_t taken =
            parser.put(boost::asio::const_buffer(bytes.constData() + request.size,
                                                 bytes.size() - request.size),
                       fault);
        request.size += static_cast<qsizetype>(taken);
        if (fault == http::error::header_limit || fault == http::error::body_limit)
            return HttpFault::TooLarge;
        if (fault && fault != http::error::need_more)
            return HttpFault::Malformed;
        if (!parser.is_done() && (fault || taken == 0))
            return HttpFault::Incomplete;
    }

    const http::request<http::string_body> &parsed = parser.get();
    const QByteArray target = bytesOf(parsed.target());
    const qsizetype queryAt = target.contains('?') ? target.indexOf('?') : target.size();
    for (const QByteArray &part : target.first(queryAt).mid(1).split('/'))
        request.path.append(QUrl::fromPercentEncoding(part));
    request.query.setQuery(QString::fromUtf8(target.mid(queryAt + 1)));
    request.method = bytesOf(parsed.method_string());
    for (const auto &field : parsed)
        request.headers.insert(bytesOf(field.name_string()).toLower(), bytesOf(field.value()));
    request.body = QByteArray::fromStdString(parsed.body());
    request.keepsAlive = parsed.keep_alive();
    return request;
}

HttpResponse HttpResponse::success(QJsonObject json)
{
    json["ok"] = true;
    return {200, "application/json", QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n'};
}

HttpResponse HttpResponse::failure(int status, const Error &error, QJsonObject json)
{
    json["ok"] = false;
    json["error_code"] = errorKey(error.code);
    return {status, "application/json", QJsonDocument(json).toJson(), error.message};
}

QByteArray HttpResponse::bodyIn(const Voice &voice) const
{
    if (!error)
        return body;
    QJsonObject json = QJsonDocument::fromJson(body).object();
    json["error"] = error->in(voice);
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

QString HttpRequest::language() const
{
    QStringList preferred;
    for (const QByteArray &entry : headers.value("accept-language").split(',').mid(0, 20))
        preferred.append(QString::fromLatin1(entry).section(';', 0, 0).trimmed());
    return languageFor(preferred);
}

QByteArray HttpResponse::head(std::optional<qsizetype> length, bool keepsAlive) const
{
    const char *policy = "Content-Security-Policy: default-src 'self'; img-src 'self' blob:; "
                         "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    QByteArrayList lines{"HTTP/1.1 " + QByteArray::number(status) + ' '
                             + bytesOf(http::obsolete_reason(http::int_to_status(status))),
                         "Content-Type: " + type,
                         "Cache-Control: no-store",
                         policy,
                         "Referrer-Policy: no-referrer",
                         "X-Content-Type-Options: nosniff"};
    if (length)
        lines.append("Content-Length: " + QByteArray::number(*length));
    if (!keepsAlive)
        lines.append("Connection: close");
    if (status == 401)
        lines.append("WWW-Authenticate: Bearer");
    return lines.join("\r\n") + "\r\n\r\n";
}

} // namespace rackside::remote
