// The one bridge between signals and coroutines.
//
// Flows never await a signal, a socket or a timer through QCoro: in QCoro 0.8 a signal that fires
// twice is a use-after-free, a deleted sender never resumes, and a task outlives its object. They
// await a Pending from their owner's FlowScope instead. A Pending ends exactly once and resumes
// its flow from the event loop; closing the scope ends every wait while the owner is still whole.
// A flow that returns on the first error therefore needs no other care for its owner's lifetime.
#pragma once

#include "core/base/result.h"

#include <QCoroTask>
#include <QObject>
#include <QPointer>

#include <chrono>
#include <coroutine>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace rackside {

using namespace std::chrono_literals;
using Milliseconds = std::chrono::milliseconds;
using Clock = std::chrono::steady_clock;

template<typename T = void>
using Task = QCoro::Task<T>;

template<typename T>
class Pending;

class FlowScope;

namespace detail {

struct Wait
{
    virtual ~Wait() = default;
    virtual void abort(const Error &reason) = 0;

    std::coroutine_handle<> flow;
    QPointer<FlowScope> scope;
};

} // namespace detail

class FlowScope : public QObject
{
    Q_OBJECT

public:
    FlowScope() = default;
    ~FlowScope() override { close(); }

    // A wait that someone else ends with Pending::finish().
    template<typename T = Done>
    Pending<T> expect();
    // The same, ended with `late` if nobody has ended it within `limit`.
    template<typename T = Done>
    Pending<T> expect(Milliseconds limit, const Error &late);
    // Sets such a limit on a wait that is already open.
    template<typename T>
    void limit(const Pending<T> &pending, Milliseconds limit, const Error &late)
    {
        after(limit, [pending, late] { pending.finish(late); });
    }
    Pending<Done> sleep(Milliseconds duration);
    // Runs `work`, which returns a Result and owns all that it touches, on the thread pool.
    template<typename Work>
    auto inBackground(Work work);
    // Awaits another object's task, which may outlive this scope.
    template<typename T>
    Pending<T> follow(Task<Result<T>> task);

    // Ends every present wait with `reason`, even one whose result is already on its way.
    void abortAll(const Error &reason);
    // Resumes every waiting flow now, as cancelled. Later waits are cancelled at once.
    void close();
    bool isClosed() const { return m_closed; }

    static Error cancelled();

Q_SIGNALS:
    void closed();

private:
    template<typename T>
    friend class Pending;

    using Wait = detail::Wait;

    void suspend(const std::shared_ptr<Wait> &wait, std::coroutine_handle<> flow);

    void resumeLater(const std::shared_ptr<Wait> &wait);
    void resume(const std::shared_ptr<Wait> &wait);
    void after(Milliseconds delay, std::function<void()> action);
    void runInPool(std::function<void()> work, std::function<void()> then);

    std::vector<std::shared_ptr<Wait>> m_waits;
    bool m_closed = false;
};

// A handle to one wait. Copies share it; one flow may await it, once.
template<typename T = Done>
class [[nodiscard]] Pending
{
public:
    // The first call counts. Returns whether this was it.
    bool finish(Result<T> result) const
    {
        if (isFinished())
            return false;
        m_state->result = std::move(result);
        if (m_state->flow)
            m_state->scope->resumeLater(m_state);
        return true;
    }
    bool isFinished() const { return m_state->result.has_value(); }

    bool await_ready() const
    {
        if (!m_state->scope || m_state->scope->isClosed())
            m_state->abort(FlowScope::cancelled());
        return isFinished();
    }
    void await_suspend(std::coroutine_handle<> flow) const
    {
        m_state->scope->suspend(m_state, flow);
    }
    Result<T> await_resume() const { return std::move(*m_state->result); }

private:
    friend class FlowScope;

    struct State : detail::Wait
    {
        void abort(const Error &reason) override { result = reason; }

        std::optional<Result<T>> result;
    };

    explicit Pending(FlowScope *scope) : m_state(std::make_shared<State>())
    {
        m_state->scope = scope;
    }

    std::shared_ptr<State> m_state;
};

namespace detail {

template<typename T>
Task<> deliver(Task<T> task, QPointer<QObject> context, std::function<void(const T &)> callback)
{
    const T result = co_await task;
    if (context) {
        QMetaObject::invokeMethod(
            context, [callback, result] { callback(result); }, Qt::QueuedConnection);
    }
}

template<typename T>
Task<> finishWith(Task<Result<T>> task, Pending<T> pending)
{
    const Result<T> result = co_await task;
    pending.finish(result);
}

} // namespace detail

// Calls back from the event loop with the task's result, unless `context` is gone by then.
template<typename T, typename Callback>
void whenDone(Task<T> task, QObject *context, Callback callback)
{
    detail::deliver<T>(std::move(task), QPointer<QObject>(context), std::move(callback));
}

template<typename T>
Pending<T> FlowScope::expect()
{
    return Pending<T>(this);
}

template<typename T>
Pending<T> FlowScope::expect(Milliseconds limit, const Error &late)
{
    Pending<T> pending = expect<T>();
    this->limit(pending, limit, late);
    return pending;
}

template<typename Work>
auto FlowScope::inBackground(Work work)
{
    using Outcome = std::invoke_result_t<Work>;
    using Value = std::remove_reference_t<decltype(*std::declval<Outcome &>())>;
    Pending<Value> pending = expect<Value>();
    const auto outcome = std::make_shared<std::optional<Outcome>>();
    runInPool([work = std::move(work), outcome] { outcome->emplace(work()); },
              [pending, outcome] { pending.finish(std::move(**outcome)); });
    return pending;
}

template<typename T>
Pending<T> FlowScope::follow(Task<Result<T>> task)
{
    Pending<T> pending = expect<T>();
    detail::finishWith(std::move(task), pending);
    return pending;
}

} // namespace rackside
