// The USB plug of a simulated HID device: the only part of it that the HID worker's thread touches.
#pragma once

#include "core/link/hid_backend.h"

#include <QObject>

#include <chrono>
#include <deque>
#include <mutex>

namespace rackside::sim {

class HidPort : public QObject
{
    Q_OBJECT

public:
    // For the device's side. The first interface is the one that answers.
    void plugIn(const QList<HidInterface> &interfaces);
    void unplug() { plugIn({}); }
    void setFeature(const QByteArray &report);
    void clearFeatures();
    void setDeniesAccess(bool denies);
    void setWriteTime(std::chrono::microseconds time);
    void sendReport(const QByteArray &report);
    QList<QByteArray> takeWritten();

    // For the computer's side, from any thread.
    QList<HidInterface> interfaces() const;
    static Result<std::unique_ptr<HidHandle>> open(const std::shared_ptr<HidPort> &port,
                                                   const QString &path);

Q_SIGNALS:
    // There is something for takeWritten(). Comes from the writer's thread.
    void written();

private:
    class Handle;

    mutable std::mutex m_mutex; // Guards all below.
    QList<HidInterface> m_interfaces;
    QList<QByteArray> m_features;
    QList<QByteArray> m_written;
    std::deque<QByteArray> m_unread;
    std::chrono::microseconds m_writeTime{0};
    int m_plugging = 0;
    bool m_deniesAccess = false;
};

// Stands in for hidapi, with these devices and no real one.
std::shared_ptr<HidBackend> makeSimulatedHidBackend(const QList<std::shared_ptr<HidPort>> &ports);

} // namespace rackside::sim
