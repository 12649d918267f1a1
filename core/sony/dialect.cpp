#include "core/sony/dialect.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/sony/bravia.h"
#include "core/sony/simple_ip.h"

namespace rackside::sony {
namespace {

std::optional<Answer> fwdAnswerTo(const Command &command, const QByteArray &frame)
{
    const Answer answer = decodeAnswer(frame);
    return canAnswer(command, answer) ? std::optional(answer) : std::nullopt;
}

QList<Input> inputsIn(const QList<InputCode> &codes)
{
    QList<Input> inputs;
    for (const InputCode &code : codes)
        inputs.append(code.input);
    return inputs;
}

} // namespace

const Dialect &Dialect::fwd()
{
    using enum Function;
    static const Dialect dialect{
        .key = "fwd",
        .family = {},
        .silenceAdvice =
            Tr::tr("Check the display's mains power, and that the serial cable is a straight one."),
        .controls = {Power, Input, AudioMute, Volume},
        .enquiries = {Power, Input, AudioMute, Volume, SignalStatus, Model, SerialNumber,
                      AutoInputDetect},
        .inputs = allInputs().first(allInputs().indexOf(sony::Input::Hdmi1)),
        .marker = SerialNumber,
        .isSerial = true,
        .restsAfterEnquiries = false,
        .scan = scanAnswer,
        .encode = sony::encode,
        .decodeCommand = sony::decodeCommand,
        .answerTo = fwdAnswerTo};
    return dialect;
}

const Dialect &Dialect::bravia()
{
    using enum Function;
    static const Dialect dialect{
        .key = "bravia",
        .family = "BRAVIA",
        .silenceAdvice =
            Tr::tr("Check the display's mains power, that the serial cable is a crossed one, and "
                   "that its menu has RS-232C control set to the serial socket."),
        .controls = {Power, Input, AudioMute, Volume, PictureMute, AllowWaking},
        .enquiries = {Power, Input, AudioMute, Volume},
        .inputs = inputsIn(bravia::inputCodes()),
        .marker = Power,
        .isSerial = true,
        .restsAfterEnquiries = true,
        .scan = scanAnswer,
        .encode = bravia::encode,
        .decodeCommand = bravia::decodeCommand,
        .answerTo = bravia::answerTo};
    return dialect;
}

const Dialect &Dialect::simpleIp()
{
    using enum Function;
    static const Dialect dialect{.key = "simple-ip",
                                 .family = "BRAVIA",
                                 .silenceAdvice =
                                     Tr::tr("Check the display's mains power and network cable, "
                                            "and that Simple IP control is on in its menu."),
                                 .controls = {Power, Input, AudioMute, Volume, PictureMute},
                                 .enquiries = {Power, Input, AudioMute, Volume, PictureMute},
                                 .inputs = inputsIn(simple_ip::inputCodes()),
                                 .marker = Power,
                                 .isSerial = false,
                                 .restsAfterEnquiries = false,
                                 .scan = simple_ip::scan,
                                 .encode = simple_ip::encode,
                                 .decodeCommand = simple_ip::decodeCommand,
                                 .answerTo = simple_ip::answerTo,
                                 .decodeNotice = simple_ip::decodeNotice};
    return dialect;
}

std::optional<Input> Dialect::input(Input wanted) const
{
    if (inputs.contains(wanted))
        return wanted;
    if (wanted != Input::Hdmi && wanted != Input::Hdmi1)
        return std::nullopt;
    return wanted == Input::Hdmi ? Input::Hdmi1 : Input::Hdmi;
}

// A BRAVIA's only answers of one byte are 0 and 1, and no FWD's input or model has those codes.
bool Probe::isProvedBy(const QByteArray &data) const
{
    if (dialect != &Dialect::fwd())
        return true;
    if (function == Function::SerialNumber)
        return data.size() >= answerSize(function);
    return data.size() == 1 && byteAt(data, 0) > 1;
}

const QList<Probe> &dialectProbes()
{
    static const QList<Probe> probes{
        {&Dialect::fwd(), Function::Input},
        {&Dialect::bravia(), Function::Input},
        {&Dialect::bravia(), Function::Volume}, // While it shows an app, it may have no input.
        {&Dialect::fwd(), Function::SerialNumber, true},
        {&Dialect::fwd(), Function::Model, true}};
    return probes;
}

} // namespace rackside::sony
