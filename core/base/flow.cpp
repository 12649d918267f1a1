#include "core/base/flow.h"

#include <QFutureWatcher>
#include <QTimer>
#include <QtConcurrentRun>

namespace rackside {
namespace {

// MinGW destroys a thread's objects after it has freed their memory. The crash that may follow is
// swallowed with a lock of the runtime still held, and the program then hangs as it exits. So no
// thread_local may have a destructor: ours is a plain pointer, and Qt makes its own only for
// regular expressions that are compiled to machine code.
thread_local const std::shared_ptr<Errand> *enteredErrand = nullptr;
#ifdef __MINGW32__
const bool interpretsExpressions = qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif

} // namespace

Errand::Entered::Entered(std::shared_ptr<Errand> errand)
    : m_errand(std::move(errand)), m_outer(std::exchange(enteredErrand, &m_errand))
{}

Errand::Entered::~Entered()
{
    enteredErrand = m_outer;
}

std::shared_ptr<Errand> Errand::current()
{
    return enteredErrand ? *enteredErrand : nullptr;
}

bool Errand::isOver()
{
    const std::shared_ptr<Errand> errand = current();
    return errand && errand->m_closed;
}

void Errand::close()
{
    m_closed = true;
    while (!m_waits.empty()) {
        const std::shared_ptr<detail::Wait> wait = m_waits.back();
        wait->abort(FlowScope::cancelled());
        wait->scope->resume(wait);
    }
    Q_EMIT closed();
}

Error FlowScope::cancelled()
{
    return {ErrorCode::Cancelled, tr("Cancelled.")};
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
    m_closed = true;
    while (!m_waits.empty()) {
        const std::shared_ptr<Wait> wait = m_waits.front();
        wait->abort(cancelled());
        resume(wait);
    }
}

bool FlowScope::refusesWaits() const
{
    return m_closed || Errand::isOver();
}

void FlowScope::suspend(const std::shared_ptr<Wait> &wait, std::coroutine_handle<> flow)
{
    wait->flow = flow;
    wait->errand = Errand::current();
    m_waits.push_back(wait);
    if (wait->errand)
        wait->errand->m_waits.push_back(wait);
}

void FlowScope::resumeLater(const std::shared_ptr<Wait> &wait)
{
    QMetaObject::invokeMethod(this, [this, wait] { resume(wait); }, Qt::QueuedConnection);
}

void FlowScope::resume(const std::shared_ptr<Wait> &wait)
{
    std::erase(m_waits, wait);
    if (wait->errand)
        std::erase(wait->errand->m_waits, wait);
    const Errand::Entered entered(std::move(wait->errand));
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
    watcher->setFuture(QtConcurrent::run([work = std::move(work), errand = Errand::current()] {
        const Errand::Entered entered(errand);
        work();
    }));
}

} // namespace rackside
