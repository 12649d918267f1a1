// The one long-lived thread that makes every HID call, since hidapi is not thread-safe and on
// macOS belongs to the thread that started it. The methods are for the GUI thread and never wait;
// the signals arrive there too.
#pragma once

#include "core/base/flow.h"
#include "core/link/hid_backend.h"

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <thread>

namespace rackside {

class HidWorker : public QObject
{
    Q_OBJECT

public:
    // One opening of a device. Its number is never used again.
    using Channel = quint64;
    // Picks the interface to open. It runs on the worker's thread.
    using Chooser = std::function<Result<HidInterface>(const QList<HidInterface> &)>;
    // Makes one report of a series. It runs on the worker's thread.
    using ReportMaker = std::function<QByteArray(int index)>;

    explicit HidWorker(std::shared_ptr<HidBackend> backend) : m_backend(std::move(backend)) {}
    ~HidWorker() override;

    // Each of these three ends its wait, unless the worker is destroyed first.
    void enumerate(quint16 vendor, const Pending<QList<HidInterface>> &found);
    void readFeature(Channel channel, quint8 id, qsizetype size, const Pending<QByteArray> &report);
    // Writes leave in order, and a series is never interrupted by another write.
    void writeSeries(Channel channel, int count, ReportMaker make, const Pending<> &written);

    Channel open(quint16 vendor, Chooser choose);
    void close(Channel channel);
    void write(Channel channel, const QByteArray &report);
    // Drops what is left of every series; their waits end as cancelled.
    void cancelSeries(Channel channel);

Q_SIGNALS:
    void opened(Channel channel, const rackside::HidInterface &chosen);
    void received(Channel channel, const QByteArray &report);
    void seriesAdvanced(Channel channel, int written);
    void failed(Channel channel, const rackside::Error &error);

private:
    using Action = std::function<void()>;

    struct Series
    {
        int count;
        ReportMaker make;
        std::optional<Pending<>> written{}; // None for a single report.
        int next = 0;
    };
    struct OpenDevice
    {
        std::unique_ptr<HidHandle> handle;
        QString path;
        std::deque<Series> outgoing{};
        bool hasAnswered = false; // Since the last write.
    };

    static Error unplugged();
    void toWorker(Action action);
    void toGui(Action action, bool mayBeDropped = false);
    void runOnGui();

    // On the worker's thread:
    void run();
    void openNow(Channel channel, quint16 vendor, const Chooser &choose);
    void enqueue(Channel channel, const Series &series);
    void endSeries(OpenDevice &device, const Error &reason);
    bool writeSome(Channel channel, OpenDevice &device);
    bool readAll(Channel channel, OpenDevice &device);
    void serveDevices();
    std::optional<Clock::duration> restTime() const;

    std::shared_ptr<HidBackend> m_backend;
    std::map<Channel, OpenDevice> m_devices;
    Clock::time_point m_lastWrite;

    std::mutex m_mutex; // Guards the two queues and m_stopping.
    std::condition_variable m_wake;
    std::deque<Action> m_forWorker;
    std::deque<Action> m_forGui;
    bool m_stopping = false;

    Channel m_lastChannel = 0;
    std::thread m_thread;
};

} // namespace rackside
