// One device, for one caller: its client to look at, its readings, and the desk to change it
// through.
#pragma once

#include "core/control/desk.h"

namespace rackside {

// It must not outlive the client. Its tasks end as soon as the caller has gone.
template<typename Client>
class Handle
{
public:
    Handle(Desk &desk, Caller caller, QString id)
        : m_desk(&desk), m_caller(std::move(caller)), m_id(std::move(id)),
          m_client(qobject_cast<Client *>(desk.rack().device(m_id)))
    {}

    Desk &desk() const { return *m_desk; }
    const QString &id() const { return m_id; }
    const Client &operator*() const { return *m_client; }
    const Client *operator->() const { return m_client; }

    // The reading is the device's, and goes on for the others who want it.
    template<auto Operation, typename... Arguments>
        requires(Client::Readings::template has<Operation>)
    auto read(const Arguments &...arguments) const
    {
        return whileThere(m_caller, std::invoke(Operation, m_client, arguments...));
    }

    Task<Result<>> set(const QJsonObject &values) const
    {
        return whileThere(m_caller, m_desk->set(order(values, Reach::Gang)));
    }
    Task<Result<>> set(const QString &key, const QJsonValue &value) const
    {
        return set(QJsonObject{{key, value}});
    }

    // For a value as it was typed. Ends with what it came to.
    Task<Result<QJsonValue>> setTyped(const QString &key, const QString &typed) const
    {
        return whileThere(m_caller, m_desk->setValue(m_caller, m_id, key, typed));
    }

    Task<Result<>> showNormal() const
    {
        return whileThere(m_caller, m_desk->showNormal(m_caller, m_id));
    }

    // `what` says what the order does.
    Order order(const QJsonObject &what, Reach reach, const Stakes &stakes = {}) const
    {
        return {m_caller, m_id, what, reach, stakes};
    }
    // Calls `operation` with the client, the arguments and, if it takes one, the order's claim.
    template<typename Operation, typename... Arguments>
    auto carryOut(const Order &order, const Operation &operation,
                  const Arguments &...arguments) const
    {
        const std::function bound = [operation, arguments...](Client *client, const Claim &claim) {
            if constexpr (std::is_invocable_v<Operation, Client *, Arguments..., Claim>)
                return std::invoke(operation, client, arguments..., claim);
            else
                return std::invoke(operation, client, arguments...);
        };
        return whileThere(m_caller, passThrough(m_desk, order, bound));
    }
    // The same for this device alone.
    template<typename Operation, typename... Arguments>
    auto perform(const QJsonObject &what, const Operation &operation,
                 const Arguments &...arguments) const
    {
        return carryOut(order(what, Reach::Device), operation, arguments...);
    }

private:
    template<typename T>
    static Task<Result<T>> whileThere(Caller caller, Task<Result<T>> task)
    {
        if (!caller.flows)
            co_return co_await task;
        const Pending<T> following = caller.flows->follow(std::move(task));
        co_return co_await following;
    }

    template<typename T>
    static Task<Result<>> keep(Task<Result<T>> task, std::shared_ptr<std::optional<T>> value)
    {
        const Result<T> result = co_await task;
        if (result)
            value->emplace(*result);
        co_return result.outcome();
    }

    template<typename T>
    static Task<Result<T>>
    passThrough(Desk *desk, Order order,
                std::function<Task<Result<T>>(Client *, const Claim &)> operation)
    {
        const auto value = std::make_shared<std::optional<T>>();
        const Desk::Operation untyped = [operation, value](Device &device, const Claim &claim) {
            return keep(operation(static_cast<Client *>(&device), claim), value);
        };
        const Result<> done = co_await desk->perform(order, untyped);
        if (!done)
            co_return done.error();
        co_return Result<T>(**value);
    }

    Desk *m_desk;
    Caller m_caller;
    QString m_id;
    Client *m_client;
};

} // namespace rackside
