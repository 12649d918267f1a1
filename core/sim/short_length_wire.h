// Sends UDP multicasts as a sender with the length bug does: both length fields leave out the UDP
// header. No UDP socket can, so this needs Linux, an Ethernet adapter and CAP_NET_RAW.
#pragma once

#include <QHostAddress>

namespace rackside::sim {

class ShortLengthWire
{
public:
    ShortLengthWire() = default;
    ~ShortLengthWire();
    Q_DISABLE_COPY_MOVE(ShortLengthWire)

    // On the adapter that has this address. If it fails, so does each send().
    void open(const QHostAddress &source);
    bool send(const QByteArray &payload, const QHostAddress &group, quint16 port) const;

private:
    QHostAddress m_source;
    int m_adapterIndex = 0;
    int m_socket = -1;
};

} // namespace rackside::sim
