// Reads every device of a rack side by side, changing nothing, and writes the handover report.
#pragma once

#include "core/report/report_content.h"
#include "core/watch/watch.h"

namespace rackside {

// It must not outlive its rack.
class ReportWriter : public QObject
{
    Q_OBJECT

public:
    ReportWriter(Rack &rack, Watch &watch) : m_rack(rack), m_watch(watch) {}

    // A device that does not answer is no error; the value names those.
    Task<Result<QStringList>> write(QString path, Voice voice, Caller caller = {});

Q_SIGNALS:
    void progressed(int devicesRead, int devices);

private:
    Task<Result<>> readDevice(QString id, Caller caller);

    Rack &m_rack;
    Watch &m_watch;
    SiteReadings m_readings;
    FlowScope m_flows;
};

} // namespace rackside
