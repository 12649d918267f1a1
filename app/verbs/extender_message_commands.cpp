#include "app/verbs/extender_visit.h"
#include "app/verbs/groups.h"

namespace rackside::ctl {
namespace extender {

using tfvep::Delivery;

Task<Result<Output>> reportDelivery(Task<Result<Delivery>> sending)
{
    const Result<Delivery> delivery = co_await sending;
    if (!delivery)
        co_return delivery.error();
    co_return Output{tfvep::deliveryText(*delivery),
                     {{"acknowledged", *delivery == Delivery::Acknowledged}}};
}

template<typename Command>
Task<Result<Output>> send(Invocation *call, const char *what, Result<Command> command,
                          Task<Result<Delivery>> (Client::*operation)(Command))
{
    if (!command)
        co_return command.error();
    const Action deliver = [what, command, operation](const Extender &unit) {
        return reportDelivery(unit.perform({{"send", what}}, operation, *command));
    };
    co_return co_await visit(call, deliver);
}

Task<Result<Output>> cec(Invocation *call)
{
    return send(call, "cec", tfvep::CecCommand::parse(call->texts("BYTES").join(' ')),
                &Client::sendCec);
}

Task<Result<Output>> sinkStatus(Invocation *call)
{
    const Result<bool> present = call->onOrOff("STATE");
    const QString address = call->has("--physical") ? call->text("--physical") : "1.0.0.0";
    return send(call, "sink-status",
                present ? tfvep::SinkStatus::parse(*present, address) : present.error(),
                &Client::sendSinkStatus);
}

Task<Result<Output>> ir(Invocation *call)
{
    const Pending<tfvep::IrPulses> loading = call->flows().inBackground(
        [path = call->path("FILE")] { return tfvep::IrPulses::load(path); });
    const Result<tfvep::IrPulses> pulses = co_await loading;
    co_return co_await send(call, "ir", pulses, &Client::sendIr);
}

Task<Result<Output>> adbus(Invocation *call)
{
    return send(call, "adbus",
                tfvep::AdbusBytes::parse(call->text("PORT"), call->texts("BYTES").join(' ')),
                &Client::sendAdbus);
}

Task<Result<Output>> adbusStatus(Invocation *call)
{
    const Result<bool> isReady = call->onOrOff("READY");
    const QString state = call->has("--state") ? call->text("--state") : "0";
    return send(call, "adbus-status",
                isReady ? tfvep::AdbusStatus::parse(*isReady, state) : isReady.error(),
                &Client::sendAdbusStatus);
}

template<tfvep::Ps2Setting::Of What>
Task<Result<Output>> ps2(Invocation *call)
{
    return send(call, "ps2", tfvep::Ps2Setting::parse(What, call->texts("BYTES").join(' ')),
                &Client::sendPs2);
}

Task<Result<Output>> reset(Invocation *call)
{
    if (const Result<> agreed = call->requireYes("This makes a receiver drop its sender, and its "
                                                 "display loses the picture.");
        !agreed)
        co_return agreed.error();
    const Result<Extender> unit = find(call);
    if (!unit)
        co_return unit.error();
    Task<Result<Output>> resetting =
        reportDelivery(unit->perform({{"send", "reset"}}, &Client::discoverAndReset));
    co_return co_await resetting;
}

} // namespace extender

QList<Verb> extenderMessageVerbs()
{
    using namespace extender;
    const Parameter ps2Bytes = arguments("BYTES", "Up to 8, in hex");
    return {
        {"cec", "Send a CEC command (inferred)",
         withLogin(
             {addressParameter(), arguments("BYTES", "The opcode and up to two operands, in hex")}),
         cec},
        {"sink-status", "Tell a sender whether a display is plugged in (inferred)",
         withLogin({addressParameter(), argument("STATE", "on or off"),
                    option("--physical", "The HDMI physical address; 1.0.0.0 by default")}),
         sinkStatus},
        {"ir", "Send IR pulses from a file (inferred)",
         withLogin({addressParameter(), argument("FILE", "A text file of up to 255 durations")}),
         ir},
        {"adbus", "Send ADBUS bytes (inferred)",
         withLogin({addressParameter(), argument("PORT", "A number"),
                    arguments("BYTES", "Up to 64, in hex")}),
         adbus},
        {"adbus-status", "Announce whether this end's ADBUS is set up (inferred)",
         withLogin({addressParameter(), argument("READY", "on or off"),
                    option("--state", "This end's state number; 0 by default")}),
         adbusStatus},
        {"mouse-type", "Give a sender the PS/2 mouse type, which resets its mouse (inferred)",
         withLogin({addressParameter(), ps2Bytes}), ps2<tfvep::Ps2Setting::Of::MouseType>},
        {"keyboard-id", "Give a sender the PS/2 keyboard ID (inferred)",
         withLogin({addressParameter(), ps2Bytes}), ps2<tfvep::Ps2Setting::Of::KeyboardId>},
        {"reset",
         "Make a receiver drop its sender (needs --yes)",
         {anyAddressParameter(), adapterParameter()},
         reset},
    };
}

} // namespace rackside::ctl
