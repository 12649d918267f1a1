// What the HID worker needs from the system, so that a simulator can stand in for hidapi. Every
// call comes from the worker's thread. Byte 0 of each report is its ID.
#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QList>

#include <memory>
#include <optional>

namespace rackside {

struct HidInterface
{
    quint16 product = 0;
    QString path{}; // Empty for a USB device that has no HID interface.
    QString serialNumber{};
    int number = -1;
    quint16 usagePage = 0;
};

// False or no value means that the device is gone.
class HidHandle
{
public:
    virtual ~HidHandle() = default;

    virtual bool write(const QByteArray &report) = 0;
    // Does not wait: the report is empty if none has come.
    virtual std::optional<QByteArray> read() = 0;
    virtual std::optional<QByteArray> readFeature(quint8 id, qsizetype size) = 0;
};

class HidBackend
{
public:
    virtual ~HidBackend() = default;

    virtual QList<HidInterface> enumerate(quint16 vendor) = 0;
    virtual Result<std::unique_ptr<HidHandle>> open(const QString &path) = 0;
    // The worker's last call.
    virtual void shutDown() {}
};

// The real one. A program has at most one.
std::shared_ptr<HidBackend> makeHidapiBackend();

} // namespace rackside
