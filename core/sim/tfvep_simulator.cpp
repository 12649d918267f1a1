#include "core/sim/tfvep_simulator.h"

#include "core/link/adapter.h"
#include "core/tfvep/video/av_packets.h"

#include <QNetworkDatagram>
#include <QtEndian>

namespace rackside::sim {
namespace {

constexpr qsizetype largestAudience = 32;
constexpr qsizetype extenderMessagesKept = 1000;
constexpr int framesBetweenLosses = 125;
constexpr int ticksWithoutSignal = 5;
constexpr quint16 otherVideoPort = 5068;
constexpr quint16 otherAudioPort = 5066;

} // namespace

TfvepSimulator::TfvepSimulator(Setup setup) : m_setup(std::move(setup)), m_streamer(m_setup.picture)
{
    m_uptime.start();
    for (QUdpSocket *socket : {&m_socket, &m_broadcasts})
        connect(socket, &QUdpSocket::readyRead, this, [this, socket] { drain(*socket); });
    connect(&m_timer, &QTimer::timeout, this, &TfvepSimulator::tick);
    connect(&outbox(), &Outbox::linkCut, this, &TfvepSimulator::reboot);
    connect(&outbox(), &Outbox::due, this, [this](const QByteArray &bytes) {
        m_socket.writeDatagram(bytes, m_asker, tfvep::controlPort);
    });
}

Result<QString> TfvepSimulator::serve()
{
    return serve(QHostAddress(QRandomGenerator::global()->bounded(0x7FB00000U, 0x7FFF0000U)));
}

Result<QString> TfvepSimulator::serve(const QHostAddress &address)
{
    Result<> bound = bindShared(m_socket, address, tfvep::controlPort);
    if (bound)
        bound = m_streamer.bind(address);
    if (bound && !address.isLoopback()) {
        bound = bindShared(m_broadcasts, QHostAddress::AnyIPv4, tfvep::controlPort);
        m_audience = {QHostAddress::Broadcast};
    }
    if (!bound)
        return bound.error();
    m_timer.start(m_setup.announceInterval);
    return address.toString();
}

void TfvepSimulator::addQuirk(Quirk quirk)
{
    Simulator::addQuirk(quirk);
    if (quirk == Quirk::ExtenderLengthBug)
        m_streamer.addLengthBug();
}

void TfvepSimulator::setSignal(bool present)
{
    m_hasSignal = present;
    updateStream();
}

void TfvepSimulator::setSilent(bool silent)
{
    m_silent = silent;
    updateStream();
}

void TfvepSimulator::reboot()
{
    m_viewers.clear();
    outbox().clear();
    m_uptime.restart();
    updateStream();
}

void TfvepSimulator::disconnectViewers()
{
    report(tfvep::Message::make(tfvep::Opcode::Disconnecting));
    m_viewers.clear();
    updateStream();
}

void TfvepSimulator::report(tfvep::Message message)
{
    message.sequence = qbswap(++m_sequence);
    for (const QHostAddress &viewer : m_viewers.keys()) {
        m_asker = viewer;
        reply(message);
    }
}

QList<tfvep::Message> TfvepSimulator::received(tfvep::Opcode opcode) const
{
    QList<tfvep::Message> messages = m_received;
    messages.removeIf([opcode](const tfvep::Message &message) { return message.opcode != opcode; });
    return messages;
}

void TfvepSimulator::drain(QUdpSocket &socket)
{
    while (socket.hasPendingDatagrams()) {
        const QNetworkDatagram datagram = socket.receiveDatagram();
        const std::optional<tfvep::Message> message = tfvep::Message::decode(datagram.data());
        if (!message || m_silent || message->product == tfvep::senderProduct)
            continue;
        // Real units wake only for a unicast that comes from the control port.
        const bool canWake = &socket == &m_socket && datagram.senderPort() == tfvep::controlPort;
        if (canWake || message->opcode != tfvep::Opcode::AliveReport)
            handle(*message, datagram.senderAddress());
    }
}

void TfvepSimulator::handle(const tfvep::Message &message, const QHostAddress &from)
{
    m_received.append(message);
    Q_EMIT messageReceived(message);
    if (m_received.size() > extenderMessagesKept)
        m_received.removeFirst();
    if (from.isLoopback()) {
        const bool isNew = !m_audience.removeOne(from);
        m_audience.prepend(from);
        m_audience.resize(std::min(m_audience.size(), largestAudience));
        if (isNew)
            announce({from});
    }
    if (message.kind() != tfvep::Kind::Command)
        return;
    m_asker = from;
    if (message.opcode == tfvep::Opcode::AliveReport && streamsWithoutLogin())
        admit(from);
    else if (!ignores(message.opcode))
        answer(message);
}

bool TfvepSimulator::streamsWithoutLogin() const
{
    return m_setup.firmware == Firmware::Lenkeng || has(Quirk::ExtenderBusyLogin)
           || has(Quirk::ExtenderRejectedLogin) || has(Quirk::ExtenderUnsupportedLogin)
           || has(Quirk::ExtenderSilentPassword);
}

bool TfvepSimulator::ignores(tfvep::Opcode opcode) const
{
    using enum tfvep::Opcode;
    if (m_setup.firmware == Firmware::Lenkeng)
        return true;
    if (opcode == Discover || opcode == AskReplyOnly || opcode == Search)
        return has(Quirk::ExtenderNoDiscovery);
    return (opcode == Password && has(Quirk::ExtenderSilentPassword))
           || (opcode == Cec && has(Quirk::ExtenderNoCec));
}

void TfvepSimulator::answer(const tfvep::Message &request)
{
    using tfvep::Kind;
    using tfvep::Message;
    using enum tfvep::Opcode;

    const bool inTable = m_viewers.contains(m_asker) && !m_viewers.value(m_asker).listensOnly;
    switch (request.opcode) {
    case Discover:
    case AskReplyOnly: reply(Message::replyTo(request, request.opcode)); break;
    case Search: reply(Message::replyTo(request, SearchReply)); break;
    case Connecting: answerConnecting(request); break;
    case Password: answerPassword(request); break;
    case DataLost: reply(Message::replyTo(request, inTable ? AliveReport : DataLost)); break;
    case AliveReport:
        if (inTable)
            admit(m_asker);
        else
            reply(Message::replyTo(request, DataLost));
        break;
    case Disconnecting:
        m_viewers.remove(m_asker);
        updateStream();
        reply(Message::replyTo(request, inTable ? Disconnecting : DataLost));
        break;
    case DiscoverAndReset:
        if (inTable)
            reboot();
        else
            reply(Message::replyTo(request, DiscoverAndReset, Kind::Rejected));
        break;
    case Cec:
        if (inTable && request.body.has("ack") && request.body.number("ack") == 0) {
            Message acknowledgement = request;
            acknowledgement.body.set("ack", 1);
            reply(acknowledgement);
        }
        break;
    default: break;
    }
}

void TfvepSimulator::answerConnecting(const tfvep::Message &request)
{
    using tfvep::Kind;
    const auto say = [&](Kind kind) {
        reply(tfvep::Message::replyTo(request, request.opcode, kind));
    };

    if (m_admission == Admission::WaitAndRetry || has(Quirk::ExtenderBusyLogin))
        say(Kind::WaitAndRetry);
    else if (m_admission == Admission::TableFull || has(Quirk::ExtenderRejectedLogin))
        say(Kind::Rejected);
    else if (has(Quirk::ExtenderUnsupportedLogin))
        say(Kind::Unsupported);
    else if (has(Quirk::ExtenderListenOnly))
        grant(request, tfvep::Opcode::ListenOnlyAllow);
    else
        say(Kind::Accepted);
}

void TfvepSimulator::answerPassword(const tfvep::Message &request)
{
    const bool matches = m_setup.password.isEmpty()
                         || request.body.bytes("password")
                                == m_setup.password.leftJustified(tfvep::passwordSize, '\0');
    if (!matches)
        return reply(tfvep::Message::replyTo(request, request.opcode, tfvep::Kind::Rejected));
    grant(request, request.opcode);
    announce({m_asker});
}

void TfvepSimulator::grant(const tfvep::Message &request, tfvep::Opcode opcode)
{
    tfvep::Message permission = tfvep::Message::replyTo(request, opcode);
    if (has(Quirk::ExtenderOtherPorts)) {
        permission.body.set("video_port", otherVideoPort).set("audio_port", otherAudioPort);
        m_streamer.setPorts(otherVideoPort, otherAudioPort);
    }
    admit(m_asker, opcode == tfvep::Opcode::ListenOnlyAllow);
    reply(permission);
}

void TfvepSimulator::reply(tfvep::Message message)
{
    if (has(Quirk::ExtenderEchoInBody) && message.body.has("reply_sequence_id"))
        message.sequence = qbswap(++m_sequence);
    outbox().send(stamped(std::move(message)));
}

QByteArray TfvepSimulator::stamped(tfvep::Message message) const
{
    message.product = tfvep::senderProduct;
    if (message.body.has("my_ticks"))
        message.body.set("my_ticks", static_cast<quint32>(m_uptime.elapsed()));
    if (message.body.has("machine_name"))
        message.body.setBytes("machine_name", m_setup.name).setBytes("my_groupname", m_setup.group);
    return message.encode();
}

void TfvepSimulator::admit(const QHostAddress &viewer, bool listensOnly)
{
    m_viewers.insert(viewer, {Clock::now(), listensOnly});
    updateStream();
}

void TfvepSimulator::interruptSignal()
{
    if (m_darkTicksLeft > 0) {
        m_hasSignal = --m_darkTicksLeft == 0;
    } else if (m_streamer.framesSent() >= m_framesAtLoss + framesBetweenLosses) {
        m_framesAtLoss = m_streamer.framesSent();
        m_darkTicksLeft = ticksWithoutSignal;
        m_hasSignal = false;
    }
}

void TfvepSimulator::tick()
{
    if (has(Quirk::ExtenderLosesSignal))
        interruptSignal();
    m_viewers.removeIf([this](QHash<QHostAddress, Viewer>::iterator viewer) {
        return !viewer->listensOnly && Clock::now() - viewer->aliveAt > m_setup.sleepsAfter;
    });
    updateStream();
    if (!m_silent)
        announce(m_audience);
}

void TfvepSimulator::announce(const QList<QHostAddress> &audience)
{
    tfvep::Message status = tfvep::Message::make(tfvep::Opcode::SourceStatus);
    status.sequence = qbswap(++m_sequence);
    tfvep::Body &body = status.body;
    body.set("input_source", m_hasSignal ? 0x0003 : 0x0010).set("hdcp_onoff", m_hdcp ? 1 : 0);
    body.set("xmt_audiorate", 120).set("compress_highlow", 1).set("extra", 0x00020A);
    if (m_hasSignal) {
        const QSize size = m_setup.picture.size;
        body.set("source_width", size.width()).set("source_height", size.height());
        body.set("xmt_width", size.width()).set("xmt_height", size.height());
        body.set("source_framerate", 10 * m_setup.picture.framesPerSecond);
    }
    for (const QHostAddress &listener : audience)
        m_socket.writeDatagram(stamped(status), listener, tfvep::controlPort);
}

void TfvepSimulator::updateStream()
{
    if (m_silent || !m_hasSignal || m_viewers.isEmpty())
        m_streamer.setDestinations({});
    else if (m_socket.localAddress().isLoopback())
        m_streamer.setDestinations(m_viewers.keys());
    else
        m_streamer.setDestinations({QHostAddress(tfvep::defaultGroup)});
}

} // namespace rackside::sim
