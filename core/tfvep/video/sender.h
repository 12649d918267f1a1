// A unit as far as its picture goes, which is all that a viewer or a recorder needs of it.
#pragma once

#include "core/link/device.h"
#include "core/tfvep/video/stream.h"

namespace rackside::tfvep {

class Sender : public Device
{
    Q_OBJECT

public:
    // Null unless connected.
    virtual Stream *stream() const = 0;
    virtual Error explainNoFrame() const = 0;

Q_SIGNALS:
    void streamChanged();

protected:
    using Device::Device;
};

} // namespace rackside::tfvep
