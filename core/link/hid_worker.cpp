#include "core/link/hid_worker.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside {
namespace {

// Some systems queue only 30 input reports, so input is drained between batches of writes.
constexpr int reportsPerBatch = 24;
constexpr int reportsPerProgress = 8 * reportsPerBatch;
constexpr std::size_t maxUnreadReports = 1000;

} // namespace

Error HidWorker::unplugged()
{
    return {ErrorCode::Disconnected,
            Tr::tr("It was unplugged or went to sleep. Check its USB cable.")};
}

HidWorker::~HidWorker()
{
    {
        const std::lock_guard lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    if (m_thread.joinable())
        m_thread.join();
}

void HidWorker::toWorker(Action action)
{
    {
        const std::lock_guard lock(m_mutex);
        m_forWorker.push_back(std::move(action));
    }
    if (!m_thread.joinable())
        m_thread = std::thread(&HidWorker::run, this);
    m_wake.notify_one();
}

void HidWorker::toGui(Action action, bool mayBeDropped)
{
    const std::lock_guard lock(m_mutex);
    if (mayBeDropped && m_forGui.size() >= maxUnreadReports)
        return;
    m_forGui.push_back(std::move(action));
    if (m_forGui.size() == 1)
        QMetaObject::invokeMethod(this, &HidWorker::runOnGui, Qt::QueuedConnection);
}

void HidWorker::runOnGui()
{
    std::deque<Action> actions;
    {
        const std::lock_guard lock(m_mutex);
        actions.swap(m_forGui);
    }
    for (const Action &action : actions)
        action();
}

void HidWorker::enumerate(quint16 vendor, const Pending<QList<HidInterface>> &found)
{
    toWorker([this, vendor, found] {
        toGui([found, list = m_backend->enumerate(vendor)] { found.finish(list); });
    });
}

HidWorker::Channel HidWorker::open(quint16 vendor, Chooser choose)
{
    const Channel channel = ++m_lastChannel;
    toWorker(
        [this, channel, vendor, choose = std::move(choose)] { openNow(channel, vendor, choose); });
    return channel;
}

void HidWorker::openNow(Channel channel, quint16 vendor, const Chooser &choose)
{
    const auto fail = [this, channel](const Error &error) {
        toGui([this, channel, error] { Q_EMIT failed(channel, error); });
    };
    const Result<HidInterface> chosen = choose(m_backend->enumerate(vendor));
    if (!chosen)
        return fail(chosen.error());
    if (std::ranges::any_of(m_devices,
                            [&](const auto &each) { return each.second.path == chosen->path; }))
        return fail({ErrorCode::Busy,
                     Tr::tr("Another device of this site is using it. Remove one of the two.")});
    Result<std::unique_ptr<HidHandle>> handle = m_backend->open(chosen->path);
    if (!handle)
        return fail(handle.error());
    m_devices.emplace(channel, OpenDevice{std::move(*handle), chosen->path});
    toGui([this, channel, info = *chosen] { Q_EMIT opened(channel, info); });
}

void HidWorker::close(Channel channel)
{
    toWorker([this, channel] {
        if (const auto device = m_devices.extract(channel))
            endSeries(device.mapped(), FlowScope::cancelled());
    });
}

void HidWorker::readFeature(Channel channel, quint8 id, qsizetype size,
                            const Pending<QByteArray> &report)
{
    toWorker([=, this] {
        const auto device = m_devices.find(channel);
        const std::optional<QByteArray> bytes =
            device == m_devices.end() ? std::nullopt : device->second.handle->readFeature(id, size);
        toGui([report, bytes] { report.finish(bytes ? Result<QByteArray>(*bytes) : unplugged()); });
    });
}

void HidWorker::write(Channel channel, const QByteArray &report)
{
    toWorker([this, channel, report] { enqueue(channel, {1, [report](int) { return report; }}); });
}

void HidWorker::writeSeries(Channel channel, int count, ReportMaker make, const Pending<> &written)
{
    toWorker([this, channel, series = Series{count, std::move(make), written}] {
        enqueue(channel, series);
    });
}

void HidWorker::enqueue(Channel channel, const Series &series)
{
    if (const auto device = m_devices.find(channel); device != m_devices.end())
        device->second.outgoing.push_back(series);
    else if (series.written)
        toGui([written = *series.written] { written.finish(unplugged()); });
}

void HidWorker::cancelSeries(Channel channel)
{
    toWorker([this, channel] {
        if (const auto device = m_devices.find(channel); device != m_devices.end())
            endSeries(device->second, FlowScope::cancelled());
    });
}

void HidWorker::endSeries(OpenDevice &device, const Error &reason)
{
    std::erase_if(device.outgoing, [&](const Series &series) {
        if (series.written)
            toGui([written = *series.written, reason] { written.finish(reason); });
        return series.written.has_value();
    });
}

bool HidWorker::writeSome(Channel channel, OpenDevice &device)
{
    for (int batch = 0; batch < reportsPerBatch && !device.outgoing.empty(); ++batch) {
        Series &series = device.outgoing.front();
        if (!device.handle->write(series.make(series.next++)))
            return false;
        m_lastWrite = Clock::now();
        device.hasAnswered = false;
        const bool isComplete = series.next >= series.count;
        if (series.written && (isComplete || series.next % reportsPerProgress == 0))
            toGui([this, channel, count = series.next] { Q_EMIT seriesAdvanced(channel, count); });
        if (!isComplete)
            continue;
        if (series.written)
            toGui([written = *series.written] { written.finish(Done{}); });
        device.outgoing.pop_front();
    }
    return true;
}

bool HidWorker::readAll(Channel channel, OpenDevice &device)
{
    for (std::size_t count = 0; count < maxUnreadReports; ++count) {
        const std::optional<QByteArray> report = device.handle->read();
        if (!report || report->isEmpty())
            return report.has_value();
        device.hasAnswered = true;
        toGui([this, channel, bytes = *report] { Q_EMIT received(channel, bytes); }, true);
    }
    return true;
}

void HidWorker::serveDevices()
{
    for (auto each = m_devices.begin(); each != m_devices.end();) {
        auto &[channel, device] = *each;
        // Reading comes first, so that an old report cannot pass for the answer to a new write.
        if (readAll(channel, device) && writeSome(channel, device)) {
            ++each;
            continue;
        }
        toGui([this, gone = channel] { Q_EMIT failed(gone, unplugged()); });
        endSeries(device, unplugged());
        each = m_devices.erase(each);
    }
}

// hidapi cannot wait for input and for new work at once. So it looks for input soon after a
// write, when an answer is likely, and ever more rarely after that, above all once one has come.
std::optional<Clock::duration> HidWorker::restTime() const
{
    if (m_devices.empty())
        return std::nullopt;
    if (std::ranges::any_of(m_devices,
                            [](const auto &each) { return !each.second.outgoing.empty(); }))
        return 0ms;
    const Clock::duration quiet = Clock::now() - m_lastWrite;
    if (std::ranges::all_of(m_devices, [](const auto &each) { return each.second.hasAnswered; }))
        return std::clamp<Clock::duration>(quiet * 8, 500us, 250ms);
    return std::clamp<Clock::duration>(quiet / 2, 500us, 100ms);
}

void HidWorker::run()
{
    for (bool stopping = false; !stopping;) {
        std::deque<Action> actions;
        {
            std::unique_lock lock(m_mutex);
            const auto hasWork = [this] { return m_stopping || !m_forWorker.empty(); };
            if (const std::optional<Clock::duration> rest = restTime(); !rest)
                m_wake.wait(lock, hasWork);
            else if (*rest > 0ms)
                m_wake.wait_for(lock, *rest, hasWork);
            stopping = m_stopping;
            actions.swap(m_forWorker);
        }
        for (const Action &action : actions)
            action();
        serveDevices();
    }
    m_devices.clear();
    m_backend->shutDown();
}

} // namespace rackside
