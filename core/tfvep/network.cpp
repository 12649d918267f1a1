#include "core/tfvep/network.h"

#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/tfvep/video/stream.h"

#include <QNetworkDatagram>
#include <QRandomGenerator>
#include <QtEndian>

#include <algorithm>

namespace rackside::tfvep {
namespace {

constexpr Milliseconds askInterval = 2s;
constexpr int mostMessagesAtOnce = 64;
constexpr qint64 longestMessage = 1500;
constexpr const char *ownName = "Rackside";

// No capture shows what hardware expects here; these are what other software sends.
constexpr quint32 ownProductType = 0x01004003;
constexpr quint32 protocolVersion = 0x0092;
constexpr quint32 anyProductType = 0xF0000000;

// Units talk only to port 48689, and a shared port gives a unicast to one program only. On
// loopback each program can have the port to itself, at an address of its own.
QHostAddress privateLoopbackAddress()
{
    if (thisSystem == System::MacOs)
        return QHostAddress::LocalHost; // Its loopback has no other address unless one is added.
    return QHostAddress(QRandomGenerator::global()->bounded(0x7F010000U, 0x7F800000U));
}

bool isRoutineMessage(const Message &message)
{
    return message.opcode == Opcode::SourceStatus || message.opcode == Opcode::AskReplyOnly
           || message.is(Opcode::AliveReport, Kind::Command);
}

} // namespace

QHostAddress loopbackUnitAddress(int rig, int unit)
{
    return QHostAddress(0x7FA80037U + (rig << 8) + unit);
}

Network::Network(TrafficLog *log)
    : m_log(log), m_sequence(static_cast<quint16>(QRandomGenerator::global()->generate()))
{
    m_uptime.start();
    for (QUdpSocket *socket : {&m_wired, &m_loopback})
        connect(socket, &QUdpSocket::readyRead, this, [this, socket] { drain(*socket); });
    // A failure here is an unplugged adapter, which the units' silence shows.
    connect(&m_askTimer, &QTimer::timeout, this, [this] { std::ignore = ask(); });
}

Network::~Network()
{
    m_receiverThread.quit();
    m_receiverThread.wait();
}

QUdpSocket &Network::socketFor(const Adapter &adapter)
{
    return adapter.isLoopback() ? m_loopback : m_wired;
}

Result<Adapter> Network::open(const QString &adapter, const QHostAddress &toward)
{
    return openAmong(m_adapters.present(), adapter, toward);
}

Result<Adapter> Network::openAmong(const QList<Adapter> &adapters, const QString &adapter,
                                   const QHostAddress &toward)
{
    Result<Adapter> found = findAdapter(adapter, toward, adapters);
    if (!found)
        return found;
    QUdpSocket &socket = socketFor(*found);
    if (socket.state() != QUdpSocket::BoundState) {
        const QHostAddress address =
            found->isLoopback() ? privateLoopbackAddress() : QHostAddress(QHostAddress::AnyIPv4);
        if (const Result<> bound = bindShared(socket, address, controlPort); !bound)
            return bound.error();
        socket.setSocketOption(QUdpSocket::ReceiveBufferSizeSocketOption, 1 << 20);
    }
    m_openAdapters.insert(found->index, found->name);
    m_ownAddresses.clear();
    for (const Adapter &own : adapters) {
        // On macOS the demo's units are at aliases of the loopback adapter.
        if (!own.isLoopback() || own.address == QHostAddress::LocalHost)
            m_ownAddresses.append(own.address);
    }
    return found;
}

QHostAddress Network::ownAddress(const Adapter &adapter) const
{
    return adapter.isLoopback() ? m_loopback.localAddress() : adapter.address;
}

Result<> Network::startScan(const QString &adapter)
{
    const Result<Adapter> opened = open(adapter);
    if (!opened)
        return opened.error();
    m_scanChoice = adapter.trimmed();
    m_scanned = opened->name;
    m_askTimer.start(askInterval);
    return ask();
}

void Network::stopScan()
{
    m_askTimer.stop();
    m_scanned.clear();
}

Result<> Network::ask()
{
    const Result<Adapter> chosen = openAmong(adapters(), m_scanChoice);
    if (!chosen)
        return chosen.error();
    QList<Adapter> origins{*chosen};
    if (!chosen->isLoopback() && chosen->address.toString() != m_scanChoice) {
        origins = adapters();
        origins.removeIf([&](const Adapter &other) { return other.index != chosen->index; });
    }
    const Message question = command(Opcode::AskReplyOnly);
    Result<> outcome = Done{};
    bool anySent = false;
    for (const Adapter &origin : std::as_const(origins)) {
        const QList<QHostAddress> addresses = addressesToAsk(origin);
        log(Direction::Sent, origin.name, addresses.first(), question);
        for (const QHostAddress &address : addresses) {
            outcome = sendVia(socketFor(origin), origin, question.encode(), address, controlPort);
            anySent = anySent || outcome;
        }
    }
    return anySent ? Done{} : outcome;
}

QList<QHostAddress> Network::addressesToAsk(const Adapter &adapter) const
{
    QList<QHostAddress> known;
    for (const Remembered &remembered : m_remembered) {
        if (remembered.adapter.compare(adapter.name, Qt::CaseInsensitive) == 0
            || remembered.adapter == adapter.address.toString())
            known.append(remembered.address);
    }
    if (!adapter.isLoopback())
        return QList<QHostAddress>{QHostAddress::Broadcast, adapter.broadcast} + known;

    // With units of its own, a program keeps to their rig and leaves other programs' alone.
    QList<QHostAddress> addresses = known;
    for (int rig = 0; rig < loopbackRigs; ++rig) {
        const auto isInRig = [rig](const QHostAddress &address) {
            return address.isInSubnet(loopbackUnitAddress(rig, 0), 24);
        };
        if (!known.isEmpty() && std::ranges::none_of(known, isInRig))
            continue;
        for (int unit = 0; unit < loopbackUnitsPerRig; ++unit) {
            if (!known.contains(loopbackUnitAddress(rig, unit)))
                addresses.append(loopbackUnitAddress(rig, unit));
        }
    }
    return addresses;
}

const Unit *Network::find(const QString &adapter, const QHostAddress &address) const
{
    const qsizetype place = m_places.value({adapter, address}, -1);
    return place < 0 ? nullptr : &m_units[place];
}

void Network::remember(const Device *device, const QString &adapter, const QHostAddress &address)
{
    m_remembered.append({device, adapter, address});
}

void Network::forget(const Device *device)
{
    m_remembered.removeIf([device](const Remembered &entry) { return entry.device == device; });
}

Message Network::command(Opcode opcode)
{
    Message message = Message::make(opcode);
    message.sequence = qbswap(++m_sequence); // Low byte first, as Lenkeng units count.
    Body &body = message.body;
    if (body.has("my_ticks"))
        body.set("my_ticks", static_cast<quint32>(m_uptime.elapsed()));
    if (body.has("machine_name")) {
        body.set("product_type", ownProductType).set("firmware_protocol_version", protocolVersion);
        body.setBytes("machine_name", ownName);
    }
    if (body.has("ask_type"))
        body.set("ask_type", anyProductType);
    return message;
}

Result<> Network::send(const Adapter &adapter, const QHostAddress &to, const Message &message)
{
    if (!message.maySend())
        return badInput(
            Tr::tr("The vendor does not define how to use this message, so it is not sent."));
    log(Direction::Sent, adapter.name, to, message);
    return sendVia(socketFor(adapter), adapter, message.encode(), to, controlPort);
}

std::unique_ptr<Stream> Network::watch(const Adapter &adapter, const QHostAddress &sender,
                                       const Destination &destination)
{
    if (!m_receiver) {
        m_receiver = new Receiver;
        m_receiver->moveToThread(&m_receiverThread);
        connect(&m_receiverThread, &QThread::finished, m_receiver, &QObject::deleteLater);
        m_receiverThread.setObjectName("extender video");
        m_receiverThread.start();
    }
    StreamSource source{adapter, socketFor(adapter).localAddress(), sender, destination};
    if (adapter.isLoopback())
        source.destination.group.clear();
    else if (destination.group.isNull())
        source.destination.group = QHostAddress(defaultGroup);
    return std::make_unique<Stream>(*m_receiver, source);
}

void Network::drain(QUdpSocket &socket)
{
    // The rest wakes this again after the window has had its turn.
    for (int count = 0; count < mostMessagesAtOnce; ++count) {
        const QNetworkDatagram datagram = socket.receiveDatagram(longestMessage);
        if (!datagram.isValid())
            return;
        const QString adapter = m_openAdapters.value(static_cast<int>(datagram.interfaceIndex()));
        if (!adapter.isEmpty() && !m_ownAddresses.contains(datagram.senderAddress()))
            take(adapter, datagram.senderAddress(), datagram.data());
    }
}

void Network::take(const QString &adapter, const QHostAddress &from, const QByteArray &datagram)
{
    const std::optional<Message> message = Message::decode(datagram);
    if (!message && !isLaterDialect(datagram))
        return;
    if (message)
        log(Direction::Received, adapter, from, *message);
    // Another panel's scan is not an extender.
    if (message && message->is(Opcode::AskReplyOnly, Kind::Command)
        && message->body.text("machine_name") == ownName)
        return;

    Unit &unit = unitAt(adapter, from);
    unit.lastSeen = QDateTime::currentDateTimeUtc();
    unit.heardAt = Clock::now();
    unit.laterDialect = !message;
    if (message) {
        unit.learnFrom(*message);
        Q_EMIT received(Unit(unit), *message);
    }
}

Unit &Network::unitAt(const QString &adapter, const QHostAddress &address)
{
    qsizetype place = m_places.value({adapter, address}, -1);
    if (place >= 0)
        return m_units[place];
    if (m_units.size() < maxUnits) {
        place = m_units.size();
        m_units.append({adapter, address});
    } else {
        place = std::ranges::min_element(m_units, {}, &Unit::heardAt) - m_units.begin();
        m_places.remove({m_units[place].adapter, m_units[place].address});
        m_units[place] = {adapter, address};
    }
    m_places.insert({adapter, address}, place);
    return m_units[place];
}

void Network::log(Direction direction, const QString &adapter, const QHostAddress &peer,
                  const Message &message)
{
    if (!m_log)
        return;
    auto known = std::ranges::find_if(m_remembered, [&](const Remembered &entry) {
        return entry.address == peer && entry.adapter == adapter;
    });
    if (known == m_remembered.end())
        known = std::ranges::find(m_remembered, peer, &Remembered::address);
    m_log->add({known == m_remembered.end() ? peer.toString() : known->device->name(), direction,
                message.describe(), message.masked(), isRoutineMessage(message)});
}

} // namespace rackside::tfvep
