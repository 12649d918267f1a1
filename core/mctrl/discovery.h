// Finds controllers on one network adapter, by a broadcast that changes nothing on them.
#pragma once

#include "core/base/flow.h"
#include "core/control/finding.h"
#include "core/link/adapter.h"
#include "core/link/traffic_log.h"

namespace rackside::mctrl {

constexpr quint16 discoveryPort = 3800;
constexpr QByteArrayView discoveryQuestion = "rqProMI:";
constexpr QByteArrayView discoveryAnswer = "rpProMI:";

struct FoundController
{
    QHostAddress address;
    QString note; // Whatever it said after the fixed start. It holds no model or name.
};

class Discovery
{
public:
    static constexpr qsizetype maxControllers = 256;

    explicit Discovery(TrafficLog *log) : m_log(log) {}

    Task<Result<QList<FoundController>>> scan(Adapter adapter, Milliseconds duration = 1500ms);

private:
    void log(Direction direction, const QHostAddress &peer, const QByteArray &bytes);

    QPointer<TrafficLog> m_log;
    FlowScope m_flows;
};

// As Kind::search() gives them.
Task<Result<Findings>> findControllers(Adapter adapter, TrafficLog *log, FlowScope *flows);

} // namespace rackside::mctrl
