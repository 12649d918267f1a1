#include "core/tfvep/client.h"

#include "core/base/tr.h"
#include "core/tfvep/diagnosis.h"

#include <algorithm>

namespace rackside::tfvep {
namespace {

constexpr qsizetype messagesRemembered = 16;

} // namespace

Client::Client(QString name, QString address, QString adapter, Network &network)
    : Sender(std::move(name), usualTiming), m_network(network), m_addressText(std::move(address)),
      m_adapterChoice(std::move(adapter)), m_adapterName(m_adapterChoice),
      m_queue(flows(), [this](ErrorCode code) {
          return code == ErrorCode::Timeout ? silence()
                                            : error(code, Tr::tr("Too many commands are waiting."));
      })
{
    if (const Result<QHostAddress> parsed = parseAddress(m_addressText))
        m_address = *parsed;
    network.remember(this, m_adapterName, m_address);
    connect(&network, &Network::received, this, &Client::take);
    connect(&m_aliveTimer, &QTimer::timeout, this, &Client::keepAlive);
    connect(this, &Device::statusChanged, this, [this] {
        if (status().state == ConnectionStatus::State::Disconnected)
            m_guest.reset();
    });
    // A request that cannot leave ends as an unanswered one.
    connect(&m_queue, &RequestQueue::transmit, this, [this](const Request &request) {
        std::ignore = tell(*Message::decode(request.frame));
    });
}

Client::~Client()
{
    shutDown();
    m_network.forget(this);
}

Phrase Client::identity() const
{
    switch (m_access) {
    case Access::None: break;
    case Access::Open:
        return m_fellBack ? Tr::tr("Streams without a login") : Tr::tr("No login needed");
    case Access::LoggedIn: return Tr::tr("Logged in");
    case Access::ListenOnly: return Tr::tr("Listen-only");
    }
    return {};
}

Phrase Client::warning() const
{
    return isConnected() && m_source && !m_source->hasSignal ? Tr::tr("No HDMI signal") : Phrase();
}

bool Client::isListening() const
{
    return status().error || m_network.scannedAdapter() == m_adapterName;
}

// A Lenkeng unit ignores every login, so the whole wait may be lengthened, but not each try.
void Client::setPatience(Milliseconds limit)
{
    setTiming(
        {.connectTimeout = limit, .replyTimeout = std::min(usualTiming.replyTimeout, limit / 3)});
}

Task<Result<>> Client::setCredentials(Credentials credentials)
{
    m_credentials = std::move(credentials);
    co_return Done{};
}

Task<Result<>> Client::connectAs(std::optional<Credentials> guest)
{
    if (guest && !isConnected())
        m_guest = std::move(guest);
    return connectDevice();
}

Result<> Client::openAdapter()
{
    if (m_address.isNull())
        return error(ErrorCode::BadInput, parseAddress(m_addressText).error().message);
    const Result<Adapter> opened = m_network.open(m_adapterChoice, m_address);
    if (!opened) {
        // An adapter that worked before has been unplugged, and may come back.
        const bool wasThere = m_adapter.index != 0;
        return error(wasThere ? ErrorCode::Disconnected : opened.error().code,
                     opened.error().message);
    }
    if (opened->isLoopback() != m_address.isLoopback()) {
        return error(
            ErrorCode::BadInput,
            Tr::tr("%1 cannot be reached through %2. Choose the adapter that it is plugged into.")
                .arg(m_address.toString(), opened->name));
    }
    m_adapter = *opened;
    m_adapterName = opened->name;
    m_queue.start(timing().replyTimeout);
    return Done{};
}

Task<Result<>> Client::establish()
{
    m_refusal = Refusal::None;
    m_triedAt = Clock::now();
    m_wakesAt = {};
    m_fellBack = m_passwordWasRefused = false;
    m_source.reset();
    if (const Result<> opened = openAdapter(); !opened)
        co_return opened.error();
    const quint64 mine = session();
    const Result<Access> granted = co_await logIn();
    if (granted && mine == session())
        m_access = *granted;
    co_return granted.outcome();
}

Error Client::silence() const
{
    if (const Unit *heard = unit(); heard && heard->laterDialect)
        return error(ErrorCode::Unsupported, laterDialectNote());
    Phrase sentences =
        Tr::tr("No answer from %1 on %2. Check its power, its cable and its address.")
            .arg(m_address.toString(), m_adapterName);
    if (!m_adapter.sharesSubnetWith(m_address))
        sentences += ' ' + subnetRemedy(m_adapter, m_address);
    return error(ErrorCode::Timeout, sentences);
}

bool Client::isWorthRetrying(const Error &reason) const
{
    return reason.code == ErrorCode::Timeout || reason.code == ErrorCode::Disconnected
           || reason.code == ErrorCode::Busy;
}

void Client::onConnected()
{
    startStream();
    m_trial.reset();
    m_aliveTimer.start(timing().pollInterval);
    reportAlive({});
    Q_EMIT stateChanged();
}

void Client::startStream()
{
    m_reported = {};
    m_wasStreaming = false;
    // The one before lives until those who show it have let go.
    const std::unique_ptr<Stream> before = std::move(m_stream);
    m_stream = m_network.watch(m_adapter, m_address, m_destination);
    connect(m_stream.get(), &Stream::ratesChanged, this, &Client::ratesChanged);
    connect(m_stream.get(), &Stream::slateDue, this, &Client::frameForPlayers);
    connect(m_stream.get(), &Stream::frameArrived, this,
            [this, stream = m_stream.get()] { Q_EMIT frameForPlayers(stream->frame()); });
    Q_EMIT streamChanged();
}

void Client::keepAlive()
{
    const StreamTotals totals = m_stream->totals();
    const bool isStreaming = totals.packets > m_reported.packets;
    if (isStreaming)
        m_heardAt = std::max(m_heardAt, Clock::now() - timing().pollInterval);
    const Clock::duration quiet = Clock::now() - m_heardAt;
    if (quiet > timing().silencesUntilDead * timing().pollInterval) {
        drop(silence());
        return;
    }
    // Either question makes a unit that is still there answer.
    const bool stalled = std::exchange(m_wasStreaming, isStreaming) && !isStreaming;
    if (m_access != Access::Open && (stalled || quiet > timing().pollInterval * 3 / 2)) {
        const bool inTable = m_access == Access::LoggedIn;
        std::ignore = tell(command(inTable ? Opcode::DataLost : Opcode::AskReplyOnly));
    }
    reportAlive(totals);
}

void Client::reportAlive(const StreamTotals &totals)
{
    const StreamTotals before = std::exchange(m_reported, totals);
    if (m_access == Access::ListenOnly)
        return;
    const auto whole =
        static_cast<int>(std::min<qint64>(totals.wholeFrames - before.wholeFrames, 255));
    const auto lost =
        static_cast<int>(std::min<qint64>(totals.lostFrames - before.lostFrames, 255));
    Message report = command(Opcode::AliveReport);
    report.body.set("frame_counter", std::min(whole + lost, 255));
    report.body.set("success_frames", whole).set("fail_frames", lost);
    std::ignore = tell(report);
}

void Client::tearDown(const Error &reason)
{
    m_aliveTimer.stop();
    m_queue.stop(reason);
    if (std::exchange(m_access, Access::None) == Access::LoggedIn)
        std::ignore = tell(command(Opcode::Disconnecting));
    m_trial.reset();
    m_destination = {};
    m_recent.clear();
    if (const std::unique_ptr<Stream> ended = std::move(m_stream))
        Q_EMIT streamChanged();
    Q_EMIT stateChanged();
}

Task<Result<>> Client::logOut()
{
    const bool inTable = m_access == Access::LoggedIn;
    const Message request = command(Opcode::Disconnecting);
    m_access = Access::None;
    disconnectDevice();
    if (!inTable)
        co_return Done{};
    m_queue.start(timing().replyTimeout);
    const QList<Opcode> replies{Opcode::Disconnecting, Opcode::DataLost};
    const Result<Message> reply = co_await ask(request, replies);
    co_return reply.outcome();
}

Message Client::command(Opcode opcode)
{
    Message message = m_network.command(opcode);
    if (message.body.has("username"))
        message.body.setBytes("username", credentials().user);
    return message;
}

Result<> Client::tell(const Message &message)
{
    const Result<> sent = m_network.send(m_adapter, m_address, message);
    return sent ? sent : error(sent.error().code, sent.error().message);
}

Task<Result<Message>> Client::ask(Message message, QList<Opcode> replies, int attempts)
{
    Request request{.frame = message.encode(), .attempts = attempts};
    request.isReply = [message, replies](const QByteArray &datagram) {
        const Message reply = *Message::decode(datagram);
        // A CEC reply has no reply flag, only its ack byte.
        const bool answers = reply.kind() != Kind::Command || reply.body.number("ack") != 0;
        return answers && replies.contains(reply.opcode) && reply.echoes(message.sequence);
    };
    const Pending<QByteArray> pending = m_queue.submit(request);
    const Result<QByteArray> reply = co_await pending;
    if (!reply)
        co_return reply.error();
    co_return *Message::decode(*reply);
}

void Client::take(const Unit &from, const Message &message)
{
    if (from.address != m_address || from.adapter != m_adapterName)
        return;
    m_heardAt = Clock::now();
    followDestination(message);

    if (message.opcode == Opcode::SourceStatus) {
        m_announcedAt = m_heardAt;
        if (m_announcement)
            m_announcement->finish(Done{});
        if (m_stream && m_source && m_source->hasSignal && from.status && !from.status->hasSignal)
            m_stream->expire();
        if (std::exchange(m_source, from.status) != from.status)
            Q_EMIT stateChanged();
    } else if (!m_queue.offer(message.encode())) {
        takeUnasked(message);
    }
}

void Client::followDestination(const Message &message)
{
    const Destination before = m_destination;
    if (const QHostAddress named(message.body.number("av_dst_ip")); named.isMulticast())
        m_destination.group = named;
    if (message.kind() == Kind::Accepted && message.body.has("video_port")) {
        m_destination.video = static_cast<quint16>(message.body.number("video_port"));
        m_destination.audio = static_cast<quint16>(message.body.number("audio_port"));
    }
    if (m_stream && m_destination != before)
        startStream();
}

void Client::takeUnasked(const Message &message)
{
    // A refusal counts even if it is late, or does not name its request.
    if (message.is(Opcode::Password, Kind::Rejected)) {
        m_passwordWasRefused = true;
        if (isConnected() && m_fellBack)
            drop(refusePassword());
    }
    // A repeated request means that our answer was lost, so it is answered again.
    if (message.is(Opcode::Disconnecting, Kind::Command) && m_adapter.index != 0) {
        Message reply = Message::replyTo(message, Opcode::Disconnecting);
        reply.body.setBytes("username", message.body.bytes("username"));
        std::ignore = tell(reply);
    }
    if (!isConnected())
        return;
    const bool isCec = message.is(Opcode::Cec, Kind::Command) && message.body.number("ack") == 0;
    if (isCec) {
        Message reply = Message::replyTo(message, Opcode::Cec, Kind::Command);
        reply.body.set("ack", 1).set("cmd_opcode", message.body.number("cmd_opcode"));
        reply.body.setBytes("para_msg", message.body.bytes("para_msg"));
        std::ignore = tell(reply);
    }
    if (isDuplicate(message))
        return;

    // A unit that streams to us without a login may say at every report that it does not know us.
    const bool streamsAnyway = m_fellBack && (m_wasStreaming || m_reported.packets == 0);
    const bool needsToBeKnown = m_access != Access::ListenOnly && !streamsAnyway;
    if (message.is(Opcode::Disconnecting, Kind::Command)) {
        m_access = Access::None;
        drop(error(ErrorCode::Refused,
                   Tr::tr("It ended the connection. Connect again when it is free.")));
    } else if (message.is(Opcode::DataLost, Kind::Accepted) && needsToBeKnown) {
        m_access = Access::None;
        drop(error(ErrorCode::Disconnected,
                   Tr::tr("It no longer knows this connection, and may have restarted.")));
    } else if (isCec || isPs2Report(message.opcode) || message.opcode == Opcode::AdbusBytes
               || message.opcode == Opcode::OldAdbusBytes || message.opcode == Opcode::AdbusGpio5) {
        m_reports.insert(message.opcode, message);
        Q_EMIT stateChanged();
    }
}

bool Client::isDuplicate(const Message &message)
{
    const QByteArray bytes = message.masked();
    if (m_recent.contains(bytes))
        return true;
    m_recent.append(bytes);
    if (m_recent.size() > messagesRemembered)
        m_recent.removeFirst();
    return false;
}

} // namespace rackside::tfvep
