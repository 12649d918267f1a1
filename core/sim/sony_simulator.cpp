#include "core/sim/sony_simulator.h"

#include "core/base/bytes.h"
#include "core/control/wiring.h"
#include "core/sim/bravia_simulator.h"

namespace rackside::sim {

using SonyStatus = sony::Answer::Status;

namespace {

bool worksInStandby(sony::Function function)
{
    using enum sony::Function;
    return function == Power || function == Model || function == SerialNumber;
}

} // namespace

SonySimulator::SonySimulator() : StreamSimulator(sony::scanCommand) {}

void SonySimulator::handle(const QByteArray &frame)
{
    const std::optional<sony::Command> command = sony::decodeCommand(frame);
    const bool sumsUp = char(byteSum(frame.chopped(1))) == frame.back();
    const sony::Answer fault{sumsUp ? SonyStatus::BadLength : SonyStatus::BadChecksum};
    if (command && ignores(*command))
        return;
    sony::Answer answer = command ? respond(*command) : fault;
    if (!answer.data.isEmpty() && sony::isConstant(command->function)
        && has(Quirk::DisplayOtherLengths))
        answer.data.append('\0');
    reply(sony::encode(answer));
}

bool SonySimulator::ignores(const sony::Command &command) const
{
    if ((has(Quirk::DisplaySilentWarmUp) && Clock::now() < m_warmAt)
        || (has(Quirk::DisplaySilentStandby) && !m_state.power
            && !worksInStandby(command.function)))
        return true;
    switch (command.function) {
    case sony::Function::AutoInputDetect: return has(Quirk::DisplaySilentFittings);
    case sony::Function::Model: return has(Quirk::DisplaySilentModel);
    case sony::Function::SerialNumber: return has(Quirk::DisplaySilentSerial);
    case sony::Function::SignalStatus: return has(Quirk::DisplayNoSignalStatus);
    case sony::Function::Volume: return has(Quirk::DisplayHiddenVolume) && !command.value;
    default: return false;
    }
}

sony::Answer SonySimulator::respond(const sony::Command &command)
{
    if (Clock::now() < m_restsUntil && (command.value || command.function == m_lastControl)) {
        ++m_commandsTooEarly;
        return {SonyStatus::Cancelled};
    }
    if (!m_state.power && !worksInStandby(command.function))
        return {SonyStatus::Cancelled};
    const bool asksForPower = command.function == sony::Function::Power && !command.value;
    if (has(Quirk::DisplayWarmUp) && Clock::now() < m_warmAt && !asksForPower)
        return {SonyStatus::Cancelled};
    if (!command.value)
        return enquire(command.function);

    m_restsUntil = Clock::now() + m_controlGap;
    m_lastControl = command.function;
    if (const std::optional<SonyStatus> failure = std::exchange(m_nextFailure, std::nullopt))
        return {*failure};
    return {control(command.function, *command.value)};
}

SonyStatus SonySimulator::control(sony::Function function, quint8 value)
{
    switch (function) {
    case sony::Function::Power:
    case sony::Function::AudioMute:
        if (value > 1)
            return SonyStatus::TooHigh;
        if (function == sony::Function::Power && value && !m_state.power)
            m_warmAt = Clock::now() + hastened(8s);
        (function == sony::Function::Power ? m_state.power : m_state.muted) = value;
        return SonyStatus::Done;
    case sony::Function::Input:
        if (!sony::Fittings::fromAnswer(m_state.fittings).selectable.contains(sony::Input(value)))
            return SonyStatus::Cancelled;
        m_state.input = sony::Input(value);
        return SonyStatus::Done;
    case sony::Function::Volume:
        if (value > 100)
            return SonyStatus::TooHigh;
        m_state.volume = value;
        return SonyStatus::Done;
    default: return SonyStatus::NoSuchFunction;
    }
}

sony::Answer SonySimulator::enquire(sony::Function function) const
{
    const auto byte = [](int value) {
        return sony::Answer{SonyStatus::Done, QByteArray(1, char(value))};
    };
    switch (function) {
    case sony::Function::Power: return byte(m_state.power);
    case sony::Function::Input: return byte(int(m_state.input));
    case sony::Function::AudioMute: return byte(m_state.muted);
    case sony::Function::SignalStatus:
        return byte(m_state.inputsWithSignal.contains(m_state.input) ? 0 : 1);
    case sony::Function::Volume: return byte(m_state.volume);
    case sony::Function::Model: return byte(0x28);
    case sony::Function::SerialNumber:
        return {SonyStatus::Done, ByteWriter(ByteOrder::Big).u32(2'001'234).written()};
    case sony::Function::AutoInputDetect: return {SonyStatus::Done, m_state.fittings};
    default: break;
    }
    if (has(Quirk::DisplayAnswersAnything))
        return {SonyStatus::Done, QByteArray::fromHex("0401")};
    return {SonyStatus::NoSuchFunction};
}

Result<> addDemoDisplays(Rig &rig)
{
    auto display = std::make_unique<SonySimulator>();
    display->setPace(9600);
    const Result<QString> address = display->serveTcp();
    if (!address)
        return address.error();
    rig.add({"display", "display", "Lobby display", *address, {}, Wiring{"matrix", 2}.toJson()},
            std::move(display));
    return addDemoBravia(rig);
}

} // namespace rackside::sim
