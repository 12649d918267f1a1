// A BRAVIA's serial protocol: the FWD's framing and power, and other numbers for all else.
#pragma once

#include "core/sony/codec.h"
#include "core/sony/inputs.h"

namespace rackside::sony::bravia {

const QList<InputCode> &inputCodes();

QByteArray encode(const Command &command);
// None for anything but a sound frame of one of its functions.
std::optional<Command> decodeCommand(const QByteArray &frame);
// How a control or an answer carries this value.
QByteArray dataFor(Function function, quint8 value);
// With its data as one byte. None if the frame cannot answer this command.
std::optional<Answer> answerTo(const Command &command, const QByteArray &frame);

} // namespace rackside::sony::bravia
