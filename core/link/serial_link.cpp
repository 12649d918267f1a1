#include "core/link/serial_link.h"

#include "core/link/serial_ports.h"

#include <QFileInfo>
#include <QSerialPort>

namespace rackside {

SerialLink::SerialLink(SerialEndpoint endpoint, QList<int> baudRates)
    : m_endpoint(std::move(endpoint)), m_baudRates(std::move(baudRates))
{}

SerialLink::~SerialLink()
{
    SerialLink::close();
}

void SerialLink::open()
{
    close();
    if (m_endpoint.usbIdentity.isEmpty())
        openPath(m_endpoint.path);
    else
        locateAndOpen();
}

Task<> SerialLink::locateAndOpen()
{
    const Pending<QString> search = m_flows.inBackground(
        [endpoint = m_endpoint] { return locateSerialPort(endpoint, listSerialPorts()); });
    const Result<QString> path = co_await search;
    if (path)
        openPath(*path);
    else if (!path.failedWith(ErrorCode::Cancelled))
        fail(path.error());
}

void SerialLink::openPath(const QString &path)
{
#ifdef Q_OS_WIN
    m_port = new QSerialPort(path.toUpper(), this); // Qt knows "COM10", but not "com10".
#else
    const QFileInfo node(path);
    m_port = new QSerialPort(node.exists() ? node.absoluteFilePath() : path, this);
#endif
    m_port->setBaudRate(m_baudRates.first());
    m_port->setReadBufferSize(64 * 1024);
    if (!m_port->open(QIODevice::ReadWrite)) {
        fail(explainOpenError(path));
        return;
    }
    m_port->clear(); // Qt 6.4 keeps what arrived before the port was opened.

    connect(m_port, &QSerialPort::readyRead, this, [this] { Q_EMIT received(m_port->readAll()); });
    // A hang-up comes under any error code, and repeats without end while the port is open.
    connect(m_port, &QSerialPort::errorOccurred, this,
            [this, path](QSerialPort::SerialPortError error) {
                if (error != QSerialPort::NoError
                    && error != QSerialPort::UnsupportedOperationError) {
                    fail({ErrorCode::Disconnected,
                          tr("%1 was unplugged. Plug it in again.").arg(path)});
                }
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
                tr("There is no serial port %1. Plug the adapter in, or edit the device to use "
                   "another port.")
                    .arg(path)};
    }
    if (m_port->error() != QSerialPort::PermissionError) {
        return {ErrorCode::Refused,
                tr("Cannot open %1 as a serial port: %2. Check the port's name.")
                    .arg(path, m_port->errorString())};
    }
    // Qt reports a port that is in use as a permission error too.
    const QFileInfo node(QFileInfo(path).isAbsolute() ? path : "/dev/" + path);
    if (node.exists() && !(node.isReadable() && node.isWritable())) {
        return {ErrorCode::Permission,
                tr("You have no permission to use %1. Add your user to the group \"%2\" and log "
                   "in again.")
                    .arg(path, node.group())};
    }
    return {ErrorCode::Busy, tr("%1 is in use by another program. Close that program.").arg(path)};
}

} // namespace rackside
