#include "core/base/bytes.h"
#include "core/link/adapter.h"
#include "core/sim/short_length_wire.h"

#include <QtEndian>

#include <linux/if_ether.h>
#include <linux/if_packet.h>
#include <sys/socket.h>
#include <unistd.h>

namespace rackside::sim {

ShortLengthWire::~ShortLengthWire()
{
    if (m_socket >= 0)
        ::close(m_socket);
}

void ShortLengthWire::open(const QHostAddress &source)
{
    const Result<Adapter> adapter = findAdapter(source.toString());
    if (!adapter || source.isLoopback() || m_socket >= 0)
        return;
    m_source = source;
    m_adapterIndex = adapter->index;
    m_socket = ::socket(AF_PACKET, SOCK_DGRAM | SOCK_CLOEXEC, 0);
}

bool ShortLengthWire::send(const QByteArray &payload, const QHostAddress &group, quint16 port) const
{
    if (m_socket < 0 || !group.isMulticast())
        return false;
    constexpr int ipHeaderSize = 20;
    constexpr int checksumAt = 10;
    ByteWriter writer(ByteOrder::Big);
    writer.u16(0x4540).u16(ipHeaderSize + payload.size()).u32(0).u8(128).u8(17).u16(0);
    writer.u32(m_source.toIPv4Address()).u32(group.toIPv4Address());
    QByteArray packet =
        writer.u16(port).u16(port).u16(payload.size()).u16(0).bytes(payload).written();
    quint32 sum = 0;
    for (int offset = 0; offset < ipHeaderSize; offset += 2)
        sum += qFromBigEndian<quint16>(packet.constData() + offset);
    sum = (sum & 0xFFFF) + (sum >> 16);
    qToBigEndian(static_cast<quint16>(~(sum + (sum >> 16))), packet.data() + checksumAt);

    sockaddr_ll to{AF_PACKET, qToBigEndian<quint16>(ETH_P_IP), m_adapterIndex, 0, 0, ETH_ALEN,
                   {1, 0}};
    qToBigEndian<quint32>(0x5E000000 | (group.toIPv4Address() & 0x7FFFFF), &to.sll_addr[2]);
    return ::sendto(m_socket, packet.constData(), packet.size(), 0,
                    reinterpret_cast<sockaddr *>(&to), sizeof to)
           >= 0;
}

} // namespace rackside::sim
