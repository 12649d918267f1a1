// The device's end of a pseudo-terminal, which a client opens as a serial port. Unix only:
// elsewhere plugIn() fails as unsupported.
#pragma once

#include "core/base/result.h"

#include <QObject>
#include <QTemporaryDir>

#include <optional>

class QSocketNotifier;

namespace rackside::sim {

class Pty : public QObject
{
    Q_OBJECT

public:
    ~Pty() override;

    // The path stays the same from one plugging to the next.
    Result<QString> plugIn();
    // Hangs up, as when a USB adapter is pulled.
    void unplug();
    void write(const QByteArray &bytes) const;
    // The baud rate that the client has set, where the system tells.
    std::optional<int> clientBaudRate() const;

Q_SIGNALS:
    void received(const QByteArray &bytes);

private:
    QString path() const;
    void makeRaw() const;

    QTemporaryDir m_folder;
    QSocketNotifier *m_notifier = nullptr;
    int m_deviceEnd = -1;
    int m_clientEnd = -1;
};

} // namespace rackside::sim
