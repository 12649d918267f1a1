#include "core/tfvep/video/link_capture.h"

#include "core/base/advice.h"
#include "core/base/files.h"
#include "core/base/tr.h"

#include <QNetworkInterface>

#ifdef RACKSIDE_HAS_PCAP
#include <pcap/pcap.h>
#endif

namespace rackside::tfvep {

#ifdef RACKSIDE_HAS_PCAP

bool LinkCapture::isBuiltIn()
{
    return true;
}

Result<LinkCapture> LinkCapture::open(int adapterIndex)
{
    constexpr int longestFrame = 2048;
    constexpr int batchMs = 5;
    const auto failure = [](const char *cause) {
        return Error{ErrorCode::Unsupported,
                     Tr::tr("Capture failed: %1.").arg(asClause(QString::fromLocal8Bit(cause)))};
    };

    std::array<char, PCAP_ERRBUF_SIZE> cause{};
    const QByteArray name = QNetworkInterface::interfaceNameFromIndex(adapterIndex).toLocal8Bit();
    pcap *handle = pcap_create(name.constData(), cause.data());
    if (!handle)
        return failure(cause.data());
    LinkCapture capture;
    capture.m_handle.reset(handle, pcap_close);

    pcap_set_snaplen(handle, longestFrame);
    pcap_set_buffer_size(handle, 16 * mebibyte);
    pcap_set_timeout(handle, batchMs);
    const int status = pcap_activate(handle);
    if (status == PCAP_ERROR_PERM_DENIED) {
        return Error{ErrorCode::Permission,
                     Tr::tr("Capture is not permitted.") + ' ' + howToPermitCapture()};
    }
    if (status < 0)
        return failure(pcap_statustostr(status));
    if (pcap_datalink(handle) != DLT_EN10MB)
        return Error{ErrorCode::Unsupported, Tr::tr("Capture needs an Ethernet adapter.")};

    bpf_program filter{};
    const QByteArray rule = "udp dst port " + QByteArray::number(videoPort);
    const bool ready = pcap_compile(handle, &filter, rule.constData(), 1, PCAP_NETMASK_UNKNOWN) == 0
                       && pcap_setfilter(handle, &filter) == 0
                       && pcap_setnonblock(handle, 1, cause.data()) == 0;
    pcap_freecode(&filter);
    if (!ready)
        return failure(pcap_geterr(handle));
    return capture;
}

bool LinkCapture::drain(const std::function<void(const CapturedDatagram &)> &take)
{
    constexpr int mostAtOnce = 4096;
    for (int count = 0; count < mostAtOnce; ++count) {
        pcap_pkthdr *header = nullptr;
        const u_char *bytes = nullptr;
        const int status = pcap_next_ex(m_handle.get(), &header, &bytes);
        if (status != 1)
            return status == 0;
        if (const auto datagram = CapturedDatagram::read(QByteArrayView(bytes, header->caplen)))
            take(*datagram);
    }
    return true;
}

#else

bool LinkCapture::isBuiltIn()
{
    return false;
}

Result<LinkCapture> LinkCapture::open(int /*adapterIndex*/)
{
    return Error{ErrorCode::Unsupported, Tr::tr("This build has no libpcap to capture them with.")};
}

bool LinkCapture::drain(const std::function<void(const CapturedDatagram &)> & /*take*/)
{
    return false;
}

#endif

} // namespace rackside::tfvep
