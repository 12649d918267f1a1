#include "core/remote/osc_server.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/control/state.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>

#include <algorithm>

namespace rackside::remote {
namespace {

// A datagram can be lost, and a target may start later than we do.
constexpr Milliseconds repeatInterval = 10s;
constexpr int costOfWholeState = 250;

QList<OscMessage> oscRefusal(const Error &error)
{
    return {{"/rackside/error", {error.message.shown()}}};
}

QByteArray oscLines(const QList<OscMessage> &messages)
{
    QByteArray text;
    for (const OscMessage &message : messages)
        text += message.toLine();
    return text;
}

// On a line, a scene's name needs no quotation marks.
OscMessage messageOfLine(const QString &line)
{
    OscMessage message = OscMessage::fromLine(line);
    if (message.address == "/rackside/scene" && message.arguments.size() > 1)
        message.arguments = {line.trimmed().sliced(message.address.size())};
    return message;
}

Result<QJsonValue> faderLevel(const std::optional<Setting> &setting, const QJsonValue &position)
{
    const double share =
        position.isDouble() ? position.toDouble() : parseNumber(position.toString()).value_or(-1);
    if (!setting || !setting->choices.isEmpty() || !setting->durationOf.isEmpty())
        return badInput(Tr::tr("Only a level has a fader."));
    if (share < 0 || share > 1)
        return badInput(Tr::tr("A fader goes from 0.0 to 1.0."));
    return QJsonValue(qRound(share * setting->maximum));
}

} // namespace

OscServer::OscServer(Switchboard &board, const Interface &chosen, QList<Place> feedback)
    : Server(board, chosen, Origin::Way::Osc), m_targets(std::move(feedback))
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    connect(&m_socket, &QUdpSocket::readyRead, this, &OscServer::drain);
    connect(&board, &Switchboard::changed, this,
            [this](const QString &id, const QJsonObject &state) {
                tellAll(this->feedback(id, state["values"].toObject()));
            });
    connect(&board, &Switchboard::rearranged, this, [this] { tellAll(wholeState()); });
    connect(&board, &Switchboard::problemsChanged, this, [this] { tellAll(problemFeedback()); });
    m_repeatTimer.callOnTimeout(this, &OscServer::repeat);
}

Result<> OscServer::listen()
{
    if (Result<> listening = Server::listen(); !listening)
        return listening;
    if (!m_socket.bind(place().address, place().port, QUdpSocket::DontShareAddress))
        return cannotListen(m_socket.errorString());
    m_socket.setSocketOption(QUdpSocket::ReceiveBufferSizeSocketOption, int(mebibyte));
    m_repeatTimer.start(repeatInterval);
    repeat();
    return Done{};
}

QStringList OscServer::clients() const
{
    QStringList addresses = Server::clients();
    for (const Sender &sender : m_senders)
        addresses.append(sender.place.address.toString());
    return addresses;
}

void OscServer::welcome(Peer *peer)
{
    const Reply reply = [peer = QPointer(peer)](const QList<OscMessage> &messages) {
        if (peer)
            peer->send(oscLines(messages));
    };
    peer->readLines([this, peer, reply](const QString &line) {
        int cost = line.trimmed().isEmpty() ? 1 : obey(messageOfLine(line), peer->address(), reply);
        while (--cost > 0 && peer->countMessage()) {
        }
    });
}

// A few at a time, so that devices and the window get their turn in a flood.
void OscServer::drain()
{
    constexpr int batch = 64;
    for (int count = 0; count < batch && m_socket.hasPendingDatagrams(); ++count) {
        const QNetworkDatagram datagram = m_socket.receiveDatagram(longestMessage + 1);
        if (datagram.isValid() && allows(datagram.senderAddress())
            && datagram.data().size() <= longestMessage)
            take(datagram.data(), {datagram.senderAddress(), quint16(datagram.senderPort())});
    }
}

void OscServer::take(const QByteArray &datagram, const Place &from)
{
    const bool isText = !datagram.contains('\0');
    // Our own refusal, which a peer or a feedback target has sent back.
    if (datagram.startsWith("/rackside/error") || from == place())
        return;
    noteSender(from).writesText = isText;
    if (!noteSender(from).rate.allows())
        return;

    const Reply reply = [self = QPointer(this), from, isText](const QList<OscMessage> &messages) {
        if (self)
            self->sendTo(from, isText, messages);
    };
    Result<QList<OscMessage>> messages = QList<OscMessage>();
    if (isText) {
        const QStringList lines = decodeText(datagram).text.split('\n', Qt::SkipEmptyParts);
        for (const QString &line : lines.mid(0, OscMessage::mostInADatagram))
            messages->append(messageOfLine(line));
    } else {
        messages = OscMessage::decode(datagram);
    }
    if (!messages)
        return reply(oscRefusal(messages.error()));
    for (const OscMessage &message : std::as_const(*messages)) {
        if (const int cost = obey(message, from.address, reply);
            !noteSender(from).rate.allows(cost - 1))
            return;
    }
}

OscServer::Sender &OscServer::noteSender(const Place &from)
{
    auto sender = std::ranges::find(m_senders, from, &Sender::place);
    if (sender == m_senders.end()) {
        if (m_senders.size() >= mostClients)
            m_senders.erase(std::ranges::min_element(m_senders, {}, &Sender::heardAt));
        sender = m_senders.insert(m_senders.end(), {from});
        QMetaObject::invokeMethod(this, &Server::clientsChanged, Qt::QueuedConnection);
    }
    sender->heardAt = Clock::now();
    return *sender;
}

int OscServer::obey(const OscMessage &message, const QHostAddress &from, const Reply &reply)
{
    const QStringList path = message.address.split('/').mid(2);
    Result<> taken = Done{};
    if (message.address == "/rackside/state" && message.arguments.isEmpty()) {
        reply(wholeState());
        return costOfWholeState;
    }
    if (message.arguments.size() > (message.address == "/rackside/state" ? 0 : 1))
        taken = badInput(Tr::tr("%1 was given too many arguments.").arg(message.address.left(100)));
    else if (message.address == "/rackside/scene")
        taken = obeyScene(message.arguments, callerAt(from), reply);
    else if (message.address.startsWith("/rackside/")
             && (path.size() == 2 || (path.size() == 3 && path[2] == "fader")))
        taken = obeySetting(path, message.arguments, callerAt(from), reply);
    else
        taken =
            badInput(Tr::tr("There is no address %1.").arg(printable(message.address).left(100)));
    if (!taken)
        reply(oscRefusal(taken.error()));
    return 1;
}

Result<> OscServer::obeySetting(const QStringList &path, const QJsonArray &arguments,
                                const Caller &caller, const Reply &reply)
{
    const Result<QString> id = findDevice(board().rack().site(), path[0]);
    if (!id)
        return id.error();
    const QString &key = path[1];
    if (arguments.isEmpty())
        return badInput(Tr::tr("%1 needs a value.").arg(printable(key).left(100)));

    Result<QJsonValue> value = arguments.first();
    if (path.size() == 3)
        value = faderLevel(findSetting(board().rack().settings(*id), key), *value);
    if (!value)
        return value.error();

    const auto told = [this, id = *id, key] { return board().devices().value(id)["values"][key]; };
    const auto answer = [=, this, before = told()](const Result<> &outcome) {
        if (!outcome && !outcome.wasCalledOff())
            reply(oscRefusal(outcome.error()));
        else if (outcome && told() == before) // Or everybody has been told.
            reply(feedback(*id, {{key, before}}));
    };
    whenDone(board().desk().set({caller, *id, {{key, *value}}, Reach::Gang}), this, answer);
    return Done{};
}

Result<> OscServer::obeyScene(const QJsonArray &arguments, const Caller &caller, const Reply &reply)
{
    const QString name = arguments.at(0).toVariant().toString();
    const std::optional<Scene> scene = findScene(scenesOf(board().rack().site()), name);
    if (!scene)
        return badInput(Tr::tr("The site has no scene \"%1\".").arg(printable(name).left(100)));
    whenDone(board().runScene(*scene, caller), this,
             [reply](const Result<SceneRunner::Steps> &steps) {
                 if (const Result<> whole = steps ? verdictOn(*steps) : steps.outcome(); !whole)
                     reply(oscRefusal(whole.error()));
             });
    return Done{};
}

QList<OscMessage> OscServer::feedback(const QString &id, const QJsonObject &values) const
{
    QList<OscMessage> messages;
    for (const QString &word : board().words(id)) {
        for (auto value = values.begin(); value != values.end(); ++value) {
            const QJsonObject known = value->toObject();
            messages.append({"/rackside/" + word + '/' + value.key(),
                             {known["certainty"] == "confirmed" ? known["value"] : "unknown"}});
        }
    }
    return messages;
}

QList<OscMessage> OscServer::problemFeedback() const
{
    const QJsonArray problems = Problems::toJson(board().problems().causes(), Voice::shown());
    const QJsonValue worst = problems.at(0);
    const QString line = worst["device"].toString() + ": " + worst["text"].toString();
    return {{"/rackside/problems", {problems.size()}},
            {"/rackside/problem", {problems.isEmpty() ? QString() : line}}};
}

QList<OscMessage> OscServer::wholeState() const
{
    QList<OscMessage> messages = problemFeedback();
    for (const QString &id : board().devices().keys())
        messages += feedback(id, board().devices().value(id)["values"].toObject());
    return messages;
}

void OscServer::sendTo(const Place &place, bool asText, const QList<OscMessage> &messages)
{
    for (const OscMessage &message : messages)
        m_socket.writeDatagram(asText ? message.toLine() : message.encode(), place.address,
                               place.port);
}

void OscServer::tellAll(const QList<OscMessage> &messages)
{
    const QByteArray lines = oscLines(messages);
    for (Peer *peer : QList(peers()))
        peer->send(lines);
    for (const Place &target : std::as_const(m_targets))
        sendTo(target, false, messages);
    for (const Sender &sender : std::as_const(m_senders)) {
        if (!m_targets.contains(sender.place))
            sendTo(sender.place, sender.writesText, messages);
    }
}

void OscServer::repeat()
{
    if (m_senders.removeIf(
            [](const Sender &sender) { return Clock::now() - sender.heardAt > senderStays; })
        > 0)
        Q_EMIT clientsChanged();
    for (const Place &target : std::as_const(m_targets))
        sendTo(target, false, wholeState());
}

} // namespace rackside::remote
