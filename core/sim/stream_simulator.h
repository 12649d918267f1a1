// A simulated device behind a byte stream: loopback TCP or a pseudo-terminal.
#pragma once

#include "core/link/frame_cutter.h"
#include "core/sim/pty.h"
#include "core/sim/simulator.h"

#include <QTcpServer>

namespace rackside::sim {

class StreamSimulator : public Simulator
{
    Q_OBJECT

public:
    ~StreamSimulator() override;

    // All return the address to give a client. One client is served at a time: over TCP a
    // newcomer resets the connection before it.
    Result<QString> serveTcp(const QHostAddress &address = QHostAddress::LocalHost,
                             quint16 port = 0);
    // At a standard port, beside other rigs. Fails on a system with only one loopback address.
    Result<QString> serveAtOwnAddress(quint16 port);
    // At any other baud rate than this one the device hears nothing.
    Result<QString> serveSerial(int baudRate);
    // The same, or over TCP on a system without pseudo-terminals.
    Result<QString> serve(int baudRate);

    // Delays each reply by the time that it and its request take at this rate; 0 for no delay.
    void setPace(int baudRate) { m_pace = baudRate; }
    // A silent device neither acts nor answers, like one that is switched off.
    void setSilent(bool silent) { m_silent = silent; }
    // Resets the TCP connection, or pulls the serial adapter and plugs it in again.
    void cutLink();

Q_SIGNALS:
    void frameReceived(const QByteArray &frame);

protected:
    explicit StreamSimulator(FrameScanner scanner);

    virtual void handle(const QByteArray &frame) = 0;
    virtual void onNewClient() {}
    void reply(const QByteArray &bytes, Milliseconds thinkingTime = 0ms);

private:
    void accept();
    void take(const QByteArray &bytes);

    FrameCutter m_cutter;
    QTcpServer m_server;
    QTcpSocket *m_client = nullptr;
    std::unique_ptr<Pty> m_pty;
    qsizetype m_requestSize = 0;
    int m_pace = 0;
    bool m_silent = false;
};

} // namespace rackside::sim
