#include "core/link/hid_link.h"

namespace rackside {

HidLink::HidLink(HidWorker &worker, quint16 vendor, HidWorker::Chooser choose)
    : m_worker(worker), m_vendor(vendor), m_choose(std::move(choose))
{
    using Channel = HidWorker::Channel;
    connect(&worker, &HidWorker::opened, this, [this](Channel channel, const HidInterface &chosen) {
        if (channel != m_channel)
            return;
        m_chosen = chosen;
        Q_EMIT opened();
    });
    connect(&worker, &HidWorker::received, this, [this](Channel channel, const QByteArray &report) {
        if (channel == m_channel)
            Q_EMIT received(report);
    });
    connect(&worker, &HidWorker::seriesAdvanced, this, [this](Channel channel, int written) {
        if (channel == m_channel)
            Q_EMIT seriesAdvanced(written);
    });
    connect(&worker, &HidWorker::failed, this, [this](Channel channel, const Error &error) {
        if (channel == m_channel)
            Q_EMIT failed(error);
    });
}

void HidLink::open()
{
    close();
    m_channel = m_worker.open(m_vendor, m_choose);
}

void HidLink::close()
{
    if (m_channel != 0)
        m_worker.close(std::exchange(m_channel, 0));
}

Pending<QByteArray> HidLink::readFeature(FlowScope &flows, quint8 id, qsizetype size)
{
    const Pending<QByteArray> report = flows.expect<QByteArray>();
    m_worker.readFeature(m_channel, id, size, report);
    return report;
}

Pending<> HidLink::writeSeries(FlowScope &flows, int count, HidWorker::ReportMaker make)
{
    const Pending<> written = flows.expect();
    m_worker.writeSeries(m_channel, count, std::move(make), written);
    return written;
}

} // namespace rackside
