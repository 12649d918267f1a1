// A simulated TFVEP sender on UDP. At a loopback address it sends only unicasts, to those who have
// spoken to it; at any other it broadcasts and multicasts as a real one does.
#pragma once

#include "core/sim/rig.h"
#include "core/sim/simulator.h"
#include "core/sim/tfvep_streamer.h"
#include "core/tfvep/message.h"

#include <QElapsedTimer>

namespace rackside::sim {

class TfvepSimulator : public Simulator
{
    Q_OBJECT

public:
    enum class Firmware {
        Lenkeng, // Announces itself and wakes on an alive report. It answers nothing.
        Vendor,  // Follows the vendor's document: discovery, login and commands.
    };
    enum class Admission { Accept, WaitAndRetry, TableFull };

    struct Setup
    {
        Firmware firmware = Firmware::Lenkeng;
        QByteArray name{};
        QByteArray password{};
        TfvepPicture picture{};
        Milliseconds announceInterval = 1s;
        Milliseconds sleepsAfter = 4s; // Without an alive report.
        QByteArray group{};
    };

    explicit TfvepSimulator(Setup setup);

    // Both return the address to give a client. The first picks a loopback address.
    Result<QString> serve();
    Result<QString> serve(const QHostAddress &address);

    void addQuirk(Quirk quirk) override;
    void setSignal(bool present);
    void setHdcp(bool on) { m_hdcp = on; }
    void setAdmission(Admission admission) { m_admission = admission; }
    // A silent unit neither acts nor sends, like one that is switched off.
    void setSilent(bool silent);
    // Forgets every viewer.
    void reboot();
    void disconnectViewers();
    // Sends a message of the unit's own to every viewer.
    void report(tfvep::Message message);

    qsizetype viewerCount() const { return m_viewers.size(); }
    const TfvepStreamer &streamer() const { return m_streamer; }
    // The newest thousand messages, of which those with this opcode; oldest first.
    QList<tfvep::Message> received(tfvep::Opcode opcode) const;

Q_SIGNALS:
    void messageReceived(const rackside::tfvep::Message &message);

private:
    struct Viewer
    {
        Clock::time_point aliveAt;
        bool listensOnly = false;
    };

    void drain(QUdpSocket &socket);
    void handle(const tfvep::Message &message, const QHostAddress &from);
    void answer(const tfvep::Message &request);
    bool ignores(tfvep::Opcode opcode) const;
    bool streamsWithoutLogin() const;
    void grant(const tfvep::Message &request, tfvep::Opcode opcode);
    void answerConnecting(const tfvep::Message &request);
    void answerPassword(const tfvep::Message &request);
    void reply(tfvep::Message message);
    void admit(const QHostAddress &viewer, bool listensOnly = false);
    void interruptSignal();
    void tick();
    void announce(const QList<QHostAddress> &audience);
    void updateStream();
    QByteArray stamped(tfvep::Message message) const;

    Setup m_setup;
    TfvepStreamer m_streamer;
    QUdpSocket m_socket;
    QUdpSocket m_broadcasts;
    QTimer m_timer;
    QElapsedTimer m_uptime;
    QHostAddress m_asker;
    QList<QHostAddress> m_audience; // Stands in for broadcast on loopback.
    QHash<QHostAddress, Viewer> m_viewers;
    QList<tfvep::Message> m_received;
    Admission m_admission = Admission::Accept;
    qint64 m_framesAtLoss = 0;
    int m_darkTicksLeft = 0;
    quint16 m_sequence = 0;
    bool m_hasSignal = true;
    bool m_hdcp = false;
    bool m_silent = false;
};

// A Lenkeng-style sender, one with the password 1234, and one without a signal.
Result<> addDemoExtenders(Rig &rig);

} // namespace rackside::sim
