// The HTTP port: who gets in, and the two routes that keep a connection: events and the picture.
#pragma once

#include "core/remote/http_message.h"
#include "core/remote/server.h"
#include "core/remote/token.h"

#include <QElapsedTimer>

class QWebSocket;

namespace rackside::remote {

class HttpServer : public Server
{
    Q_OBJECT

public:
    static constexpr int mostRequestsPerSecond = 500;

    HttpServer(Switchboard &board, const Interface &chosen, Token token);
    // Tells its subscribers first that every value is stale.
    ~HttpServer() override;

private:
    struct Talk;
    struct Listener
    {
        Voice voice;
        Role role;
        bool isPage;
    };

    bool allows(const QHostAddress &client) const override;
    void welcome(Peer *peer) override;
    QByteArray refusal(const Error &reason) const override;
    void read(const std::shared_ptr<Talk> &talk);
    void serve(const std::shared_ptr<Talk> &talk, const HttpRequest &request);
    void respond(const std::shared_ptr<Talk> &talk, const HttpResponse &response, bool keepsAlive);
    std::optional<HttpResponse> refuseStranger(const HttpRequest &request, const Peer &peer) const;
    std::optional<Role> roleOf(const HttpRequest &request) const;
    std::optional<HttpResponse> refuseEntry(std::optional<Role> role, const QByteArray &method,
                                            const QStringList &route) const;

    std::optional<HttpResponse> streamPictures(Peer *peer, const QString &device,
                                               const QUrlQuery &query);
    void upgrade(Peer *peer, const Listener &listener);
    void subscribe(Peer *peer, QWebSocket *socket, const Listener &listener);
    QJsonObject wholeState() const;
    QString eventText(QJsonObject event, const Voice &voice) const;
    void tellAll(const QJsonObject &event);

    Token m_token;
    QElapsedTimer m_clock;
    QList<std::pair<QPointer<QWebSocket>, Voice>> m_subscribers;
};

} // namespace rackside::remote
