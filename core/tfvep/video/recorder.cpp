#include "core/tfvep/video/recorder.h"

namespace rackside::tfvep {
namespace {

constexpr Milliseconds tapeInterval = 500ms;

Result<Recording> writeTape(Tape &tape, MatroskaFile &file, bool isLast)
{
    const Result<> written = file.append(tape.take());
    if (isLast || !written)
        file.finish();
    return Recording{file.frames(),     tape.lostFrames(),
                     file.bytes(),      file.duration(),
                     file.sampleRate(), written ? std::nullopt : std::optional(written.error())};
}

} // namespace

Recorder::Recorder(const Sender &unit) : m_unit(unit)
{
    connect(&unit, &Sender::streamChanged, this, &Recorder::attachTape);
}

void Recorder::attachTape()
{
    if (m_tape && m_unit.stream())
        m_unit.stream()->copyTo(m_tape);
}

void Recorder::stop()
{
    m_endsAt = Clock::now();
    if (m_pause)
        m_pause->finish(Done{});
}

Task<Recording> Recorder::record(QString path, Milliseconds limit)
{
    const auto file = std::make_shared<MatroskaFile>(path);
    m_tape = std::make_shared<Tape>();
    m_endsAt = Clock::now() + limit;
    attachTape();
    m_unit.countRecorders(1);
    Recording recording;
    for (bool isLast = false; !isLast && !recording.failure;) {
        const auto left = std::chrono::ceil<Milliseconds>(m_endsAt - Clock::now());
        const Pending<> pause = m_flows.sleep(std::clamp(left, 0ms, tapeInterval));
        m_pause = pause;
        const Result<> paused = co_await pause;
        isLast = !paused || Clock::now() >= m_endsAt
                 || m_unit.status().state == ConnectionStatus::State::Disconnected;
        const Pending<Recording> writing = m_flows.inBackground(
            [tape = m_tape, file, isLast] { return writeTape(*tape, *file, isLast); });
        const Result<Recording> written = co_await writing;
        if (!written) {
            recording.failure = written.error();
            break;
        }
        recording = *written;
        Q_EMIT progressed(recording);
    }
    m_tape.reset();
    m_unit.countRecorders(-1);
    if (!recording.failure && !m_unit.isConnected())
        recording.failure = m_unit.status().error;
    if (!recording.failure && recording.frames == 0)
        recording.failure = m_unit.explainNoFrame();
    co_return recording;
}

} // namespace rackside::tfvep
