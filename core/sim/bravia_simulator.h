// A Sony BRAVIA with four HDMI sockets, on its serial port or on Simple IP.
#pragma once

#include "core/sim/rig.h"
#include "core/sim/stream_simulator.h"
#include "core/sony/dialect.h"

#include <map>

namespace rackside::sim {

class BraviaSimulator : public StreamSimulator
{
    Q_OBJECT

public:
    explicit BraviaSimulator(const sony::Dialect &dialect);

    // Where a client takes it for what it is.
    Result<QString> serveInDialect();

    quint8 value(sony::Function function) const { return m_values.at(function); }
    // As its remote control would, with a notice.
    void change(sony::Function function, quint8 value);

private:
    void handle(const QByteArray &frame) override;
    void handleSerial(const QByteArray &frame);
    void handleLine(const QByteArray &frame);
    bool accepts(const sony::Command &command) const;

    const sony::Dialect &m_dialect;
    std::map<sony::Function, quint8> m_values;
    Clock::time_point m_warmAt;
    Clock::time_point m_restsUntil;
    bool m_hasChosenInput = false;
    bool m_isDrowsy = false;
};

Result<> addDemoBravia(Rig &rig);

} // namespace rackside::sim
