// One device, for one who asks: its client to read from, and the desk to change it through.
#pragma once

#include "core/control/desk.h"

namespace rackside {

// It must not outlive the client.
template<typename Client>
class Handle
{
public:
    Handle(Desk &desk, Origin origin, QString id)
        : m_desk(&desk), m_origin(std::move(origin)), m_id(std::move(id)),
          m_client(desk.rack().client<Client>(m_id))
    {}

    Desk &desk() const { return *m_desk; }
    const QString &id() const { return m_id; }
    const Client &operator*() const { return *m_client; }
    const Client *operator->() const { return m_client; }
    // For the client's operations that change nothing, or go on with what the desk has allowed.
    Client &reader() const { return *m_client; }

    Task<Result<>> set(const QJsonObject &values) const
    {
        return m_desk->set({m_origin, m_id, values, Reach::Gang});
    }
    Task<Result<>> set(const QString &key, const QJsonValue &value) const
    {
        return set(QJsonObject{{key, value}});
    }

    // Calls `operation` with the client and the arguments. `what` says what that does.
    template<typename Operation, typename... Arguments>
    auto perform(const QJsonObject &what, const Operation &operation,
                 const Arguments &...arguments) const
    {
        return order({m_origin, m_id, what}, operation, arguments...);
    }
    // The same for each member of the gang.
    template<typename Operation, typename... Arguments>
    auto performOnGang(const QJsonObject &what, const Operation &operation,
                       const Arguments &...arguments) const
    {
        return order({m_origin, m_id, what, Reach::Gang}, operation, arguments...);
    }

private:
    template<typename Operation, typename... Arguments>
    auto order(const Order &order, const Operation &operation, const Arguments &...arguments) const
    {
        const std::function bound = [operation, arguments...](Client *client) {
            return std::invoke(operation, client, arguments...);
        };
        return passThrough(m_desk, order, bound);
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
    static Task<Result<T>> passThrough(Desk *desk, Order order,
                                       std::function<Task<Result<T>>(Client *)> operation)
    {
        const auto value = std::make_shared<std::optional<T>>();
        const Desk::Operation untyped = [operation, value](Device &device) {
            return keep(operation(static_cast<Client *>(&device)), value);
        };
        const Result<> done = co_await desk->perform(order, untyped);
        if (!done)
            co_return done.error();
        co_return Result<T>(**value);
    }

    Desk *m_desk;
    Origin m_origin;
    QString m_id;
    Client *m_client;
};

} // namespace rackside
