// What Qt does not tell about a serial port, and each system keeps in its own way.
#pragma once

#include <QString>

#include <optional>

namespace rackside {

// See UsbPort::socket. Empty where the system does not tell. `name` is such as "ttyUSB0".
QString usbSocketOf(const QString &name);

// The file by which Unix programs tell each other that a port is taken.
struct PortLock
{
    enum class Holder { Gone, ThisProgram, Rackside, AnotherProgram };

    // `name` is QSerialPort::portName().
    static std::optional<PortLock> find(const QString &name);
    bool remove() const;

    QString file;
    Holder holder;
};

} // namespace rackside
