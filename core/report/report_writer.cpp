#include "core/report/report_writer.h"

#include "core/base/files.h"
#include "core/report/report_content.h"

namespace rackside {

Task<Result<QStringList>> ReportWriter::write(QString path, Voice voice, Caller caller)
{
    const Pending<> checking = m_flows.inBackground([path] { return checkWritable(path); });
    if (const Result<> writable = co_await checking; !writable)
        co_return writable.error();

    m_readings = {};
    QList<Pending<>> readings;
    for (const DeviceEntry &entry : m_rack.site().devices())
        readings.append(m_flows.follow(readDevice(entry.id, caller)));
    for (int index = 0; index < readings.size(); ++index) {
        Q_EMIT progressed(index, static_cast<int>(readings.size()));
        const Pending<> &reading = readings[index];
        if (const Result<> read = co_await reading; !read)
            co_return read.error();
    }
    m_watch.problems().examineAll();
    m_readings.problems = m_watch.problems().causes();
    m_watch.keeper().catchUp();
    const auto counting =
        m_flows.follow(m_watch.journal().read(std::mem_fn(&JournalReader::tallies)));
    m_readings.journal = co_await counting;
    if (m_readings.journal.failedWith(ErrorCode::Cancelled))
        co_return m_readings.journal.error();

    QStringList silent;
    for (const DeviceEntry &entry : m_rack.site().devices()) {
        if (m_readings.presenceOf(entry.id) != SiteReadings::Presence::Online)
            silent.append(entry.name);
    }
    const Pending<> writing =
        m_flows.inBackground([path, voice, report = composeReport(m_rack, m_readings)] {
            return writeFile(path, renderPdf(report, voice));
        });
    if (const Result<> written = co_await writing; !written)
        co_return written.error();
    co_return silent;
}

// Whatever cannot be read shows in the report, so this does not fail.
Task<Result<>> ReportWriter::readDevice(QString id, Caller caller)
{
    const Pending<> reaching = m_flows.follow(m_rack.reach(id, caller));
    const Result<> reached = co_await reaching;
    if (reached.failedWith(ErrorCode::Cancelled) || !m_rack.device(id))
        co_return Done{};
    if (reached)
        m_readings.presences.insert(id, SiteReadings::Presence::Online);
    else if (m_rack.loss(id) || m_rack.kindOf(id).wakesOnConnect())
        m_readings.presences.insert(id, SiteReadings::Presence::Silent);

    const Pending<QList<Report::Section>> surveying = m_flows.expect<QList<Report::Section>>();
    whenDone(m_rack.kindOf(id).survey(m_rack.device(id), &m_rack.site(), *m_rack.site().device(id)),
             &m_flows,
             [surveying](const QList<Report::Section> &found) { surveying.finish(found); });
    if (const Result<QList<Report::Section>> sections = co_await surveying; sections)
        m_readings.surveys.insert(id, *sections);
    co_return Done{};
}

} // namespace rackside
