#include "core/sony/codec.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

namespace rackside::sony {
namespace {

enum Header : quint8 {
    AnswerHeader = 0x70,
    EnquiryHeader = 0x83,
    ControlHeader = 0x8C,
    ErrorHeader = 0xE0
};

constexpr int shortAnswerSize = 3;
constexpr int enquirySize = 6;
constexpr int longestLength = 0x20;
constexpr int garbledCode = 4;
constexpr int firstError = int(Answer::Status::NoSuchFunction);

QByteArray withChecksum(ByteWriter &out)
{
    return out.u8(byteSum(out.written())).written();
}

FrameScan frameOnceWhole(QByteArrayView bytes, int size)
{
    return bytes.size() < size ? FrameScan::incomplete() : FrameScan::frame(size);
}

} // namespace

int answerSize(Function function)
{
    switch (function) {
    case Function::SerialNumber: return 4;
    case Function::AutoInputDetect: return 11;
    default: return 1;
    }
}

FrameScan scanAnswer(QByteArrayView bytes)
{
    const int header = byteAt(bytes, 0);
    if ((header != AnswerHeader && header != ErrorHeader) || byteAt(bytes, 1) > 0x0F)
        return FrameScan::noise();
    // 70 00 starts both kinds. The short one goes on with 70, which is too much for a length.
    const int length = byteAt(bytes, 2);
    const bool isLong = header == AnswerHeader && byteAt(bytes, 1) == 0 && length <= longestLength;
    const int size = shortAnswerSize + (isLong ? length : 0);
    if (bytes.size() < size)
        return FrameScan::incomplete();
    const bool sound = quint8(byteSum(bytes.first(size - 1))) == byteAt(bytes, size - 1);
    return sound ? FrameScan::frame(size) : FrameScan::noise();
}

FrameScan scanCommand(QByteArrayView bytes)
{
    if (byteAt(bytes, 0) == EnquiryHeader)
        return frameOnceWhole(bytes, enquirySize);
    if (byteAt(bytes, 0) == ControlHeader && byteAt(bytes, 3) <= longestLength)
        return frameOnceWhole(bytes, 4 + byteAt(bytes, 3));
    return FrameScan::noise();
}

QByteArray commandFrame(quint16 function, const QByteArray &data)
{
    ByteWriter out(ByteOrder::Big);
    // A length counts the checksum.
    if (data.isEmpty())
        out.u8(EnquiryHeader).u16(function).u16(0xFFFF);
    else
        out.u8(ControlHeader).u16(function).u8(data.size() + 1).bytes(data);
    return withChecksum(out);
}

QByteArray encode(const Command &command)
{
    return commandFrame(quint16(command.function),
                        command.value ? QByteArray(1, char(*command.value)) : QByteArray());
}

QByteArray encode(const Answer &answer)
{
    ByteWriter out(ByteOrder::Big);
    const int status = int(answer.status);
    if (answer.status == Answer::Status::Garbled)
        out.u8(AnswerHeader).u8(garbledCode);
    else if (status >= firstError)
        out.u8(ErrorHeader).u8(status - firstError);
    else
        out.u8(AnswerHeader).u8(status);
    if (!answer.data.isEmpty())
        out.u8(answer.data.size() + 1).bytes(answer.data);
    return withChecksum(out);
}

std::optional<Command> decodeCommand(const QByteArray &frame)
{
    Command command{Function(byteAt(frame, 1) << 8 | byteAt(frame, 2))};
    if (byteAt(frame, 0) == ControlHeader)
        command.value = byteAt(frame, 4);
    return encode(command) == frame ? std::optional(command) : std::nullopt;
}

Answer decodeAnswer(const QByteArray &frame)
{
    const int code = byteAt(frame, 1);
    const int other = int(Answer::Status::OtherError);
    if (byteAt(frame, 0) == ErrorHeader)
        return {Answer::Status(std::min(firstError + code, other))};
    if (code == garbledCode)
        return {Answer::Status::Garbled};
    return {Answer::Status(code < firstError ? code : other),
            frame.mid(shortAnswerSize, std::max<qsizetype>(0, frame.size() - shortAnswerSize - 1))};
}

bool isConstant(Function function)
{
    return function == Function::Model || function == Function::SerialNumber
           || function == Function::AutoInputDetect;
}

bool canAnswer(const Command &command, const Answer &answer)
{
    if (answer.status != Answer::Status::Done)
        return true;
    if (command.value)
        return answer.data.isEmpty();
    // One byte is what most other questions get.
    return answer.data.size() == answerSize(command.function)
           || (isConstant(command.function) && answer.data.size() > 1);
}

Phrase functionName(Function function)
{
    switch (function) {
    case Function::Power: return Tr::tr("power");
    case Function::Input: return Tr::tr("input");
    case Function::AudioMute: return Tr::tr("mute");
    case Function::SignalStatus: return Tr::tr("signal status");
    case Function::Volume: return Tr::tr("volume");
    case Function::Model: return Tr::tr("model");
    case Function::SerialNumber: return Tr::tr("serial number");
    case Function::AutoInputDetect: return Tr::tr("fitted inputs");
    case Function::PictureMute: return Tr::tr("picture mute");
    case Function::AllowWaking: return Tr::tr("waking from standby");
    }
    return hexNumber(quint16(function), 4);
}

Phrase statusText(Answer::Status status)
{
    using enum Answer::Status;
    switch (status) {
    case Done: return Tr::tr("Done.");
    case TooHigh: return Tr::tr("The value is too high.");
    case TooLow: return Tr::tr("The value is too low.");
    case Cancelled:
        return Tr::tr("That is not possible now. Check that the display is switched on and has "
                      "what was asked for.");
    case NoSuchFunction: return Tr::tr("This model has no such function.");
    case BadChecksum: return Tr::tr("The command arrived with a bad checksum. Check the cable.");
    case BadLength: return Tr::tr("The command arrived with a bad length. Check the cable.");
    case Garbled: return Tr::tr("The display could not make out the command. Check the cable.");
    case OtherError: break;
    }
    return Tr::tr("The display reports an error. Try again.");
}

} // namespace rackside::sony
