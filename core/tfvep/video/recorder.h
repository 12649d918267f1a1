// Records one sender to a Matroska file. The receiving thread fills a tape, which the thread pool
// writes out twice a second. A lost connection leaves a gap, and the recording goes on.
#pragma once

#include "core/tfvep/video/sender.h"

namespace rackside::tfvep {

struct Recording
{
    qint64 frames = 0;
    qint64 lostFrames = 0; // On the network, or to a disk that was too slow.
    qint64 bytes = 0;
    Milliseconds duration{0};
    int sampleRate = 0;             // 0 without sound.
    std::optional<Error> failure{}; // Why it ended early, or has no frames and so no file.
};

class Recorder : public QObject
{
    Q_OBJECT

public:
    static constexpr Milliseconds longest = 24h;

    explicit Recorder(const Sender &unit);
    ~Recorder() override { m_flows.close(); }

    // Until stop(), the limit, a failure or Disconnect. One at a time.
    Task<Recording> record(QString path, Milliseconds limit = longest);
    void stop();
    bool isRecording() const { return m_tape != nullptr; }

Q_SIGNALS:
    void progressed(const rackside::tfvep::Recording &soFar);

private:
    void attachTape();

    const Sender &m_unit;
    std::shared_ptr<Tape> m_tape;
    std::optional<Pending<>> m_pause;
    Clock::time_point m_endsAt;
    FlowScope m_flows;
};

} // namespace rackside::tfvep
