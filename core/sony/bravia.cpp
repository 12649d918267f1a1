#include "core/sony/bravia.h"

#include "core/base/bytes.h"

#include <map>

namespace rackside::sony::bravia {
namespace {

constexpr char direct = 0x01; // Before a value, where 00 would mean a step or a toggle.

const std::map<Function, quint16> &functionNumbers()
{
    static const std::map<Function, quint16> numbers{
        {Function::Power, 0x00},  {Function::AllowWaking, 0x01}, {Function::Input, 0x02},
        {Function::Volume, 0x05}, {Function::AudioMute, 0x06},   {Function::PictureMute, 0x0D}};
    return numbers;
}

std::optional<quint8> valueIn(Function function, const QByteArray &data)
{
    if (data.size() != dataFor(function, 0).size())
        return std::nullopt;
    if (function == Function::Input)
        return quint8(inputOf(inputCodes(), byteAt(data, 0), byteAt(data, 1)));
    if (data.size() > 1 && data.front() != direct)
        return std::nullopt;
    return function == Function::PictureMute ? data.back() == 0 : quint8(data.back());
}

} // namespace

const QList<InputCode> &inputCodes()
{
    using enum Input;
    static const QList<InputCode> codes{{Hdmi1, 4, 1}, {Hdmi2, 4, 2}, {Hdmi3, 4, 3},
                                        {Hdmi4, 4, 4}, {Video, 2, 1}, {Component, 3, 1},
                                        {Pc, 5, 1}};
    return codes;
}

QByteArray dataFor(Function function, quint8 value)
{
    ByteWriter data(ByteOrder::Big);
    if (function == Function::Input) {
        const InputCode code = codeOf(inputCodes(), Input(value));
        return data.u8(code.kind).u8(code.number).written();
    }
    if (function != Function::Power && function != Function::AllowWaking)
        data.u8(direct);
    // Its function is the picture, which 0 switches off.
    return data.u8(function == Function::PictureMute ? int(value == 0) : value).written();
}

QByteArray encode(const Command &command)
{
    return commandFrame(functionNumbers().at(command.function),
                        command.value ? dataFor(command.function, *command.value) : QByteArray());
}

std::optional<Command> decodeCommand(const QByteArray &frame)
{
    for (const auto &[function, number] : functionNumbers()) {
        const Command control{function, valueIn(function, frame.mid(4, frame.size() - 5))};
        for (const Command &command : {Command{function}, control}) {
            if (bravia::encode(command) == frame)
                return command;
        }
    }
    return std::nullopt;
}

std::optional<Answer> answerTo(const Command &command, const QByteArray &frame)
{
    const Answer answer = decodeAnswer(frame);
    if (answer.status != Answer::Status::Done || command.value)
        return answer.data.isEmpty() ? std::optional(answer) : std::nullopt;
    const std::optional<quint8> value = valueIn(command.function, answer.data);
    return value ? std::optional(Answer{answer.status, QByteArray(1, char(*value))}) : std::nullopt;
}

} // namespace rackside::sony::bravia
