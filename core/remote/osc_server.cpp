#include "core/remote/osc_server.h"

#include "core/remote/osc_orders.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>

#include <algorithm>

namespace rackside::remote {
namespace {

// A datagram can be lost, and a target may start later than we do.
constexpr Milliseconds repeatInterval = 10s;
constexpr int costOfWholeState = 250;
constexpr auto errorAddress = "/rackside/error";

QByteArray oscStream(const QList<OscMessage> &messages, Framing framing)
{
    QByteArray bytes;
    for (const OscMessage &message : messages)
        bytes += framed(framing == Framing::Lines ? message.toLine() : message.encode(), framing);
    return bytes;
}

// Text may end in NUL, and so does the padded address that an old sender sends by itself.
bool isTextDatagram(const QByteArray &datagram)
{
    const bool couldBeAddress = datagram.contains('\0') && datagram.size() % 4 == 0
                                && !datagram.contains(' ') && datagram == datagram.simplified();
    return !looksLikeOsc(datagram) && !couldBeAddress;
}

} // namespace

OscServer::OscServer(Switchboard &board, const Interface &chosen, QList<Place> feedback,
                     Milliseconds stay)
    : Server(board, chosen, Origin::Way::Osc), m_targets(std::move(feedback)), m_stay(stay),
      m_feedback(board)
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    connect(&m_socket, &QUdpSocket::readyRead, this, &OscServer::drain);
    connect(&m_feedback, &OscFeedback::news, this, &OscServer::tellAll);
    connect(&board.desk(), &Desk::began, this, [this](const Order &order) {
        m_echoes.noteOrder(order.values.keys() + order.settingsOf(order.values.keys()));
    });
    m_repeatTimer.callOnTimeout(this, &OscServer::repeat);
}

OscServer::~OscServer()
{
    blockSignals(true); // The farewell may find that a client has gone.
    if (m_socket.state() == QUdpSocket::BoundState)
        tellAll(m_feedback.farewell());
}

Result<> OscServer::listen()
{
    if (Result<> listening = Server::listen(); !listening)
        return listening;
    if (!m_socket.bind(place().address, place().port, QUdpSocket::DontShareAddress))
        return cannotListen(m_socket.errorString());
    m_socket.setSocketOption(QUdpSocket::ReceiveBufferSizeSocketOption, int(mebibyte));
    m_repeatTimer.start(std::min(repeatInterval, m_stay));
    repeat();
    return Done{};
}

QStringList OscServer::clients() const
{
    QStringList addresses = Server::clients();
    for (const ClientPointer &sender : m_senders)
        addresses.append(sender->place.address.toString());
    return addresses;
}

void OscServer::welcome(Peer *peer)
{
    const auto client = std::make_shared<Client>(Client{{peer->address()}, peer});
    connect(peer, &Peer::refusing, this,
            [this, client](const Error &reason) { refuse(*client, reason); });
    peer->readMessages(std::nullopt, [this, client](const QByteArray &bytes) {
        client->writesText = client->peer->framing() == Framing::Lines;
        take(bytes, client);
    });
}

QByteArray OscServer::refusal(const Error &reason) const
{
    return OscMessage{errorAddress, {reason.message.shown()}}.toLine();
}

// A few at a time, so that devices and the window get their turn in a flood.
void OscServer::drain()
{
    constexpr int batch = 64;
    for (int taken = 0; taken < batch && m_socket.hasPendingDatagrams(); ++taken) {
        const QNetworkDatagram datagram = m_socket.receiveDatagram();
        const Place from{datagram.senderAddress(), quint16(datagram.senderPort())};
        if (!datagram.isValid() || from.port == 0 || !allows(from.address) || isOwn(from))
            continue;
        const ClientPointer sender = noteSender(from);
        sender->writesText = isTextDatagram(datagram.data());
        if (!count(*sender, 1))
            continue;
        if (datagram.data().size() > longestMessage)
            refuse(*sender, messageTooLong());
        else
            take(datagram.data(), sender);
    }
}

// Our feedback, whose target is this very port or a broadcast to it.
bool OscServer::isOwn(const Place &from)
{
    if (from.port != place().port || place().address != QHostAddress::AnyIPv4)
        return from == place();
    return from.address.isLoopback()
           || std::ranges::count(m_adapters.recent(), from.address, &Adapter::address) > 0;
}

// A script sends each cue from a new port. Such senders make room before any that listens.
OscServer::ClientPointer OscServer::noteSender(const Place &from)
{
    const auto known = std::ranges::find(m_senders, from, &Client::place);
    const ClientPointer sender =
        known == m_senders.end() ? std::make_shared<Client>(Client{from}) : *known;
    sender->heardAt = Clock::now();
    sender->isRegular = known != m_senders.end();
    if (!sender->isRegular) {
        if (m_senders.size() >= mostClients) {
            forget(std::ranges::min(m_senders, {}, [](const ClientPointer &each) {
                return std::pair(each->isRegular, each->heardAt);
            }));
        }
        m_senders.append(sender);
        QMetaObject::invokeMethod(this, &Server::clientsChanged, Qt::QueuedConnection);
    }
    return sender;
}

void OscServer::forget(const ClientPointer &sender)
{
    m_senders.removeOne(sender);
    if (m_targets.contains(sender->place) || (!sender->isRegular && !m_farewells.allows(0)))
        return;
    const QList<OscMessage> farewell = m_feedback.farewell();
    m_farewells.allows(int(farewell.size()));
    tell(*sender, farewell);
}

// The first of its messages has been counted.
void OscServer::take(const QByteArray &bytes, const ClientPointer &client)
{
    const Result<QList<OscMessage>> messages =
        client->writesText ? OscMessage::fromText(bytes) : OscMessage::decode(bytes);
    if (!messages)
        return refuse(*client, messages.error());
    if (messages->size() > 1 && !count(*client, int(messages->size()) - 1))
        return;
    for (const OscMessage &message : *messages) {
        if (!asksForState(message)) {
            obey(message, client);
        } else if (count(*client, costOfWholeState - 1)) {
            client->isRegular = true;
            tellState(*client);
        }
    }
    // A surface's lamps may date from before a restart. It hears of all, after its own cue has
    // left.
    if (!client->writesText && !client->hasState && !m_targets.contains(client->place)
        && m_greetings.allows(costOfWholeState)) {
        client->hasState = true;
        QMetaObject::invokeMethod(
            this, [this, client] { tellState(*client); }, Qt::QueuedConnection);
    }
}

bool OscServer::count(Client &client, int cost)
{
    if (client.peer)
        return client.peer->countMessage(cost);
    if (client.rate.allows(cost))
        return true;
    if (client.floodRefusals.allows())
        refuse(client, client.rate.refusal());
    return false;
}

void OscServer::obey(const OscMessage &message, const ClientPointer &client)
{
    // A surface may send back only the addresses of its own controls. Surfaces speak OSC, not text.
    if (message.address == errorAddress || m_echoes.isEcho(message, client->surface)
        || (!client->writesText && m_echoes.isJustTold(message, client->surface)))
        return;
    const auto answer = [this, client](const Result<OscAnswer> &done) {
        if (!done && !done.wasCalledOff())
            refuse(*client, done.error());
        // Of a change, everybody has been told.
        if (!done || done->key.isEmpty()
            || board().devices().value(done->device)["values"][done->key] != done->before)
            return;
        const QList<OscMessage> value =
            m_feedback.ofDevice(done->device, {{done->key, done->before}});
        if (!value.isEmpty() && !m_echoes.isAnsweredOften(value.first().address, client->surface))
            tell(*client, value);
    };
    Task<Result<OscAnswer>> obeying = obeyOsc(&board(), message, callerAt(client->place.address));
    whenDone(std::move(obeying), this, answer);
}

void OscServer::tellState(Client &client)
{
    client.hasState = true;
    tell(client, m_feedback.wholeState());
}

void OscServer::sendTo(const Place &place, bool asText, const QList<OscMessage> &messages)
{
    for (const OscMessage &message : messages)
        m_socket.writeDatagram(asText ? message.toLine() : message.encode(), place.address,
                               place.port);
}

void OscServer::tell(const Client &client, const QList<OscMessage> &messages)
{
    if (client.peer)
        client.peer->send(oscStream(messages, *client.peer->framing()));
    else if (client.place.port != 0)
        sendTo(client.place, client.writesText, messages);
    m_echoes.noteTold(messages, &client.surface);
}

void OscServer::refuse(const Client &client, const Error &reason)
{
    tell(client, {{errorAddress, {reason.message.shown()}}});
}

// A client on TCP shows by its first byte what it can read. Until then it may be a listener for
// text, so it hears of changes, but is spared the heartbeat.
void OscServer::tellAll(const QList<OscMessage> &messages)
{
    const bool isHeartbeat = messages.size() == 1 && messages.first().address == "/rackside/alive";
    QMap<Framing, QByteArray> streams;
    for (Peer *peer : QList(peers())) {
        if (isHeartbeat && !peer->framing())
            continue;
        const Framing framing = peer->framing().value_or(Framing::Lines);
        if (!streams.contains(framing))
            streams.insert(framing, oscStream(messages, framing));
        peer->send(streams.value(framing));
    }
    for (const OscMessage &message : messages) {
        const QByteArray osc = message.encode();
        const QByteArray line = message.toLine();
        for (const Place &target : std::as_const(m_targets))
            m_socket.writeDatagram(osc, target.address, target.port);
        for (const ClientPointer &sender : std::as_const(m_senders)) {
            if (const Place &place = sender->place; !m_targets.contains(place))
                m_socket.writeDatagram(sender->writesText ? line : osc, place.address, place.port);
        }
    }
    m_echoes.noteTold(messages);
}

void OscServer::repeat()
{
    for (const ClientPointer &sender : QList(m_senders)) {
        if (Clock::now() - sender->heardAt > m_stay) {
            forget(sender);
            Q_EMIT clientsChanged();
        }
    }
    if (m_targets.isEmpty())
        return;
    const QList<OscMessage> state = m_feedback.wholeState();
    for (const Place &target : std::as_const(m_targets))
        sendTo(target, false, state);
    m_echoes.noteTold(state);
}

} // namespace rackside::remote
