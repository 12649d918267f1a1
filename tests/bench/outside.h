// A thread for the devices and clients of a benchmark, and waits that leave it its core.
#pragma once

#include "core/base/flow.h"

#include <QCoreApplication>
#include <QThread>
#include <QTimer>

#include <atomic>

namespace rackside::test {

// Asleep between events, so that this thread takes no core from the other.
inline void sleepUntil(const std::function<bool()> &condition, const char *what)
{
    QTimer limit;
    limit.setSingleShot(true);
    limit.start(60s);
    while (!condition()) {
        if (!limit.isActive())
            qFatal("Never happened: %s", what);
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

inline void rest(Milliseconds time)
{
    QTimer timer;
    timer.setSingleShot(true);
    timer.start(time);
    sleepUntil([&timer] { return !timer.isActive(); }, "resting");
}

inline void wakeMainThread()
{
    QMetaObject::invokeMethod(qApp, [] {});
}

inline double microseconds(Clock::duration time)
{
    return std::chrono::duration<double, std::micro>(time).count();
}

class Outside
{
public:
    Outside()
    {
        m_host.moveToThread(&m_thread);
        m_thread.start();
    }
    ~Outside()
    {
        m_thread.quit();
        m_thread.wait();
    }
    Q_DISABLE_COPY_MOVE(Outside)

    // The main thread's event loop runs meanwhile.
    void run(const std::function<void()> &work)
    {
        std::atomic<bool> done = false;
        QMetaObject::invokeMethod(&m_host, [&] {
            work();
            done = true;
            wakeMainThread();
        });
        while (!done)
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }

private:
    QThread m_thread;
    QObject m_host;
};

} // namespace rackside::test
