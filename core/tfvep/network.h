// The control port that all extenders share, and the units heard on it. Nothing is opened until
// an adapter is chosen.
#pragma once

#include "core/link/adapter_cache.h"
#include "core/link/device.h"
#include "core/tfvep/unit.h"

#include <QElapsedTimer>
#include <QThread>
#include <QUdpSocket>

namespace rackside::tfvep {

class Receiver;
class Stream;
struct Destination;

// Loopback has no broadcast, so simulators serve at addresses that a scan can try one by one:
// 127.168.RIG.55 and up.
constexpr int loopbackRigs = 32;
constexpr int loopbackUnitsPerRig = 3;
QHostAddress loopbackUnitAddress(int rig, int unit);

class Network : public QObject
{
    Q_OBJECT

public:
    static constexpr qsizetype maxUnits = 1024; // Then the longest silent makes room.

    explicit Network(TrafficLog *log);
    ~Network() override;

    // Starts listening. Of the adapter's addresses, picks one in the subnet of `toward`.
    Result<Adapter> open(const QString &adapter, const QHostAddress &toward = {});
    // Listens, and asks now and every two seconds. Units are asked not to store the asker, so no
    // live link is disturbed. Given by name, the adapter asks from each of its addresses.
    Result<> startScan(const QString &adapter);
    void stopScan();
    const QList<Adapter> &adapters() const { return m_adapters.recent(); }
    // Empty while there is no scan.
    const QString &scannedAdapter() const { return m_scanned; }

    // In the order first heard. A lost unit keeps its place.
    const QList<Unit> &units() const { return m_units; }
    const Unit *find(const QString &adapter, const QHostAddress &address) const;

    // A scan also asks this address directly, and the log gives its traffic the device's name.
    void remember(const Device *device, const QString &adapter, const QHostAddress &address);
    void forget(const Device *device);

    // A command with the next sequence number, and this computer's name and ticks.
    Message command(Opcode opcode);
    Result<> send(const Adapter &adapter, const QHostAddress &to, const Message &message);
    // Where units reach this program on an open adapter.
    QHostAddress ownAddress(const Adapter &adapter) const;
    // The stream must not outlive this network.
    std::unique_ptr<Stream> watch(const Adapter &adapter, const QHostAddress &sender,
                                  const Destination &destination);

Q_SIGNALS:
    void received(const rackside::tfvep::Unit &from, const rackside::tfvep::Message &message);

private:
    struct Remembered
    {
        const Device *device;
        QString adapter;
        QHostAddress address;
    };

    Result<Adapter> openAmong(const QList<Adapter> &adapters, const QString &adapter,
                              const QHostAddress &toward = {});
    QUdpSocket &socketFor(const Adapter &adapter);
    Result<> ask();
    QList<QHostAddress> addressesToAsk(const Adapter &adapter) const;
    void drain(QUdpSocket &socket);
    void take(const QString &adapter, const QHostAddress &from, const QByteArray &datagram);
    Unit &unitAt(const QString &adapter, const QHostAddress &address);
    void log(Direction direction, const QString &adapter, const QHostAddress &peer,
             const Message &message);

    QPointer<TrafficLog> m_log;
    mutable AdapterCache m_adapters;
    QUdpSocket m_wired;
    QUdpSocket m_loopback;
    QHash<int, QString> m_openAdapters; // By index.
    QList<QHostAddress> m_ownAddresses;
    QString m_scanChoice; // As given: a name, or one of its addresses.
    QString m_scanned;
    QTimer m_askTimer;
    QList<Unit> m_units;
    QHash<std::pair<QString, QHostAddress>, qsizetype> m_places;
    QList<Remembered> m_remembered;
    quint16 m_sequence;
    QElapsedTimer m_uptime;
    QThread m_receiverThread;
    Receiver *m_receiver = nullptr;
};

} // namespace rackside::tfvep
