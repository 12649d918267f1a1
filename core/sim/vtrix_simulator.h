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
    explicit VtrixSimulator(int size = vtrix::mostPorts);

    // Empty for no display.
    void plugDisplay(vtrix::Output output, const QByteArray &edid) { m_displays[output] = edid; }
    // Routes as from the front panel.
    void pressFrontPanel(vtrix::Input input, vtrix::Output output);

    // The number of the input on each output.
    QList<int> routing() const;
    QByteArray inputEdid(vtrix::Input input) const { return m_inputEdids[input.index()]; }
    std::optional<quint32> fixedAddress() const { return m_fixedAddress; }

private:
    void handle(const QByteArray &frame) override;
    void onNewClient() override { m_hasGreeted = false; }
    void obey(const QByteArray &frame);
    void answer(QByteArray frame, Milliseconds thinkingTime = 0ms);
    void route(const vtrix::Route &route);
    void readRow(const vtrix::ReadEdidRow &read);
    void writeRow(const vtrix::WriteEdidRow &write);
    void report();
    void reset();

    int m_size;
    Clock::time_point m_deafUntil;
    bool m_hasGreeted = false;
    std::set<vtrix::Preset> m_stored;
    QList<vtrix::Input> m_routing;
    std::array<QList<vtrix::Input>, vtrix::Preset::count> m_presets;
    std::array<QByteArray, vtrix::Input::count> m_inputEdids;
    std::map<vtrix::Output, QByteArray> m_displays;
    std::optional<quint32> m_fixedAddress;
};

Result<> addDemoMatrices(Rig &rig);

} // namespace rackside::sim
