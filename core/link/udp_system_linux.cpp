#include "core/link/udp_system.h"

#include <QUdpSocket>

#include <array>
#include <cstring>

#include <netinet/in.h>
#include <sys/socket.h>

namespace rackside {

Result<> joinGroup(QUdpSocket &socket, const QHostAddress &group, const Adapter &adapter)
{
    const ip_mreqn request{{htonl(group.toIPv4Address())}, {}, adapter.index};
    if (::setsockopt(static_cast<int>(socket.socketDescriptor()), IPPROTO_IP, IP_ADD_MEMBERSHIP,
                     &request, sizeof request)
        != 0)
        return Error{ErrorCode::Unsupported, qt_error_string()};
    return Done{};
}

Result<> sendFrom(QUdpSocket &socket, const Adapter &adapter, const QByteArray &payload,
                  const QHostAddress &destination, quint16 port)
{
    sockaddr_in to{AF_INET, htons(port), {htonl(destination.toIPv4Address())}, {}};
    iovec content{const_cast<char *>(payload.constData()), static_cast<size_t>(payload.size())};
    const in_pktinfo from{adapter.index, {htonl(adapter.address.toIPv4Address())}, {}};
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof from)> notes{};
    msghdr message{};
    message.msg_name = &to;
    message.msg_namelen = sizeof to;
    message.msg_iov = &content;
    message.msg_iovlen = 1;
    message.msg_control = notes.data();
    message.msg_controllen = notes.size();
    cmsghdr *note = CMSG_FIRSTHDR(&message);
    note->cmsg_len = CMSG_LEN(sizeof from);
    note->cmsg_level = IPPROTO_IP;
    note->cmsg_type = IP_PKTINFO;
    std::memcpy(CMSG_DATA(note), &from, sizeof from);
    if (::sendmsg(static_cast<int>(socket.socketDescriptor()), &message, MSG_DONTWAIT) < 0)
        return Error{ErrorCode::Disconnected, qt_error_string()};
    return Done{};
}

} // namespace rackside
