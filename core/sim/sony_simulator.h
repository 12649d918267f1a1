// A Sony FWD-S42H1 with a dual digital option card.
#pragma once

#include "core/sim/rig.h"
#include "core/sim/stream_simulator.h"
#include "core/sony/codec.h"
#include "core/sony/inputs.h"

namespace rackside::sim {

class SonySimulator : public StreamSimulator
{
    Q_OBJECT

public:
    struct State
    {
        bool power = true;
        sony::Input input = sony::Input::Dvi;
        bool muted = false;
        int volume = 30;
        QList<sony::Input> inputsWithSignal{sony::Input::Dvi};
        QByteArray fittings = QByteArray::fromHex("02 01 06 07 00 04 0E 00 00 00 00");
    };

    SonySimulator();

    State &state() { return m_state; }
    // It cancels a control, or an enquiry of the same function, that follows a control sooner.
    void setControlGap(Milliseconds gap) { m_controlGap = gap; }
    int commandsTooEarly() const { return m_commandsTooEarly; }
    // Answers the next control with this, and does not act on it.
    void failNextControl(sony::Answer::Status status) { m_nextFailure = status; }

private:
    void handle(const QByteArray &frame) override;
    bool ignores(const sony::Command &command) const;
    sony::Answer respond(const sony::Command &command);
    sony::Answer::Status control(sony::Function function, quint8 value);
    sony::Answer enquire(sony::Function function) const;

    State m_state;
    Milliseconds m_controlGap = 500ms;
    Clock::time_point m_restsUntil;
    Clock::time_point m_warmAt;
    sony::Function m_lastControl{};
    std::optional<sony::Answer::Status> m_nextFailure;
    int m_commandsTooEarly = 0;
};

Result<> addDemoDisplays(Rig &rig);

} // namespace rackside::sim
