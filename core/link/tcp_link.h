// A link over TCP, to a device or to a serial-to-network adapter.
#pragma once

#include "core/link/endpoint.h"
#include "core/link/link.h"

class QTcpSocket;

namespace rackside {

class TcpLink : public Link
{
    Q_OBJECT

public:
    explicit TcpLink(TcpEndpoint endpoint);
    ~TcpLink() override { TcpLink::close(); }

    quint16 port() const { return m_endpoint.port; }

    void open() override;
    void close() override;
    void write(const QByteArray &bytes) override;
    QString reachedAddress() const override;

private:
    Error explainSocketError() const;

    TcpEndpoint m_endpoint;
    QTcpSocket *m_socket = nullptr;
};

} // namespace rackside
