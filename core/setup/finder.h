// Finds the devices that are within reach, and asks them what they are. It changes nothing on any,
// and leaves alone those that the site already has.
#pragma once

#include "core/control/rack.h"
#include "core/link/serial_ports.h"

namespace rackside {

// It runs on the thread pool.
using SerialPortLister = std::function<QList<SerialPortInfo>()>;

// It must not outlive the rack.
class Finder : public QObject
{
    Q_OBJECT

public:
    // It looks for these kinds only.
    Finder(Rack &rack, Kinds kinds, SerialPortLister listPorts);
    ~Finder() override;

    // In the order in which they were found.
    const Findings &findings() const { return m_findings; }
    bool isSearching() const { return m_partsUnderWay > 0; }
    // Why a part of the last search failed. Empty if none did.
    Phrase trouble() const { return joined(withoutRepeats(m_troubles), " "); }

    // Starts anew. It lists what is plugged in, and with an adapter also asks that network.
    void search(const std::optional<Adapter> &adapter);
    // Connects to a finding, by its key. A serial port is tried as each kind in turn.
    void ask(const QString &key);
    void stopAsking(const QString &key);

Q_SIGNALS:
    void changed();

private:
    Task<> searchKind(Kind *kind, std::optional<Adapter> adapter);
    Task<> searchSerialPorts();
    Task<> askInTurn(Finding asked, FlowScope *flows);
    Task<Result<Phrase>> modelOf(DeviceEntry entry, FlowScope *flows);
    QString userOfPort(const SerialPortInfo &port, const QList<SerialPortInfo> &ports) const;
    Finding *find(const QString &key);

    Rack &m_rack;
    Kinds m_kinds;
    SerialPortLister m_listPorts;
    Findings m_findings;
    Phrases m_troubles;
    int m_partsUnderWay = 0;
    std::optional<FlowScope> m_search;
    std::map<QString, FlowScope> m_questions; // By a finding's key.
};

} // namespace rackside
