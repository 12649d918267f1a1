#include "core/tfvep/video/datagram_reader.h"

#include <QUdpSocket>

#include <array>
#include <cstring>

#include <netinet/in.h>
#include <sys/socket.h>

namespace rackside::tfvep {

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

} // namespace rackside::tfvep
