// The three ways in which Sony's displays speak, and how to tell the two serial ones apart.
#pragma once

#include "core/sony/codec.h"
#include "core/sony/inputs.h"

namespace rackside::sony {

struct Dialect
{
    static const Dialect &fwd();
    static const Dialect &bravia();
    static const Dialect &simpleIp();

    bool takes(Function function) const { return controls.contains(function); }
    bool tells(Function function) const { return enquiries.contains(function); }
    // "hdmi" is the first of several, and "hdmi-1" the only one.
    std::optional<Input> input(Input wanted) const;

    QString key;
    Phrase family; // Stands for the model, where that cannot be asked.
    Phrase silenceAdvice;
    QList<Function> controls;
    QList<Function> enquiries;
    QList<Input> inputs;
    Function marker; // No answer to another question can pass for its answer.
    bool isSerial;
    bool restsAfterEnquiries;

    FrameScan (*scan)(QByteArrayView);
    QByteArray (*encode)(const Command &);
    std::optional<Command> (*decodeCommand)(const QByteArray &);
    // None if the frame cannot answer this command.
    std::optional<Answer> (*answerTo)(const Command &, const QByteArray &);
    std::optional<Command> (*decodeNotice)(const QByteArray &) = nullptr;
};

// An enquiry that only a display of this dialect answers in this way.
struct Probe
{
    bool isProvedBy(const QByteArray &data) const;

    const Dialect *dialect;
    Function function;
    bool worksInStandby = false;
};

// In the order to try them, in which an FWD is asked nothing that it does not know.
const QList<Probe> &dialectProbes();

} // namespace rackside::sony
