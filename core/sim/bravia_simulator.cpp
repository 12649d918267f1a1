#include "core/sim/bravia_simulator.h"

#include "core/base/bytes.h"
#include "core/sony/bravia.h"
#include "core/sony/simple_ip.h"

namespace rackside::sim {

BraviaSimulator::BraviaSimulator(const sony::Dialect &dialect)
    : StreamSimulator(dialect.isSerial ? sony::scanCommand : sony::simple_ip::scan),
      m_dialect(dialect)
{
    using enum sony::Function;
    m_values = {{Power, 1},       {Input, quint8(sony::Input::Hdmi1)},
                {Volume, 20},     {AudioMute, 0},
                {PictureMute, 0}, {AllowWaking, 0}};
}

Result<QString> BraviaSimulator::serveInDialect()
{
    return m_dialect.isSerial ? serveTcp() : serveAtOwnAddress(sony::simple_ip::tcpPort);
}

void BraviaSimulator::change(sony::Function function, quint8 value)
{
    namespace ip = sony::simple_ip;
    m_hasChosenInput |= function == sony::Function::Input;
    if (std::exchange(m_values[function], value) == value)
        return;
    if (function == sony::Function::Power) {
        m_warmAt = Clock::now() + (value ? hastened(8s) : 0ms);
        m_values[sony::Function::PictureMute] = 0;
    }
    if (!m_dialect.isSerial && m_dialect.tells(function) && !has(Quirk::BraviaNoNotices))
        reply(ip::line(ip::Type::Notice, function, ip::parameterFor(function, value)));
}

bool BraviaSimulator::accepts(const sony::Command &command) const
{
    using enum sony::Function;
    if (command.function == Power && !command.value)
        return true;
    if (has(Quirk::BraviaWarmUp) && Clock::now() < m_warmAt)
        return false;
    if (!value(Power))
        return command.function == Power && (!m_dialect.isSerial || value(AllowWaking));
    if (command.function == PictureMute && has(Quirk::BraviaNoPictureMute))
        return false;
    if (command.function == Input && command.value) {
        const auto input = sony::Input(*command.value);
        return input >= sony::Input::Hdmi1 && input <= sony::Input::Hdmi4;
    }
    if (command.function == Input)
        return m_hasChosenInput || !has(Quirk::BraviaInApp);
    return command.value.value_or(0) <= (command.function == Volume ? 100 : 1);
}

void BraviaSimulator::handle(const QByteArray &frame)
{
    if (m_dialect.isSerial)
        handleSerial(frame);
    else
        handleLine(frame);
}

void BraviaSimulator::handleSerial(const QByteArray &frame)
{
    using Status = sony::Answer::Status;
    const auto answer = [this](Status status, const QByteArray &data = {}) {
        reply(sony::encode(sony::Answer{status, data}));
    };
    if (has(Quirk::BraviaStrictGap) && Clock::now() < m_restsUntil)
        return answer(Status::Cancelled);
    m_restsUntil = Clock::now() + hastened(400ms);

    const std::optional<sony::Command> command = m_dialect.decodeCommand(frame);
    const bool isKnown =
        command
        && (command->value || m_dialect.tells(command->function)
            || (command->function == sony::Function::AllowWaking && has(Quirk::BraviaTellsWaking)));
    const bool sumsUp = char(byteSum(frame.chopped(1))) == frame.back();
    if (!isKnown && sumsUp && has(Quirk::BraviaSilentUnknown))
        return;
    m_isDrowsy = has(Quirk::BraviaDrowsy) && !value(sony::Function::Power) && !m_isDrowsy;
    if (!isKnown || m_isDrowsy) {
        answer(Status::Garbled);
        if (has(Quirk::BraviaAfterthought))
            QTimer::singleShot(hastened(3s), this,
                               [this] { reply(QByteArray::fromHex("70040175")); });
    } else if (!accepts(*command)) {
        answer(Status::Cancelled);
    } else if (command->value) {
        change(command->function, *command->value);
        answer(Status::Done);
    } else {
        answer(Status::Done, sony::bravia::dataFor(command->function, value(command->function)));
    }
}

void BraviaSimulator::handleLine(const QByteArray &frame)
{
    namespace ip = sony::simple_ip;
    const std::optional<sony::Command> command = m_dialect.decodeCommand(frame);
    if (!command)
        return;
    const sony::Function function = command->function;
    const auto answer = [&](const QByteArray &parameter) {
        reply(ip::line(ip::Type::Answer, function, parameter));
    };
    if (!accepts(*command))
        return answer(QByteArray(16, value(sony::Function::Power) ? 'N' : 'F'));
    if (!command->value)
        return answer(ip::parameterFor(function, value(function)));
    if (has(Quirk::BraviaEarlyNotices))
        change(function, *command->value);
    answer(QByteArray(16, '0'));
    change(function, *command->value);
}

Result<> addDemoBravia(Rig &rig)
{
    // A system with only one loopback address gets it behind a serial adapter.
    Result<QString> address = QString();
    for (const sony::Dialect *dialect : {&sony::Dialect::simpleIp(), &sony::Dialect::bravia()}) {
        auto display = std::make_unique<BraviaSimulator>(*dialect);
        address = display->serveInDialect();
        if (address) {
            rig.add({"bar-display", "display", "Bar display", *address}, std::move(display));
            break;
        }
    }
    return address.outcome();
}

} // namespace rackside::sim
