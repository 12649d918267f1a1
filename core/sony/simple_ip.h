// A BRAVIA's network protocol, Simple IP control: lines of 24 characters that name their function.
#pragma once

#include "core/sony/codec.h"
#include "core/sony/inputs.h"

namespace rackside::sony::simple_ip {

constexpr quint16 tcpPort = 20060;

enum class Type : char { Control = 'C', Enquiry = 'E', Answer = 'A', Notice = 'N' };

const QList<InputCode> &inputCodes();

FrameScan scan(QByteArrayView bytes);
// The sixteen characters that carry this value.
QByteArray parameterFor(Function function, quint8 value);
QByteArray line(Type type, Function function, const QByteArray &parameter);

QByteArray encode(const Command &command);
// None for another type of line, or another function than ours.
std::optional<Command> decodeCommand(const QByteArray &frame);
// What the display tells unasked, as the control that would have brought it about.
std::optional<Command> decodeNotice(const QByteArray &frame);
// With its data as one byte. None if the frame cannot answer this command.
std::optional<Answer> answerTo(const Command &command, const QByteArray &frame);

} // namespace rackside::sony::simple_ip
