#include "core/sim/hid_port.h"

#include "core/base/bytes.h"

#include <algorithm>
#include <thread>

namespace rackside::sim {
namespace {

constexpr std::size_t inputQueueSize = 30; // As on macOS, which has the shortest.

class SimulatedHidBackend : public HidBackend
{
public:
    explicit SimulatedHidBackend(QList<std::shared_ptr<HidPort>> ports) : m_ports(std::move(ports))
    {}

    QList<HidInterface> enumerate(quint16 /*vendor*/) override
    {
        QList<HidInterface> all;
        for (const std::shared_ptr<HidPort> &port : std::as_const(m_ports))
            all += port->interfaces();
        std::ranges::reverse(all); // A careless client would take the mouse.
        return all;
    }

    Result<std::unique_ptr<HidHandle>> open(const QString &path) override
    {
        for (const std::shared_ptr<HidPort> &port : std::as_const(m_ports)) {
            const QList<HidInterface> interfaces = port->interfaces();
            if (std::ranges::find(interfaces, path, &HidInterface::path) != interfaces.end())
                return HidPort::open(port, path);
        }
        return Error{ErrorCode::Disconnected, "It is gone."};
    }

private:
    QList<std::shared_ptr<HidPort>> m_ports;
};

} // namespace

class HidPort::Handle : public HidHandle
{
public:
    Handle(std::shared_ptr<HidPort> port, int plugging)
        : m_port(std::move(port)), m_plugging(plugging)
    {}

    bool write(const QByteArray &report) override
    {
        std::unique_lock lock(m_port->m_mutex);
        if (m_plugging != m_port->m_plugging)
            return false;
        m_port->m_written.append(report);
        const bool isFirst = m_port->m_written.size() == 1;
        const std::chrono::microseconds time = m_port->m_writeTime;
        lock.unlock();
        if (isFirst)
            Q_EMIT m_port->written();
        std::this_thread::sleep_for(time);
        return true;
    }

    std::optional<QByteArray> read() override
    {
        const std::lock_guard lock(m_port->m_mutex);
        if (m_plugging != m_port->m_plugging)
            return std::nullopt;
        if (m_port->m_unread.empty())
            return QByteArray();
        QByteArray report = std::move(m_port->m_unread.front());
        m_port->m_unread.pop_front();
        return report;
    }

    std::optional<QByteArray> readFeature(quint8 id, qsizetype size) override
    {
        const std::lock_guard lock(m_port->m_mutex);
        for (const QByteArray &report : std::as_const(m_port->m_features)) {
            if (m_plugging == m_port->m_plugging && byteAt(report, 0) == id)
                return report.left(size);
        }
        return std::nullopt;
    }

private:
    std::shared_ptr<HidPort> m_port;
    int m_plugging;
};

void HidPort::plugIn(const QList<HidInterface> &interfaces)
{
    const std::lock_guard lock(m_mutex);
    m_interfaces = interfaces;
    m_written.clear();
    m_unread.clear();
    ++m_plugging;
}

void HidPort::setFeature(const QByteArray &report)
{
    const std::lock_guard lock(m_mutex);
    m_features.prepend(report);
}

void HidPort::clearFeatures()
{
    const std::lock_guard lock(m_mutex);
    m_features.clear();
}

void HidPort::setDeniesAccess(bool denies)
{
    const std::lock_guard lock(m_mutex);
    m_deniesAccess = denies;
}

void HidPort::setWriteTime(std::chrono::microseconds time)
{
    const std::lock_guard lock(m_mutex);
    m_writeTime = time;
}

void HidPort::sendReport(const QByteArray &report)
{
    const std::lock_guard lock(m_mutex);
    if (m_unread.size() == inputQueueSize)
        m_unread.pop_front();
    m_unread.push_back(report);
}

QList<QByteArray> HidPort::takeWritten()
{
    const std::lock_guard lock(m_mutex);
    return std::exchange(m_written, {});
}

QList<HidInterface> HidPort::interfaces() const
{
    const std::lock_guard lock(m_mutex);
    return m_interfaces;
}

Result<std::unique_ptr<HidHandle>> HidPort::open(const std::shared_ptr<HidPort> &port,
                                                 const QString &path)
{
    const std::lock_guard lock(port->m_mutex);
    if (port->m_deniesAccess)
        return Error{ErrorCode::Permission, "You have no permission to use " + path + '.'};
    if (port->m_interfaces.value(0).path != path)
        return Error{ErrorCode::Refused, "That interface is a mouse."};
    port->m_unread.clear();
    return std::unique_ptr<HidHandle>(std::make_unique<Handle>(port, port->m_plugging));
}

std::shared_ptr<HidBackend> makeSimulatedHidBackend(const QList<std::shared_ptr<HidPort>> &ports)
{
    return std::make_shared<SimulatedHidBackend>(ports);
}

} // namespace rackside::sim
