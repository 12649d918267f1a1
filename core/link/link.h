// A two-way channel to one device. Nothing in it waits: outcomes arrive as signals.
#pragma once

#include "core/base/result.h"
#include "core/link/serial_endpoint.h"

#include <QByteArray>
#include <QObject>

#include <optional>

namespace rackside {

class Link : public QObject
{
    Q_OBJECT

public:
    // Ends in opened() or failed().
    virtual void open() = 0;
    // Drops whatever is unsent. No signal follows until the next open().
    virtual void close() = 0;
    virtual void write(const QByteArray &bytes) = 0;

    // After an open link met silence: moves to the next way of opening it, such as another baud
    // rate. Returns false once all have been tried, and starts over.
    virtual bool tryNextSetting() { return false; }
    // The serial port that was opened last, if this is such a link.
    virtual std::optional<SerialEndpoint> serialPort() const { return std::nullopt; }
    // "[ADDRESS]:PORT" in numbers, while this is an open network link. Otherwise empty.
    virtual QString reachedAddress() const { return {}; }

Q_SIGNALS:
    void opened();
    void received(const QByteArray &bytes);
    // The link could not be opened, or broke. It is closed.
    void failed(const rackside::Error &error);
};

} // namespace rackside
