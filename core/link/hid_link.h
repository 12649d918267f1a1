// A link to one HID interface. Each write and each received() is one whole report.
#pragma once

#include "core/link/hid_worker.h"
#include "core/link/link.h"

namespace rackside {

class HidLink : public Link
{
    Q_OBJECT

public:
    HidLink(HidWorker &worker, quint16 vendor, HidWorker::Chooser choose);
    ~HidLink() override { HidLink::close(); }

    void open() override;
    void close() override;
    void write(const QByteArray &bytes) override { m_worker.write(m_channel, bytes); }

    // The interface that was opened last.
    const HidInterface &chosen() const { return m_chosen; }
    Pending<QByteArray> readFeature(FlowScope &flows, quint8 id, qsizetype size);
    Pending<> writeSeries(FlowScope &flows, int count, HidWorker::ReportMaker make);
    void cancelSeries() { m_worker.cancelSeries(m_channel); }

Q_SIGNALS:
    void seriesAdvanced(int written);

private:
    HidWorker &m_worker;
    quint16 m_vendor;
    HidWorker::Chooser m_choose;
    HidInterface m_chosen;
    HidWorker::Channel m_channel = 0;
};

} // namespace rackside
