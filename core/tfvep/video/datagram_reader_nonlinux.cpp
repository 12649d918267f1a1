#include "core/tfvep/video/datagram_reader.h"

namespace rackside::tfvep {

int DatagramReader::readBatch(QUdpSocket & /*socket*/, const Take & /*take*/)
{
    return 0;
}

} // namespace rackside::tfvep
