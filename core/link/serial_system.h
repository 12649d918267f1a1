// What Qt does not tell about a serial port, and each system keeps in its own way.
#pragma once

#include <QLockFile>
#include <QString>

#include <functional>
#include <optional>

class QSerialPort;

namespace rackside {

// What QSerialPort opens, for a path as the user typed it.
QString portNameForQt(const QString &path);

// Calls `react` when the open port goes away and Qt would not say so, until the port is closed.
void watchForHangUp(QSerialPort &port, const std::function<void()> &react);

// See UsbPort::socket. Empty where the system does not tell. `name` is such as "ttyUSB0" or "COM3".
QString usbSocketOf(const QString &name);

// The file by which Unix programs tell each other that a port is taken.
struct PortLock
{
    enum class Holder { Gone, ThisProgram, Rackside, AnotherProgram };

    // `name` is QSerialPort::portName().
    static std::optional<PortLock> find(const QString &name);
    bool remove() const { return QLockFile(file).removeStaleLockFile(); }

    QString file;
    Holder holder;
};

} // namespace rackside
