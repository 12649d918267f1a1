#include "app/verbs/extender_commands.h"

#include "app/verbs/invocation.h"
#include "core/base/text.h"
#include "core/tfvep/client.h"
#include "core/tfvep/diagnosis.h"
#include "core/tfvep/kind.h"
#include "core/tfvep/recorder.h"

#include <QJsonArray>

namespace rackside::ctl {
namespace extender {

using tfvep::Client;
using tfvep::Delivery;
using Extender = Handle<Client>;

Result<tfvep::Credentials> credentials(const Invocation &call)
{
    if (call.has("--password-stdin") && call.inputLine().isEmpty())
        return badInput("--password-stdin found no password on standard input.");
    return tfvep::Credentials::parse(call.text("--user"), call.inputLine());
}

Result<Extender> find(Invocation *call)
{
    if (!call->has("--demo") && !call->has("--site")) {
        if (!call->has("ADDRESS") && !call->has("--device"))
            return badInput(
                "Give the unit's address, which \"extender scan\" shows, or try --demo.");
        if (const Result<Adapter> adapter = call->adapter(); !adapter)
            return adapter.error();
    }
    Result<Extender> device = call->device<Client>(tfvep::kindKey, call->text("ADDRESS"));
    if (!device)
        return device.error();
    // A Lenkeng unit ignores every login, so --timeout may lengthen the whole wait but not each
    // try.
    Timing timing = Client::usualTiming;
    timing.connectTimeout = (*device)->timing().connectTimeout;
    timing.replyTimeout = std::min(timing.replyTimeout, timing.connectTimeout / 3);
    device->reader().setTiming(timing);
    return device;
}

using Action = std::function<Task<Result<Output>>(const Extender &)>;

// Connects, acts, and leaves the unit's connection table as it was.
Task<Result<Output>> visit(Invocation *call, Action action)
{
    const Result<Extender> unit = find(call);
    if (!unit)
        co_return unit.error();
    const Result<tfvep::Credentials> login = credentials(*call);
    if (!login)
        co_return login.error();
    Result<> connected = Done{};
    if (!(*unit)->isConnected()) {
        if (call->has("--user") || call->has("--password-stdin"))
            unit->reader().setCredentials(*login);
        Task<Result<>> connecting = unit->perform({{"connect", true}}, &Client::connectDevice);
        connected = co_await connecting;
    }
    if ((*unit)->refusal() == tfvep::Refusal::PasswordNeeded)
        co_return Error{ErrorCode::Permission,
                        connected.error().message + " Add --password-stdin."};
    if (!connected)
        co_return connected.error();
    const Result<Output> output = co_await action(*unit);
    const Venue &venue = unit->desk().venue();
    if (!venue.isOnlyLent(unit->id()) || venue.borrowers(unit->id()).size() > 1)
        co_return output;
    if (const Result<> left = co_await unit->reader().logOut(); !left)
        call->warn("The unit did not confirm the disconnect.");
    co_return output;
}

QJsonObject describe(const tfvep::Unit &unit, const QString &name)
{
    const tfvep::SourceStatus status = unit.status.value_or(tfvep::SourceStatus{});
    const auto ifKnown = [&unit](const QJsonValue &value) {
        return unit.status ? value : QJsonValue();
    };
    return {
        {"address", unit.address.toString()},
        {"name", name.isEmpty() ? QJsonValue() : name},
        {"role", unit.laterDialect   ? "unsupported"
                 : unit.isReceiver() ? "receiver"
                                     : "sender"},
        {"signal", ifKnown(status.hasSignal)},
        {"width", ifKnown(status.source.width())},
        {"height", ifKnown(status.source.height())},
        {"refresh_hz", ifKnown(status.refreshHz)},
        {"hdcp", ifKnown(status.hdcp)},
        {"group", unit.group.isEmpty() ? QJsonValue() : unit.group},
        {"sent_width", ifKnown(status.sent.width())},
        {"sent_height", ifKnown(status.sent.height())},
        {"destination", status.destination.isNull() ? QJsonValue() : status.destination.toString()},
        {"compression", orNull(status.compression)},
        {"remote", orNull(status.remote)},
        {"macrovision", orNull(status.macrovision)},
        {"audio_rate", orNull(status.audioRate)},
        {"avi_byte_2", orNull(status.aviByte2)},
        {"uptime_s", unit.uptime ? qint64(unit.uptime->count()) : QJsonValue()}};
}

QString signalText(const tfvep::Unit &unit)
{
    if (!unit.status)
        return unit.laterDialect ? "unsupported dialect" : "signal unknown";
    return unit.status->hasSignal ? unit.status->formatText().replace(u'×', 'x') : "no signal";
}

Task<Result<Output>> scan(Invocation *call)
{
    const Result<Adapter> adapter = call->adapter();
    if (!adapter)
        co_return adapter.error();
    const Result<Milliseconds> duration = call->seconds("--seconds", 2200ms, 1h);
    if (!duration)
        co_return duration.error();
    const Result<Desk *> desk = call->desk(tfvep::kindKey);
    if (!desk)
        co_return desk.error();
    const Venue &venue = (*desk)->venue();
    tfvep::Network &network = tfvep::networkOf(venue);
    const QString before = network.scannedAdapter(); // The window's.
    const Clock::time_point start = Clock::now();
    const QString choice = call->has("--demo") ? adapter->name : call->text("--adapter");
    if (const Result<> started = network.startScan(choice); !started)
        co_return started.error();
    const Result<> listened = co_await call->flows().sleep(*duration);
    if (before.isEmpty() || !network.startScan(before))
        network.stopScan();
    if (!listened)
        co_return listened.error();

    QHash<QString, QString> givenNames;
    for (const DeviceEntry &entry : venue.site().devices(tfvep::kindKey))
        givenNames.insert(entry.address, entry.name);
    QList<tfvep::Unit> units = network.units();
    units.removeIf([&](const tfvep::Unit &unit) {
        return unit.adapter != adapter->name || unit.heardAt < start;
    });
    std::ranges::sort(units, {},
                      [](const tfvep::Unit &unit) { return unit.address.toIPv4Address(); });
    QStringList lines;
    QJsonArray found;
    for (const tfvep::Unit &unit : std::as_const(units)) {
        const QString address = unit.address.toString();
        const QString name = printable(givenNames.value(address, unit.name));
        lines.append(
            (address.leftJustified(17) + signalText(unit).leftJustified(23) + name).trimmed());
        found.append(describe(unit, name));
    }
    if (!lines.isEmpty())
        co_return Output{lines.join('\n'), {{"extenders", found}}};
    const QString advice = tfvep::emptyScanRemedy(adapter->name);
    lines = {"No extender was heard on " + adapter->name + '.', advice,
             tfvep::supportedGenerations()};
    co_return Output{lines.join('\n'), {{"extenders", found}, {"advice", advice}}};
}

Task<Result<Output>> showConnection(Extender unit)
{
    // A unit that wants a login announces its status only after it.
    FlowScope flows;
    for (int tick = 0; tick < 30 && !unit->unit()->status; ++tick)
        std::ignore = co_await flows.sleep(50ms);
    if (!unit->isConnected())
        co_return unit->status().error.value_or(FlowScope::cancelled());
    const QString state = unit->access() == tfvep::Access::ListenOnly ? "listen-only" : "connected";
    QJsonObject json = describe(*unit->unit(), unit->unit()->name);
    json["state"] = state;
    json["logged_in"] = unit->access() == tfvep::Access::LoggedIn;
    QString text = QString("%1: %2, %3.").arg(unit->name(), state, signalText(*unit->unit()));
    for (const auto &[label, value] : unit->unit()->details())
        text += '\n' + label.leftJustified(17) + QString(value).replace(u'×', 'x');
    co_return Output{text, json};
}

Task<Result<Output>> connect(Invocation *call)
{
    return visit(call, showConnection);
}

Task<Result<Output>> saveFrame(Extender unit, Invocation *call, Milliseconds limit)
{
    const Result<QByteArray> frame = co_await unit.reader().snapshot(limit);
    if (!frame)
        co_return frame.error();
    const Pending<> writing = call->flows().inBackground(
        [path = call->path("FILE"), bytes = *frame] { return writeFile(path, bytes); });
    if (const Result<> written = co_await writing; !written)
        co_return Error{ErrorCode::Permission, written.error().message};
    const QSize size = tfvep::JpegOutline::read(*frame).size;
    co_return Output{
        QString("Saved a %1x%2 frame as %3.")
            .arg(size.width())
            .arg(size.height())
            .arg(call->text("FILE")),
        {{"width", size.width()}, {"height", size.height()}, {"bytes", frame->size()}}};
}

Task<Result<Output>> snapshot(Invocation *call)
{
    const QString path = call->path("FILE");
    if (const Result<> writable = co_await call->checkWritable(path); !writable)
        co_return writable.error();
    const Result<Milliseconds> limit = call->seconds("--timeout", 5s, 1h);
    if (!limit)
        co_return limit.error();
    const Action save = [call, limit = *limit](const Extender &unit) {
        return saveFrame(unit, call, limit);
    };
    co_return co_await visit(call, save);
}

Task<Result<Output>> measure(Extender unit, Milliseconds duration)
{
    const Clock::time_point start = Clock::now();
    FlowScope flows;
    const tfvep::StreamTotals before = unit->stream()->totals();
    QObject::connect(&*unit, &Device::statusChanged, &flows, [unit, &flows] {
        flows.abortAll(unit->status().error.value_or(FlowScope::cancelled()));
    });
    if (const Result<> watched = co_await flows.sleep(duration); !watched)
        co_return watched.error();

    tfvep::StreamTotals totals = unit->stream()->totals();
    const auto rates = tfvep::StreamRates::between(before, totals, Clock::now() - start);
    totals.wholeFrames -= before.wholeFrames;
    totals.lostFrames -= before.lostFrames;
    Output output{QString("%1 frames, %2 lost, %3 a second, %4 Mbit/s, %5.")
                      .arg(totals.wholeFrames)
                      .arg(totals.lostFrames)
                      .arg(rates.framesPerSecond, 0, 'f', 1)
                      .arg(rates.mbitPerSecond, 0, 'f', 1)
                      .arg(rates.hasAudio ? "with sound" : "no sound"),
                  {{"frames", totals.wholeFrames},
                   {"frames_lost", totals.lostFrames},
                   {"frames_per_s", rates.framesPerSecond},
                   {"mbit_per_s", rates.mbitPerSecond},
                   {"audio", rates.hasAudio},
                   {"length_bug", totals.hasLengthBug}}};
    if (totals.wholeFrames == 0)
        output.failure = unit->explainNoFrame();
    co_return output;
}

Task<Result<Output>> watch(Invocation *call)
{
    const Result<Milliseconds> duration = call->seconds("--seconds", 5s);
    if (!duration)
        co_return duration.error();
    const Action count = [duration = *duration](const Extender &unit) {
        return measure(unit, duration);
    };
    co_return co_await visit(call, count);
}

Task<Result<Output>> saveStream(Extender unit, Invocation *call, Milliseconds limit)
{
    tfvep::Recorder recorder(unit.reader());
    const auto catching = call->catchInterrupts();
    QObject::connect(call, &Invocation::interrupted, &recorder, &tfvep::Recorder::stop);
    Task<tfvep::Recording> running = recorder.record(call->path("FILE"), limit);
    const tfvep::Recording recording = co_await running;
    if (recording.frames == 0)
        co_return recording.failure.value_or(FlowScope::cancelled());
    Output output{
        QString("Recorded %1 frames, %2 lost, %3, to %4.")
            .arg(recording.frames)
            .arg(recording.lostFrames)
            .arg(recording.sampleRate > 0 ? "with sound" : "no sound", call->text("FILE")),
        {{"frames", recording.frames},
         {"frames_lost", recording.lostFrames},
         {"seconds", std::chrono::duration<double>(recording.duration).count()},
         {"bytes", recording.bytes},
         {"sample_rate", recording.sampleRate > 0 ? recording.sampleRate : QJsonValue()}}};
    output.failure = recording.failure;
    co_return output;
}

Task<Result<Output>> record(Invocation *call)
{
    const QString path = call->path("FILE");
    if (const Result<> writable = co_await call->checkWritable(path); !writable)
        co_return writable.error();
    const Result<Milliseconds> limit = call->seconds("--seconds", tfvep::Recorder::longest);
    if (!limit)
        co_return limit.error();
    const Action save = [call, limit = *limit](const Extender &unit) {
        return saveStream(unit, call, limit);
    };
    co_return co_await visit(call, save);
}

Task<Result<Output>> search(Invocation *call)
{
    const Result<Extender> unit = find(call);
    if (!unit)
        co_return unit.error();
    const Result<> found = co_await unit->reader().search();
    co_return report(found, {(*unit)->name() + " answered the search.", {{"found", true}}});
}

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

Group extenderGroup()
{
    const Parameter adapter = option("--adapter", "The adapter's name or address");
    const QString addressHelp = "The unit's address; with --site or --demo, also its name";
    const Parameter address = argument("ADDRESS", addressHelp);
    const Parameter anyAddress = optionalArgument("ADDRESS", addressHelp);
    const Parameter ps2Bytes = arguments("BYTES", "Up to 8, in hex");
    const auto withLogin = [&adapter](const QList<Parameter> &own) {
        return own
               + QList{adapter, option("--user", "The user name to log in with"),
                       flag("--password-stdin", "Read the password from standard input")};
    };
    return {
        "extender",
        "HDMI-over-IP extenders that speak TFVEP",
        {
            {"scan",
             "Ask and listen for units, waking none",
             {adapter, option("--seconds", "How long to listen")},
             extender::scan},
            {"connect", "Log in, show the status and disconnect", withLogin({anyAddress}),
             extender::connect},
            {"snapshot", "Save one whole frame, as sent",
             withLogin({address, argument("FILE", "The JPEG file to write")}), extender::snapshot},
            {"watch", "Measure frame rate, bit rate and loss",
             withLogin({anyAddress, option("--seconds", "How long; 5 by default")}),
             extender::watch},
            {"record", "Record picture and sound, as sent",
             withLogin({address, argument("FILE", "The Matroska file to write"),
                        option("--seconds", "How long; until Ctrl+C by default")}),
             extender::record},
            {"search", "Ask whether one unit is there", {anyAddress, adapter}, extender::search},
            {"cec", "Send a CEC command (inferred)",
             withLogin({address, arguments("BYTES", "The opcode and up to two operands, in hex")}),
             extender::cec},
            {"sink-status", "Tell a sender whether a display is plugged in (inferred)",
             withLogin({address, argument("STATE", "on or off"),
                        option("--physical", "The HDMI physical address; 1.0.0.0 by default")}),
             extender::sinkStatus},
            {"ir", "Send IR pulses from a file (inferred)",
             withLogin({address, argument("FILE", "A text file of up to 255 durations")}),
             extender::ir},
            {"adbus", "Send ADBUS bytes (inferred)",
             withLogin(
                 {address, argument("PORT", "A number"), arguments("BYTES", "Up to 64, in hex")}),
             extender::adbus},
            {"adbus-status", "Announce whether this end's ADBUS is set up (inferred)",
             withLogin({address, argument("READY", "on or off"),
                        option("--state", "This end's state number; 0 by default")}),
             extender::adbusStatus},
            {"mouse-type", "Give a sender the PS/2 mouse type, which resets its mouse (inferred)",
             withLogin({address, ps2Bytes}), extender::ps2<tfvep::Ps2Setting::Of::MouseType>},
            {"keyboard-id", "Give a sender the PS/2 keyboard ID (inferred)",
             withLogin({address, ps2Bytes}), extender::ps2<tfvep::Ps2Setting::Of::KeyboardId>},
            {"reset",
             "Make a receiver drop its sender (needs --yes)",
             {anyAddress, adapter},
             extender::reset},
        }};
}

} // namespace rackside::ctl
