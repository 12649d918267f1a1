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
    SerialLink(SerialEndpoint endpoint, QList<int> baudRates);
    ~SerialLink() override;

    void open() override;
    void close() override;
    void write(const QByteArray &bytes) override;
    bool tryNextSetting() override;

private:
    Task<> locateAndOpen();
    void openPath(const QString &path);
    void fail(const Error &error);
    Error explainOpenError(const QString &path) const;

    SerialEndpoint m_endpoint;
    QList<int> m_baudRates; // The one in use comes first.
    qsizetype m_ratesTried = 0;
    QSerialPort *m_port = nullptr;
    FlowScope m_flows;
};

} // namespace rackside
