#include "core/remote/http_server.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/control/state.h"
#include "core/remote/api.h"
#include "core/remote/page.h"
#include "core/remote/page_feed.h"
#include "core/remote/picture_stream.h"

#include <QJsonDocument>
#include <QSysInfo>
#include <QWebSocket>
#include <QWebSocketServer>

namespace rackside::remote {
namespace {

constexpr Milliseconds pingInterval = 10s;

// Any other name could be a web site's own, pointed at this computer.
bool namesThisComputer(const QByteArray &hostField, const QHostAddress &own)
{
    const QString host = QString::fromLatin1(hostField).section(':', 0, 0).toLower();
    const QString name = QSysInfo::machineHostName().toLower();
    return host == own.toString() || host == "localhost" || host == name || host == name + ".local";
}

} // namespace

struct HttpServer::Talk
{
    enum class State { Listening, Answering, Discarding, HandedOver };

    QPointer<Peer> peer;
    State state = State::Listening;
    RateLimit rate{mostRequestsPerSecond};
    Voice voice = Voice::english(); // Of the last request.
};

HttpServer::HttpServer(Switchboard &board, const Interface &chosen, Token token)
    : Server(board, chosen, Origin::Way::Http), m_token(std::move(token))
{
    m_clock.start();
    connect(&board, &Switchboard::changed, this,
            [this](const QString &id, const QJsonObject &state) {
                tellAll({{"type", "change"}, {"devices", QJsonObject{{id, state}}}});
            });
    connect(&board, &Switchboard::problemsChanged, this,
            [this] { tellAll({{"type", "problems"}, {"problems", {}}}); });
    connect(&board, &Switchboard::rearranged, this, [this] { tellAll(wholeState()); });
}

HttpServer::~HttpServer()
{
    blockSignals(true); // The farewell may find that a client has gone.
    QJsonObject devices = board().devices();
    for (QJsonValueRef device : devices) {
        QJsonObject state = device.toObject();
        QJsonObject values = state.value("values").toObject();
        for (QJsonValueRef known : values) {
            const QJsonValue last = known.toObject().value("value");
            known = QJsonObject{
                {"value", last},
                {"certainty", certaintyKey(last.isNull() ? Certainty::Unknown : Certainty::Stale)}};
        }
        state["values"] = values;
        device = state;
    }
    tellAll({{"type", "change"}, {"devices", devices}});
}

QByteArray HttpServer::refusal(const Error &reason) const
{
    const HttpResponse response = HttpResponse::failure(503, reason);
    const QByteArray body = response.bodyIn(Voice::english());
    return response.head(body.size(), false) + body;
}

bool HttpServer::allows(const QHostAddress &client) const
{
    return settings().allowed.isEmpty() || Server::allows(client);
}

void HttpServer::welcome(Peer *peer)
{
    peer->expectWithin(Peer::patience);
    connect(&peer->socket(), &QTcpSocket::readyRead, this,
            [this, talk = std::make_shared<Talk>(Talk{peer})] { read(talk); });
}

void HttpServer::read(const std::shared_ptr<Talk> &talk)
{
    if (!talk->peer || talk->peer->isGone())
        return;
    QTcpSocket &socket = talk->peer->socket();
    if (talk->state == Talk::State::Discarding)
        socket.readAll();
    if (talk->state != Talk::State::Listening || socket.bytesAvailable() == 0)
        return;

    // Left in the socket for now, since a WebSocket's server reads the request again.
    const std::variant<HttpRequest, HttpFault> parsed =
        parseHttpRequest(socket.peek(longestMessage));
    if (const auto *request = std::get_if<HttpRequest>(&parsed))
        return serve(talk, *request);
    const HttpFault fault = std::get<HttpFault>(parsed);
    if (fault == HttpFault::Malformed)
        respond(talk, HttpResponse::failure(400, badInput(Tr::tr("That is not an HTTP request."))),
                false);
    else if (fault == HttpFault::TooLarge || socket.bytesAvailable() >= longestMessage)
        respond(talk, HttpResponse::failure(413, badInput(Tr::tr("The request is too large."))),
                false);
}

void HttpServer::serve(const std::shared_ptr<Talk> &talk, const HttpRequest &request)
{
    Peer *peer = talk->peer;
    talk->voice = request.language();
    const QStringList route =
        request.path.mid(0, 2) == QStringList{"api", "v1"} ? request.path.mid(2) : QStringList();
    std::optional<HttpResponse> response = refuseStranger(request, *peer);
    if (!response && route.isEmpty())
        response = pageFile(request).value_or(noSuchRoute());
    const std::optional<Role> role = roleOf(request);
    if (!response)
        response = refuseEntry(role, request.method, route);
    // Only a client with the token counts as having spoken, and keeps its place in a full house.
    if (!talk->rate.allows() || (!response && !peer->countMessage()))
        return respond(talk, HttpResponse::failure(429, talk->rate.refusal()), false);

    const bool isGet = !response && request.method == "GET";
    if (isGet && route == QStringList{"events"}
        && request.headers.value("upgrade").toLower() == "websocket") {
        talk->state = Talk::State::HandedOver;
        return upgrade(peer, {talk->voice, *role, request.query.hasQueryItem("page")});
    }
    peer->socket().skip(request.size);
    if (isGet && route.size() == 3 && route[0] == "devices" && route[2] == "stream.mjpg") {
        response = streamPictures(peer, route[1], request.query);
        talk->state = Talk::State::Discarding;
        if (!response)
            return;
    }
    if (isGet && route == QStringList{"controls"})
        response = HttpResponse::success(pageControls(board(), *role, talk->voice));
    if (response)
        return respond(talk, *response, request.keepsAlive);

    talk->state = Talk::State::Answering;
    peer->expectWithin(std::nullopt);
    Caller caller = callerAt(peer->address());
    // A press may have been made while the phone had lost the panel, or under an earlier one.
    if (const QByteArray pressedAt = request.headers.value("rackside-clock");
        !pressedAt.isEmpty()) {
        const Milliseconds age(m_clock.elapsed() - std::max(pressedAt.toLongLong(), 0LL));
        caller.age = age < 0ms ? Milliseconds::max() : age;
    }
    whenDone(answerApi(&board(), route, request, caller), this,
             [this, talk, keepsAlive = request.keepsAlive](const HttpResponse &answer) {
                 respond(talk, answer, keepsAlive);
             });
}

void HttpServer::respond(const std::shared_ptr<Talk> &talk, const HttpResponse &response,
                         bool keepsAlive)
{
    if (!talk->peer)
        return;
    const QByteArray body = response.bodyIn(talk->voice);
    talk->peer->send(response.head(body.size(), keepsAlive) + body);
    // Closing on unread bytes would reset the connection, and the answer could be lost with it.
    talk->peer->expectWithin(keepsAlive ? Peer::patience : 1s);
    talk->state = keepsAlive ? Talk::State::Listening : Talk::State::Discarding;
    if (!keepsAlive && response.status != 413 && response.status != 429 && !talk->peer->isGone())
        talk->peer->socket().disconnectFromHost();
    QMetaObject::invokeMethod(this, [this, talk] { read(talk); }, Qt::QueuedConnection);
}

std::optional<HttpResponse> HttpServer::refuseStranger(const HttpRequest &request,
                                                       const Peer &peer) const
{
    const QByteArray host = request.headers.value("host");
    if (namesThisComputer(host, peer.socket().localAddress())
        && request.headers.value("origin", "http://" + host) == "http://" + host)
        return std::nullopt;
    return HttpResponse::failure(
        403, {ErrorCode::Permission,
              Tr::tr("The request comes from another site, or names another computer.")});
}

std::optional<Role> HttpServer::roleOf(const HttpRequest &request) const
{
    const QByteArray field = request.headers.value("authorization");
    const QByteArray offered =
        field.left(7).toLower() == "bearer "
            ? field.mid(7).trimmed()
            : request.query.queryItemValue("token", QUrl::FullyDecoded).toUtf8();
    if (m_token.matches(offered))
        return Role::Crew;
    return m_token.ofStaff().matches(offered) ? std::optional(Role::Staff) : std::nullopt;
}

std::optional<HttpResponse> HttpServer::refuseEntry(std::optional<Role> role,
                                                    const QByteArray &method,
                                                    const QStringList &route) const
{
    if (!role)
        return HttpResponse::failure(
            401, {ErrorCode::Permission, Tr::tr("The token is missing or wrong.")});
    if (role == Role::Crew
        || (method == "GET"
            && (route == QStringList{"controls"} || route == QStringList{"events"})))
        return std::nullopt;
    if (method == "POST" && route.size() == 3 && route[0] == "scenes" && route[2] == "run") {
        if (const Result<Scene> scene = board().scene(route[1]); scene && scene->isForStaff)
            return std::nullopt;
    }
    return HttpResponse::failure(
        403, {ErrorCode::Permission,
              Tr::tr("This code runs only the scenes that are ticked for the staff.")});
}

// Returns why not, if it cannot.
std::optional<HttpResponse> HttpServer::streamPictures(Peer *peer, const QString &device,
                                                       const QUrlQuery &query)
{
    const std::optional<int> rate =
        query.hasQueryItem("rate")
            ? parseInteger(query.queryItemValue("rate"), 1, PictureStream::highestRate)
            : PictureStream::usualRate;
    if (!rate)
        return HttpResponse::failure(400,
                                     badInput(Tr::tr("Give a rate from 1 to %1 frames a second.")
                                                  .arg(PictureStream::highestRate)));
    if (std::optional<HttpResponse> refused = refusePicture(board(), device))
        return refused;
    const Rack &rack = board().rack();
    const QString id = *findDevice(rack.site(), device);
    new PictureStream(peer, rack.kindOf(id), *rack.device(id), *rate);
    return std::nullopt;
}

void HttpServer::upgrade(Peer *peer, const Listener &listener)
{
    auto *server = new QWebSocketServer({}, QWebSocketServer::NonSecureMode, peer);
    connect(server, &QWebSocketServer::newConnection, peer, [this, peer, server, listener] {
        subscribe(peer, server->nextPendingConnection(), listener);
    });
    server->handleConnection(&peer->socket());
}

void HttpServer::subscribe(Peer *peer, QWebSocket *socket, const Listener &listener)
{
    socket->setMaxAllowedIncomingFrameSize(kibibyte);
    socket->setMaxAllowedIncomingMessageSize(kibibyte);
    const auto hear = [peer] {
        peer->expectWithin(3 * pingInterval);
        return peer->countMessage();
    };
    hear();
    auto *pings = new QTimer(socket);
    pings->callOnTimeout([socket] { socket->ping(); });
    pings->start(pingInterval);
    connect(socket, &QWebSocket::pong, peer, hear);
    connect(socket, &QWebSocket::binaryMessageReceived, peer, hear);
    connect(peer, &Peer::refusing, socket, [socket](const Error &reason) {
        socket->close(QWebSocketProtocol::CloseCodePolicyViolated, reason.message.english());
    });
    connect(socket, &QWebSocket::disconnected, peer, &Peer::drop);
    // A page cannot see the protocol's own pings.
    connect(
        socket, &QWebSocket::textMessageReceived, this, [this, socket, hear](const QString &text) {
            if (hear() && text.trimmed() == "ping")
                socket->sendTextMessage(
                    eventText({{"type", "pong"}, {"clock", m_clock.elapsed()}}, Voice::english()));
        });
    if (listener.isPage)
        new PageFeed(board(), socket, callerAt({}), listener.role, listener.voice);
    // The staff are told nothing of the devices.
    if (listener.role == Role::Staff) {
        socket->sendTextMessage(
            eventText({{"type", "pong"}, {"clock", m_clock.elapsed()}}, listener.voice));
        return;
    }
    m_subscribers.removeIf([](const auto &subscriber) { return !subscriber.first; });
    m_subscribers.append({socket, listener.voice});
    socket->sendTextMessage(eventText(wholeState(), listener.voice));
}

QJsonObject HttpServer::wholeState() const
{
    return {{"type", "state"},
            {"devices", board().devices()},
            {"problems", {}},
            {"locked", !board().desk().checkUnlocked(callerAt({}))},
            {"clock", m_clock.elapsed()}};
}

// Problems are filled in here, since each phone has them in its own language.
QString HttpServer::eventText(QJsonObject event, const Voice &voice) const
{
    if (event.contains("problems"))
        event["problems"] = Problems::toJson(board().problems().causes(), voice);
    return QString::fromUtf8(QJsonDocument(event).toJson(QJsonDocument::Compact));
}

void HttpServer::tellAll(const QJsonObject &event)
{
    QString text;
    for (const auto &[socket, voice] : QList(m_subscribers)) {
        if (!socket || !socket->isValid())
            continue;
        if (text.isEmpty() || event.contains("problems"))
            text = eventText(event, voice);
        socket->sendTextMessage(text);
        socket->flush();
        if (socket->bytesToWrite() > Peer::mostUnsent)
            socket->abort();
    }
}

} // namespace rackside::remote
