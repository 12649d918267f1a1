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
    // As Save in NovaLCT does, with a record from mctrl_records.h.
    void storeLayout(const QByteArray &record);
    void setFeed(const QSize &size, double hertz);
    // On a processor that has a table of signals. An empty size is no signal.
    void setSocket(int index, const QSize &size, double hertz);
    // The next controller of a cascade, which hears the writes to all. It must outlive this one.
    void cascadeTo(MctrlSimulator *next) { m_next = next; }
    // Cuts the data cable before this cabinet; no position mends it.
    void breakChain(int portIndex, std::optional<int> position);
    // The cabinet stops answering readings of this register, or starts again.
    void setDeaf(int portIndex, int position, const mctrl::Register &place, bool isDeaf = true);
    // Drops the link; the cabinets come back with what they last stored.
    void reboot();

    void setNoCardDelay(Milliseconds delay) { m_noCardDelay = delay; }
    int factoryResets() const { return m_factoryResets; }

protected:
    void handle(const QByteArray &frame) override;

private:
    struct Card
    {
        Memory live;
        Memory stored;
        std::set<quint32> unanswered{};
    };

    QList<Card *> cardsAt(const mctrl::Destination &destination);
    void fitInputs();
    bool isProcessorsOwn(quint32 address) const;
    void handleWrite(const mctrl::Frame &request, const mctrl::Frame &answer);
    void writeController(const mctrl::Frame &request);
    void handleForCabinets(const mctrl::Frame &request, mctrl::Frame answer);
    void acknowledge(mctrl::Frame answer, mctrl::Status status, Milliseconds delay = 0ms);
    void answerRead(mctrl::Frame answer, const Memory &memory);
    bool hides(const mctrl::Frame &read) const;
    quint8 shownByte(const mctrl::Frame &read, quint32 address, quint8 held) const;

    mctrl::Model m_model;
    MctrlSimulator *m_next = nullptr;
    Memory m_controller;
    QList<QList<Card>> m_cabinets;
    std::map<int, int> m_breaks;
    QByteArray m_lastRead;
    QUdpSocket m_scanSocket;
    QUdpSocket m_answerSocket;
    Milliseconds m_noCardDelay = 250ms;
    int m_factoryResets = 0;
};

Result<> addDemoWalls(Rig &rig);

} // namespace rackside::sim
