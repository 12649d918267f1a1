#include "core/tfvep/datagram_reader.h"

#include "core/base/files.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

#ifdef Q_OS_LINUX
#include <array>
#include <cstring>

#include <netinet/in.h>
#include <sys/socket.h>
#endif

namespace rackside::tfvep {
namespace {

// Room for the longest datagram, and a little more so that slots do not share cache sets.
constexpr qsizetype datagramSlot = 65 * kibibyte;
constexpr int datagramsPerBatch = 32;
constexpr int mostDatagramsAtOnce = 2048;

} // namespace

DatagramReader::DatagramReader() : m_buffer(datagramsPerBatch * datagramSlot, Qt::Uninitialized) {}

bool DatagramReader::drain(QUdpSocket &socket, const Take &take)
{
    for (int count = 0; count < mostDatagramsAtOnce; ++count) {
        count += readBatch(socket, take);
        // Qt signals the next datagram only after a read of its own.
        const QNetworkDatagram datagram = socket.receiveDatagram(datagramSlot);
        if (!datagram.isValid())
            return true;
        take(
            {datagram.senderAddress().toIPv4Address(), static_cast<int>(datagram.interfaceIndex())},
            datagram.data());
    }
    return false;
}

#ifdef Q_OS_LINUX

int DatagramReader::readBatch(QUdpSocket &socket, const Take &take)
{
    std::array<mmsghdr, datagramsPerBatch> messages{};
    std::array<iovec, datagramsPerBatch> places{};
    std::array<sockaddr_in, datagramsPerBatch> senders{};
    // Qt has asked the socket for each packet's adapter, and for its hop limit.
    alignas(cmsghdr) std::array<std::array<char, 64>, datagramsPerBatch> notes{};
    for (int index = 0; index < datagramsPerBatch; ++index) {
        places[index] = {m_buffer.data() + index * datagramSlot, datagramSlot};
        msghdr &header = messages[index].msg_hdr;
        header.msg_name = &senders[index];
        header.msg_namelen = sizeof(sockaddr_in);
        header.msg_iov = &places[index];
        header.msg_iovlen = 1;
        header.msg_control = notes[index].data();
        header.msg_controllen = notes[index].size();
    }
    const int count = ::recvmmsg(static_cast<int>(socket.socketDescriptor()), messages.data(),
                                 datagramsPerBatch, MSG_DONTWAIT, nullptr);
    for (int index = 0; index < count; ++index) {
        in_pktinfo arrival{};
        msghdr *header = &messages[index].msg_hdr;
        for (cmsghdr *note = CMSG_FIRSTHDR(header); note; note = CMSG_NXTHDR(header, note)) {
            if (note->cmsg_level == IPPROTO_IP && note->cmsg_type == IP_PKTINFO)
                std::memcpy(&arrival, CMSG_DATA(note), sizeof arrival);
        }
        take({ntohl(senders[index].sin_addr.s_addr), arrival.ipi_ifindex},
             QByteArrayView(m_buffer).sliced(index * datagramSlot, messages[index].msg_len));
    }
    return std::max(count, 0);
}

#else

int DatagramReader::readBatch(QUdpSocket & /*socket*/, const Take & /*take*/)
{
    return 0;
}

#endif

} // namespace rackside::tfvep
