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
    bool isRecorded() const { return m_recorders > 0; }
    // A recorder counts itself in with 1, and out with -1.
    void countRecorders(int change) const
    {
        m_recorders += change;
        Q_EMIT recordingChanged();
    }

Q_SIGNALS:
    void streamChanged();
    void recordingChanged() const;

protected:
    Sender(QString name, const Timing &timing) : Device(std::move(name), timing)
    {
        connect(this, &Sender::recordingChanged, this, &Device::stateChanged);
    }

private:
    mutable int m_recorders = 0;
};

} // namespace rackside::tfvep
