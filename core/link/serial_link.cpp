#include "core/link/serial_link.h"

#include "core/base/advice.h"
#include "core/base/tr.h"
#include "core/link/serial_ports.h"
#include "core/link/serial_system.h"

#include <QFileInfo>
#include <QSerialPort>

namespace rackside {

SerialLink::SerialLink(SerialEndpoint endpoint, std::function<QList<SerialEndpoint>()> otherPorts,
                       QList<int> baudRates)
    : m_endpoint(std::move(endpoint)), m_otherPorts(std::move(otherPorts)),
      m_baudRates(std::move(baudRates))
{}

void SerialLink::open()
{
    close();
    // A link such as /dev/serial/by-path/... is the user's own way to tell ports apart.
    if (m_endpoint.usb.identity.isEmpty() && QFileInfo(m_endpoint.path).isSymLink())
        openPort(m_endpoint);
    else
        locateAndOpen();
}

Task<> SerialLink::locateAndOpen()
{
    const QList<SerialEndpoint> others = m_otherPorts ? m_otherPorts() : QList<SerialEndpoint>();
    const Pending<SerialEndpoint> search = m_flows.inBackground([wanted = m_endpoint, others] {
        return locateSerialPort(wanted, listSerialPorts(), others);
    });
    const Result<SerialEndpoint> found = co_await search;
    if (found)
        openPort(*found);
    else if (!found.failedWith(ErrorCode::Cancelled))
        fail(found.error());
}

bool SerialLink::openPastStaleLock()
{
    if (m_port->open(QIODevice::ReadWrite))
        return true;
    const std::optional<PortLock> lock = PortLock::find(m_port->portName());
    return lock && lock->holder == PortLock::Holder::Gone && lock->remove()
           && m_port->open(QIODevice::ReadWrite);
}

void SerialLink::openPort(const SerialEndpoint &found)
{
    const QString path = found.path;
    m_port = new QSerialPort(portNameForQt(path), this);
    m_port->setBaudRate(m_baudRates.first());
    m_port->setReadBufferSize(64 * 1024);
    if (!openPastStaleLock()) {
        fail(explainOpenError(path));
        return;
    }
    m_endpoint = found;
    m_port->clear(); // Qt 6.4 keeps what arrived before the port was opened.
    // Port-powered converters live on these. Windows leaves them low, and some ports have neither.
    m_port->setDataTerminalReady(true);
    m_port->setRequestToSend(true);

    connect(m_port, &QSerialPort::readyRead, this, [this] { Q_EMIT received(m_port->readAll()); });
    const auto unplugged = [this, path] {
        fail({ErrorCode::Disconnected, Tr::tr("%1 was unplugged. Plug it in again.").arg(path)});
    };
    watchForHangUp(*m_port, unplugged);
    // A hang-up comes under any error code, and repeats without end while the port is open.
    connect(
        m_port, &QSerialPort::errorOccurred, this, [unplugged](QSerialPort::SerialPortError error) {
            if (error != QSerialPort::NoError && error != QSerialPort::UnsupportedOperationError)
                unplugged();
        });
    Q_EMIT opened();
}

void SerialLink::close()
{
    m_flows.abortAll(FlowScope::cancelled());
    if (QSerialPort *port = std::exchange(m_port, nullptr)) {
        port->disconnect(this);
        if (port->isOpen())
            port->close();
        port->deleteLater();
    }
}

void SerialLink::write(const QByteArray &bytes)
{
    if (!m_port)
        return;
    m_port->write(bytes);
    m_port->flush();
}

bool SerialLink::tryNextSetting()
{
    m_baudRates.append(m_baudRates.takeFirst());
    m_ratesTried = (m_ratesTried + 1) % m_baudRates.size();
    return m_ratesTried != 0;
}

void SerialLink::fail(const Error &error)
{
    close();
    Q_EMIT failed(error);
}

Error SerialLink::explainOpenError(const QString &path) const
{
    if (m_port->error() == QSerialPort::DeviceNotFoundError) {
        return {ErrorCode::Disconnected,
                Tr::tr("There is no serial port %1. Plug the adapter in, or edit the device to use "
                       "another port.")
                    .arg(path)};
    }
    if (m_port->error() != QSerialPort::PermissionError) {
        return {ErrorCode::Refused,
                Tr::tr("Cannot open %1 as a serial port: %2. Check the port's name.")
                    .arg(path, asClause(m_port->errorString()))};
    }
    // Qt reports a port that is in use as a permission error too.
    const QFileInfo node(QFileInfo(path).isAbsolute() ? path : "/dev/" + path);
    if (node.exists() && !(node.isReadable() && node.isWritable())) {
        return {ErrorCode::Permission, Tr::tr("You have no permission to use %1.").arg(path) + ' '
                                           + howToPermitSerialPort(node.group())};
    }
    const std::optional<PortLock> lock = PortLock::find(m_port->portName());
    switch (lock ? lock->holder : PortLock::Holder::AnotherProgram) {
    case PortLock::Holder::Gone:
        return {
            ErrorCode::Permission,
            Tr::tr("A program that has ended left a lock on %1, which you may not remove. Delete "
                   "%2 as an administrator.")
                .arg(path, lock->file)};
    case PortLock::Holder::ThisProgram:
        return {ErrorCode::Busy,
                Tr::tr("%1 is in use by another device of this site. Disconnect that one, or edit "
                       "this one to use another port.")
                    .arg(path)};
    case PortLock::Holder::Rackside:
        return {ErrorCode::Busy,
                Tr::tr("%1 is held by Rackside. Name its site with --site, and the command goes "
                       "through it. Or disconnect the device there.")
                    .arg(path)};
    case PortLock::Holder::AnotherProgram: break;
    }
    return {ErrorCode::Busy,
            Tr::tr("%1 is in use by another program. Close that program.").arg(path)};
}

} // namespace rackside
