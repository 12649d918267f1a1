#include "core/sony/simple_ip.h"

#include <algorithm>
#include <map>

namespace rackside::sony::simple_ip {
namespace {

constexpr qsizetype headSize = 7;
constexpr qsizetype parameterSize = 16;
constexpr qsizetype lineSize = headSize + parameterSize + 1;

const std::map<Function, QByteArray> &functionWords()
{
    static const std::map<Function, QByteArray> words{{Function::Power, "POWR"},
                                                      {Function::Input, "INPT"},
                                                      {Function::Volume, "VOLU"},
                                                      {Function::AudioMute, "AMUT"},
                                                      {Function::PictureMute, "PMUT"}};
    return words;
}

QByteArray headOf(Type type, Function function)
{
    return QByteArray("*S").append(char(type)).append(functionWords().at(function));
}

std::optional<quint8> valueIn(Function function, const QByteArray &frame)
{
    const QByteArray digits = frame.mid(headSize, parameterSize);
    if (!std::ranges::all_of(digits, [](char digit) { return digit >= '0' && digit <= '9'; }))
        return std::nullopt;
    if (function == Function::Input)
        return quint8(inputOf(inputCodes(), digits.left(8).toInt(), digits.mid(8).toInt()));
    const qint64 value = digits.toLongLong();
    return value <= 0xFF ? std::optional(quint8(value)) : std::nullopt;
}

std::optional<Command> decodeAs(Type type, const QByteArray &frame)
{
    for (const auto &[function, word] : functionWords()) {
        const Command command{function, valueIn(function, frame)};
        if (frame.startsWith(headOf(type, function))
            && command.value.has_value() != (type == Type::Enquiry))
            return command;
    }
    return std::nullopt;
}

} // namespace

const QList<InputCode> &inputCodes()
{
    using enum Input;
    static const QList<InputCode> codes{{Hdmi1, 1, 1},    {Hdmi2, 1, 2}, {Hdmi3, 1, 3},
                                        {Hdmi4, 1, 4},    {Video, 3, 1}, {Component, 4, 1},
                                        {Mirroring, 5, 1}};
    return codes;
}

FrameScan scan(QByteArrayView bytes)
{
    if (bytes.front() != '*' || (bytes.size() > 1 && bytes[1] != 'S'))
        return FrameScan::noise();
    if (bytes.size() < lineSize)
        return FrameScan::incomplete();
    return bytes.indexOf('\n') == lineSize - 1 ? FrameScan::frame(lineSize) : FrameScan::noise();
}

QByteArray parameterFor(Function function, quint8 value)
{
    const InputCode code = codeOf(inputCodes(), Input(value));
    const qint64 number =
        function == Function::Input ? code.kind * 100'000'000LL + code.number : value;
    return QByteArray::number(number).rightJustified(parameterSize, '0');
}

QByteArray line(Type type, Function function, const QByteArray &parameter)
{
    return headOf(type, function).append(parameter).append('\n');
}

QByteArray encode(const Command &command)
{
    if (command.value)
        return line(Type::Control, command.function,
                    parameterFor(command.function, *command.value));
    return line(Type::Enquiry, command.function, QByteArray(parameterSize, '#'));
}

std::optional<Command> decodeCommand(const QByteArray &frame)
{
    const std::optional<Command> control = decodeAs(Type::Control, frame);
    return control ? control : decodeAs(Type::Enquiry, frame);
}

std::optional<Command> decodeNotice(const QByteArray &frame)
{
    return decodeAs(Type::Notice, frame);
}

std::optional<Answer> answerTo(const Command &command, const QByteArray &frame)
{
    if (!frame.startsWith(headOf(Type::Answer, command.function)))
        return std::nullopt;
    // An error, or "not available". A display that is off gives either.
    const QByteArray parameter = frame.mid(headSize, parameterSize);
    if (parameter.count('F') == parameterSize || parameter.count('N') == parameterSize)
        return Answer{Answer::Status::Cancelled};
    if (command.value)
        return parameter.count('0') == parameterSize ? std::optional(Answer{}) : std::nullopt;
    const std::optional<quint8> value = valueIn(command.function, frame);
    return value ? std::optional(Answer{.data = QByteArray(1, char(*value))}) : std::nullopt;
}

} // namespace rackside::sony::simple_ip
