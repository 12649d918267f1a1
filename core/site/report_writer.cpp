#include "core/site/report_writer.h"

#include "core/base/files.h"
#include "core/mctrl/client.h"
#include "core/site/reach.h"
#include "core/vtrix/client.h"

namespace rackside {

Task<Result<QStringList>> ReportWriter::write(QString path)
{
    const Pending<> checking = m_flows.inBackground([path] { return checkWritable(path); });
    if (const Result<> writable = co_await checking; !writable)
        co_return writable.error();

    m_readings = {};
    QList<Pending<>> readings;
    for (const DeviceEntry &entry : m_venue.site().devices())
        readings.append(m_flows.follow(readDevice(entry.id)));
    for (int index = 0; index < readings.size(); ++index) {
        Q_EMIT progressed(index, static_cast<int>(readings.size()));
        const Pending<> &reading = readings[index];
        if (const Result<> read = co_await reading; !read)
            co_return read.error();
    }
    // An extender heard at the start would count as lost by now.
    readings.clear();
    for (const DeviceEntry &entry : m_venue.site().devices(DeviceKind::Extender)) {
        if (m_readings.answering.contains(entry.id))
            readings.append(m_flows.follow(readDevice(entry.id)));
    }
    for (const Pending<> &reading : std::as_const(readings)) {
        if (const Result<> read = co_await reading; !read)
            co_return read.error();
    }

    QStringList silent;
    for (const DeviceEntry &entry : m_venue.site().devices()) {
        if (!m_readings.answering.contains(entry.id))
            silent.append(entry.name);
    }
    const Pending<> writing =
        m_flows.inBackground([path, report = composeReport(m_venue, m_readings)] {
            return writeFile(path, renderPdf(report));
        });
    if (const Result<> written = co_await writing; !written)
        co_return written.error();
    co_return silent;
}

// Whatever cannot be read shows in the report, so this does not fail.
Task<Result<>> ReportWriter::readDevice(QString id)
{
    const Pending<> reaching = m_flows.follow(reach(m_venue.device(id)));
    Result<> done = co_await reaching;
    if (!done)
        co_return Done{};
    m_readings.answering.insert(id);

    if (auto *wall = m_venue.client<mctrl::Client>(id)) {
        const Pending<> counting = m_flows.follow(wall->countCabinets());
        done = co_await counting;
    }
    if (auto *wall = done ? m_venue.client<mctrl::Client>(id) : nullptr) {
        const Pending<> refreshing = m_flows.follow(wall->refresh());
        done = co_await refreshing;
    }
    if (done)
        done = co_await readEdids(id);
    co_return Done{};
}

Task<Result<>> ReportWriter::readEdids(QString id)
{
    for (const vtrix::Output output : vtrix::Output::all()) {
        auto *matrix = m_venue.client<vtrix::Client>(id);
        if (!matrix || !matrix->isConnected() || !matrix->outputs().contains(output))
            break;
        const Pending<edid::Edid> reading = m_flows.follow(matrix->readEdid(output));
        const Result<edid::Edid> content = co_await reading;
        if (content.failedWith(ErrorCode::Cancelled))
            break;
        if (content)
            m_readings.edids.insert_or_assign({id, output.number()}, *content);
    }
    co_return Done{};
}

} // namespace rackside
