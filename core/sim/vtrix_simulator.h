// A Vtrix matrix with displays on its outputs.
#pragma once

#include "core/sim/rig.h"
#include "core/sim/stream_simulator.h"
#include "core/vtrix/codec.h"

namespace rackside::sim {

class VtrixSimulator : public StreamSimulator
{
    Q_OBJECT

public:
    enum class Firmware {
        Vtrix,    // Echoes a route.
        Infobit,  // Answers a route with a report.
        Loopback, // No unit at all, but a cable that returns every byte.
    };

    explicit VtrixSimulator(int size = vtrix::mostPorts);

    void setFirmware(Firmware firmware) { m_firmware = firmware; }
    // Empty for no display.
    void plugDisplay(vtrix::Output output, const QByteArray &edid) { m_displays[output] = edid; }
    // Routes as from the front panel, and reports it.
    void pressFrontPanel(vtrix::Input input, vtrix::Output output);

    // The number of the input on each output.
    QList<int> routing() const;
    QByteArray inputEdid(vtrix::Input input) const { return m_inputEdids[input.index()]; }
    std::optional<quint32> fixedAddress() const { return m_fixedAddress; }

private:
    void handle(const QByteArray &frame) override;
    void route(const vtrix::Route &route);
    void readRow(const vtrix::ReadEdidRow &read);
    void report();
    void reset();

    int m_size;
    Firmware m_firmware = Firmware::Vtrix;
    QList<vtrix::Input> m_routing;
    std::array<QList<vtrix::Input>, vtrix::Preset::count> m_presets;
    std::array<QByteArray, vtrix::Input::count> m_inputEdids;
    std::map<vtrix::Output, QByteArray> m_displays;
    std::optional<quint32> m_fixedAddress;
};

Result<> addDemoMatrices(Rig &rig);

} // namespace rackside::sim
