// A link over a serial port: 8N1, no flow control.
#pragma once

#include "core/base/flow.h"
#include "core/link/endpoint.h"
#include "core/link/link.h"

class QSerialPort;

namespace rackside {

class SerialLink : public Link
{
    Q_OBJECT

public:
    SerialLink(SerialEndpoint endpoint, std::function<QList<SerialEndpoint>()> otherPorts,
               QList<int> baudRates);
    ~SerialLink() override { SerialLink::close(); }

    void open() override;
    void close() override;
    void write(const QByteArray &bytes) override;
    bool tryNextSetting() override;
    std::optional<SerialEndpoint> serialPort() const override { return m_endpoint; }

private:
    Task<> locateAndOpen();
    void openPort(const SerialEndpoint &found);
    bool openPastStaleLock();
    void fail(const Error &error);
    Error explainOpenError(const QString &path) const;

    SerialEndpoint m_endpoint;
    std::function<QList<SerialEndpoint>()> m_otherPorts;
    QList<int> m_baudRates; // The one in use comes first.
    qsizetype m_ratesTried = 0;
    QSerialPort *m_port = nullptr;
    FlowScope m_flows;
};

} // namespace rackside
