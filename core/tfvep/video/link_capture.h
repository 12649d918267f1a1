// Reads video below the IP layer through libpcap, for senders whose lengths make the system cut
// every packet short.
#pragma once

#include "core/base/result.h"
#include "core/tfvep/video/av_packets.h"

#include <functional>
#include <memory>

struct pcap;

namespace rackside::tfvep {

class LinkCapture
{
public:
    static bool isBuiltIn();
    // The error says what would permit it.
    static Result<LinkCapture> open(int adapterIndex);

    // Hands over what has arrived, without waiting. Returns false once the adapter has gone.
    bool drain(const std::function<void(const CapturedDatagram &)> &take);

private:
    std::shared_ptr<pcap> m_handle;
};

} // namespace rackside::tfvep
