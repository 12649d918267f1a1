// The serial protocol of Sony's FWD and GXD displays: commands and answers, to frames and back.
// The other dialects share its commands and answers, and a BRAVIA's serial port its framing.
#pragma once

#include "core/base/phrase.h"
#include "core/link/frame_cutter.h"

#include <optional>

namespace rackside::sony {

// The FWD's category, then its function.
enum class Function : quint16 {
    Power = 0x0000,
    Input = 0x0001,
    AudioMute = 0x0003,
    SignalStatus = 0x0075,
    Volume = 0x1030,
    Model = 0x3000,
    SerialNumber = 0x3001,
    AutoInputDetect = 0x3030,
    // Only a BRAVIA is sent these, under its own numbers.
    PictureMute = 0xFF00,
    AllowWaking = 0xFF01,
};

// How many bytes of data answer an enquiry.
int answerSize(Function function);

struct Command
{
    Function function;
    std::optional<quint8> value{}; // A control has one, an enquiry none.
};

struct Answer
{
    enum class Status {
        Done,
        TooHigh,
        TooLow,
        Cancelled,
        NoSuchFunction,
        BadChecksum,
        BadLength,
        OtherError,
        Garbled // A BRAVIA's word for a frame that it could not make out.
    };

    Status status = Status::Done;
    QByteArray data{}; // Only for an enquiry that was done.
};

FrameScan scanAnswer(QByteArrayView bytes);
// Cuts by length alone, since a display answers a wrong checksum with an error.
FrameScan scanCommand(QByteArrayView bytes);

// A control with this data, or with none an enquiry.
QByteArray commandFrame(quint16 function, const QByteArray &data);
QByteArray encode(const Command &command);
QByteArray encode(const Answer &answer);
// None for a wrong checksum or length.
std::optional<Command> decodeCommand(const QByteArray &frame);
// For a frame that scanAnswer() has cut.
Answer decodeAnswer(const QByteArray &frame);

// What a display is, which never changes. Models may differ in the length of these.
bool isConstant(Function function);

// An answer does not name its command, so all that can be told is whether its shape suits it.
bool canAnswer(const Command &command, const Answer &answer);

Phrase functionName(Function function);
Phrase statusText(Answer::Status status);

} // namespace rackside::sony
