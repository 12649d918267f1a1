// A NovaStar controller with its cabinets, quirks included: it serves one client, answers "no
// card" slowly, acknowledges a write that no cabinet heard, and answers a register that it lacks
// with success and the bytes of the read before.
#pragma once

#include "core/mctrl/models.h"
#include "core/mctrl/registers.h"
#include "core/sim/stream_simulator.h"

#include <QUdpSocket>

#include <map>

namespace rackside::sim {

class Rig;

class MctrlSimulator : public StreamSimulator
{
    Q_OBJECT

public:
    using Memory = std::map<quint32, quint8>;

    // `cabinets` gives the number on each port.
    MctrlSimulator(quint16 modelId, const QList<int> &cabinets);

    // Answers the scans that reach `listenOn`, from `ownAddress`.
    Result<> answerScans(const QHostAddress &listenOn, const QHostAddress &ownAddress);

    // The registers, as the front panel or another program would see and change them.
    Memory &controller() { return m_controller; }
    Memory &cabinet(int portIndex, int position) { return m_cabinets[portIndex][position].live; }
    // The first byte of a register, if every cabinet has the same.
    std::optional<int> onEveryCabinet(const mctrl::Register &place) const;
    void setOnEveryCabinet(const mctrl::Register &place, quint8 value);
    void setHealth(int portIndex, int position, double celsius, double volts);
    // Cuts the data cable before this cabinet; no position mends it.
    void breakChain(int portIndex, std::optional<int> position);
    // Drops the link; the cabinets come back with what they last stored.
    void reboot();

    void setNoCardDelay(Milliseconds delay) { m_noCardDelay = delay; }
    void setIgnoresInputWrites(bool ignores) { m_ignoresInputWrites = ignores; }
    // Makes it silent on registers that it lacks, as an MCTRL300 is.
    void setSilentOnUnknownRegisters(bool silent) { m_silentOnUnknown = silent; }
    int factoryResets() const { return m_factoryResets; }

protected:
    void handle(const QByteArray &frame) override;

private:
    struct Card
    {
        Memory live;
        Memory stored;
    };

    QList<Card *> cardsAt(const mctrl::Destination &destination);
    void writeController(const mctrl::Frame &request);
    void answerRead(mctrl::Frame answer, const Memory &memory);

    mctrl::Model m_model;
    Memory m_controller;
    QList<QList<Card>> m_cabinets;
    std::map<int, int> m_breaks;
    QByteArray m_lastRead;
    QUdpSocket m_scanSocket;
    QUdpSocket m_answerSocket;
    Milliseconds m_noCardDelay = 250ms;
    bool m_ignoresInputWrites = false;
    bool m_silentOnUnknown = false;
    int m_factoryResets = 0;
};

Result<> addDemoWalls(Rig &rig);

} // namespace rackside::sim
