#include "core/remote/hub.h"

#include "core/base/stay_awake.h"
#include "core/base/tr.h"
#include "core/link/adapter.h"
#include "core/remote/http_server.h"
#include "core/remote/osc_server.h"
#include "core/remote/videohub_server.h"

#include <QJsonDocument>

namespace rackside::remote {
namespace {

constexpr Milliseconds listenAgainAfter = 5s;

QString deviceWord(const Site &site, const QString &id)
{
    return deviceWords(site).value(id).value(0, id);
}

Place asOthersReachIt(Place place)
{
    if (place.address == QHostAddress::AnyIPv4) {
        place.address = QHostAddress::LocalHost;
        for (const Adapter &adapter : listAdapters()) {
            if (place.address.isLoopback())
                place.address = adapter.address;
        }
    }
    return place;
}

} // namespace

Hub::Hub(Desk &desk, Watch &watch, QString dataFolder)
    : m_desk(desk), m_watch(watch), m_dataFolder(std::move(dataFolder)),
      m_slots{
          {{"osc", &Settings::osc}, {"http", &Settings::http}, {"videohub", &Settings::videohub}}}
{}

Hub::~Hub() = default;

Task<Result<>> Hub::apply(Settings settings)
{
    const Settings before = std::exchange(m_settings, settings);
    for (Slot &slot : m_slots) {
        const bool differs =
            before.*slot.chosen != settings.*slot.chosen
            || (slot.chosen == &Settings::osc && before.oscFeedback != settings.oscFeedback)
            || (slot.chosen == &Settings::videohub
                && before.videohubMatrix != settings.videohubMatrix);
        if (differs)
            slot = {slot.name, slot.chosen};
    }
    if (settings.http.isOn && (!m_token || !*m_token)) {
        const Pending<Token> opening =
            m_flows.inBackground([path = tokenFile()] { return Token::open(path); });
        const Result<Token> token = co_await opening;
        if (token.failedWith(ErrorCode::Cancelled))
            co_return token.error();
        m_token = token;
    }
    co_return start();
}

Task<Result<>> Hub::renewToken()
{
    const Pending<Token> making =
        m_flows.inBackground([path = tokenFile()] { return Token::renew(path); });
    const Result<Token> token = co_await making;
    if (!token)
        co_return token.error();
    m_token = *token;
    // The same port again, also where any would have done.
    if (const std::unique_ptr<Server> old = std::move(httpSlot().server))
        m_settings.http.place = old->place();
    co_return start();
}

Result<> Hub::start()
{
    if (!m_settings.isAnyOn()) {
        m_board.reset();
    } else if (!m_board) {
        m_board = std::make_unique<Switchboard>(m_desk, m_watch);
        stayAwake(*m_board, Awake::Computer, Tr::tr("Remote control is on").shown());
    }

    Result<> outcome = Done{};
    for (Slot &slot : m_slots) {
        const bool needsToken = &slot == &httpSlot();
        if (slot.server || !(m_settings.*slot.chosen).isOn || (needsToken && !m_token))
            continue;
        Result<> listening = needsToken ? m_token->outcome() : Done{};
        if (listening) {
            slot.server = makeServer(slot);
            connect(slot.server.get(), &Server::clientsChanged, this, &Hub::changed);
            listening = slot.server->listen();
        }
        slot.problem = listening ? std::nullopt : std::optional(listening.error());
        if (!listening) {
            slot.server.reset();
            m_retryTimer.start(listenAgainAfter);
        }
        if (outcome)
            outcome = listening;
    }
    Q_EMIT changed();
    return outcome;
}

std::unique_ptr<Server> Hub::makeServer(const Slot &slot)
{
    if (slot.chosen == &Settings::osc)
        return std::make_unique<OscServer>(*m_board, m_settings.osc, m_settings.oscFeedback);
    if (slot.chosen == &Settings::http)
        return std::make_unique<HttpServer>(*m_board, m_settings.http, **m_token);
    return std::make_unique<VideohubServer>(*m_board, m_settings.videohub,
                                            m_settings.videohubMatrix);
}

QList<Hub::Status> Hub::status() const
{
    QList<Status> all;
    for (const Slot &slot : m_slots) {
        if (slot.server)
            all.append({slot.name, slot.server->place(), slot.server->clients()});
        else if (slot.problem)
            all.append({slot.name, *slot.problem});
    }
    return all;
}

QString Hub::tokenFile() const
{
    return m_settings.tokenFile.isEmpty() ? m_dataFolder + "/remote-token" : m_settings.tokenFile;
}

QString Hub::baseUrl() const
{
    const Server *server = m_slots[1].server.get();
    return "http://" + asOthersReachIt(server ? server->place() : m_settings.http.place).text()
           + '/';
}

std::optional<Place> Hub::oscPlace() const
{
    const Server *server = m_slots[0].server.get();
    if (!server)
        return std::nullopt;
    if (server->place().address == QHostAddress::AnyIPv4 && m_settings.osc.allowed.isEmpty())
        return Place{.port = server->place().port};
    return asOthersReachIt(server->place());
}

// After the #, so that the browser sends it to nobody.
QString Hub::pairingUrl(Role role) const
{
    if (!m_slots[1].server)
        return {};
    const Token token = role == Role::Crew ? **m_token : (*m_token)->ofStaff();
    return baseUrl() + "#token=" + token.text().toPercentEncoding();
}

QString Hub::oscAddress(const Cue &cue) const
{
    const OscMessage message =
        cue.device.isEmpty()
            ? OscMessage{"/rackside/scene", {'"' + cue.key + '"'}}
            : OscMessage{"/rackside/" + deviceWord(m_desk.rack().site(), cue.device) + '/'
                             + cue.key,
                         {cue.value}};
    return QString::fromUtf8(message.toLine()).trimmed();
}

// Whatever a user has typed is percent-encoded, so no name means anything to a shell.
QString Hub::curlCommand(const Cue &cue) const
{
    const QString route = cue.device.isEmpty()
                              ? "scenes/" + QUrl::toPercentEncoding(cue.key) + "/run"
                              : "devices/" + QUrl::toPercentEncoding(cue.device) + '/'
                                    + QUrl::toPercentEncoding(cue.key);
    // A locked panel gives its token to nobody who walks past.
    const QString token = m_token && *m_token && !m_desk.isLocked() ? (*m_token)->text() : "TOKEN";
    QString command = QString("curl -X POST -H \"Authorization: Bearer %1\" %2api/v1/%3")
                          .arg(token, baseUrl(), route);
    if (cue.device.isEmpty())
        return command;
    QByteArray body =
        QJsonDocument(QJsonObject{{"value", cue.value}}).toJson(QJsonDocument::Compact);
    return command + " -d \"" + body.replace('"', "\\\"") + '"';
}

} // namespace rackside::remote
