#include "core/base/flow.h"

#include "core/base/tr.h"

#include <QFutureWatcher>
#include <QTimer>
#include <QtConcurrentRun>

namespace rackside {
#ifdef __MINGW32__
// MinGW destroys a thread's objects after it has freed their memory. The crash that may follow is
// swallowed with a lock of the runtime still held, and the program then hangs as it exits. Qt makes
// such objects only for regular expressions that are compiled to machine code.
static const bool interpretsExpressions = qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif

Error FlowScope::cancelled()
{
    return {ErrorCode::Cancelled, Tr::tr("Cancelled.")};
}

Pending<Done> FlowScope::sleep(Milliseconds duration)
{
    const Pending<Done> pending = expect();
    after(duration, [pending] { pending.finish(Done{}); });
    return pending;
}

void FlowScope::abortAll(const Error &reason)
{
    for (const std::shared_ptr<Wait> &wait : m_waits) {
        wait->abort(reason);
        resumeLater(wait);
    }
}

void FlowScope::close()
{
    const bool wasOpen = !std::exchange(m_closed, true);
    while (!m_waits.empty()) {
        const std::shared_ptr<Wait> wait = m_waits.front();
        wait->abort(cancelled());
        resume(wait);
    }
    if (wasOpen)
        Q_EMIT closed();
}

void FlowScope::suspend(const std::shared_ptr<Wait> &wait, std::coroutine_handle<> flow)
{
    wait->flow = flow;
    m_waits.push_back(wait);
}

void FlowScope::resumeLater(const std::shared_ptr<Wait> &wait)
{
    QMetaObject::invokeMethod(this, [this, wait] { resume(wait); }, Qt::QueuedConnection);
}

void FlowScope::resume(const std::shared_ptr<Wait> &wait)
{
    std::erase(m_waits, wait);
    // The flow may destroy this scope, so nothing follows it.
    if (const std::coroutine_handle<> flow = std::exchange(wait->flow, nullptr))
        flow.resume();
}

void FlowScope::after(Milliseconds delay, std::function<void()> action)
{
    QTimer::singleShot(std::max(delay, 0ms), Qt::PreciseTimer, this, std::move(action));
}

void FlowScope::runInPool(std::function<void()> work, std::function<void()> then)
{
    auto *watcher = new QFutureWatcher<void>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [watcher, then = std::move(then)] {
        watcher->deleteLater();
        then();
    });
    watcher->setFuture(QtConcurrent::run(std::move(work)));
}

} // namespace rackside
