#include "app/verbs/extender_visit.h"
#include "app/verbs/groups.h"
#include "core/base/text.h"
#include "core/tfvep/diagnosis.h"
#include "core/tfvep/kind.h"
#include "core/tfvep/video/recorder.h"

#include <QJsonArray>

namespace rackside::ctl {
namespace extender {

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
    return unit.status->hasSignal ? unit.status->formatText().english().replace(u'×', 'x')
                                  : "no signal";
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
    const Rack &rack = (*desk)->rack();
    tfvep::Network &network = tfvep::networkOf(rack);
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
    for (const DeviceEntry &entry : rack.site().devices(tfvep::kindKey))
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
    const QString advice = tfvep::emptyScanRemedy(adapter->name).english();
    lines = {"No extender was heard on " + adapter->name + '.', advice,
             tfvep::supportedGenerations().english()};
    co_return Output{lines.join('\n'), {{"extenders", found}, {"advice", advice}}};
}

Task<Result<Output>> showConnection(Invocation *call, Extender unit)
{
    // A unit that wants a login announces its status only after it.
    for (int tick = 0; tick < 30 && !unit->unit()->status; ++tick)
        std::ignore = co_await call->flows().sleep(50ms);
    if (!unit->isConnected())
        co_return unit->status().error.value_or(FlowScope::cancelled());
    const QString state = unit->access() == tfvep::Access::ListenOnly ? "listen-only" : "connected";
    QJsonObject json = describe(*unit->unit(), unit->unit()->name);
    json["state"] = state;
    json["logged_in"] = unit->access() == tfvep::Access::LoggedIn;
    QString text = QString("%1: %2, %3.").arg(unit->name(), state, signalText(*unit->unit()));
    for (const auto &[label, value] : unit->unit()->details() + unit->unit()->serviceDetails())
        text += '\n' + label.english().leftJustified(17) + value.english().replace(u'×', 'x');
    co_return Output{text, json};
}

Task<Result<Output>> connect(Invocation *call)
{
    return visit(call, std::bind_front(showConnection, call));
}

Task<Result<Output>> saveFrame(Invocation *call, Milliseconds limit, Extender unit)
{
    const Result<QByteArray> frame = co_await unit.read<&Client::snapshot>(limit);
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
    if (const Result<> named = checkSuffix(path, "jpg"); !named)
        co_return named.error();
    if (const Result<> writable = co_await call->checkWritable(path); !writable)
        co_return writable.error();
    const Result<Milliseconds> limit = call->seconds("--timeout", 5s, 1h);
    if (!limit)
        co_return limit.error();
    const Action save = std::bind_front(saveFrame, call, *limit);
    co_return co_await visit(call, save);
}

Task<Result<Output>> measure(Invocation *call, Milliseconds duration, Extender unit)
{
    const Clock::time_point start = Clock::now();
    FlowScope &flows = call->flows();
    const QObject context;
    const tfvep::StreamTotals before = unit->stream()->totals();
    QObject::connect(&*unit, &Device::statusChanged, &context, [unit, &flows] {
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
    const Action count = std::bind_front(measure, call, *duration);
    co_return co_await visit(call, count);
}

Task<Result<Output>> saveStream(Invocation *call, Milliseconds limit, Extender unit)
{
    tfvep::Recorder recorder(*unit);
    const auto catching = call->catchInterrupts();
    QObject::connect(call, &Invocation::interrupted, &recorder, &tfvep::Recorder::stop);
    const auto running = call->flows().expect<tfvep::Recording>();
    whenDone(recorder.record(call->path("FILE"), limit), &recorder,
             [running](const tfvep::Recording &made) { running.finish(made); });
    const Result<tfvep::Recording> ended = co_await running;
    const tfvep::Recording recording = ended ? *ended : tfvep::Recording();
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
    if (const Result<> named = checkSuffix(path, "mkv"); !named)
        co_return named.error();
    if (const Result<> writable = co_await call->checkWritable(path); !writable)
        co_return writable.error();
    const Result<Milliseconds> limit = call->seconds("--seconds", tfvep::Recorder::longest);
    if (!limit)
        co_return limit.error();
    const Action save = std::bind_front(saveStream, call, *limit);
    co_return co_await visit(call, save);
}

Task<Result<Output>> search(Invocation *call)
{
    const Result<Extender> unit = find(call);
    if (!unit)
        co_return unit.error();
    const Result<> found = co_await unit->read<&Client::search>();
    co_return report(found, {(*unit)->name() + " answered the search.", {{"found", true}}});
}

} // namespace extender

Group extenderGroup()
{
    using namespace extender;
    const QList<Verb> watching{
        {"scan",
         "Ask and listen for units, waking none",
         {adapterParameter(), option("--seconds", "How long to listen")},
         scan},
        {"connect", "Log in, show the status and disconnect", withLogin({anyAddressParameter()}),
         extender::connect},
        {"snapshot", "Save one whole frame, as sent",
         withLogin({addressParameter(), argument("FILE", "The JPEG file to write")}), snapshot},
        {"watch", "Measure frame rate, bit rate and loss",
         withLogin({anyAddressParameter(), option("--seconds", "How long; 5 by default")}), watch},
        {"record", "Record picture and sound, as sent",
         withLogin({addressParameter(), argument("FILE", "The Matroska file to write"),
                    option("--seconds", "How long; until Ctrl+C by default")}),
         record},
        {"search",
         "Ask whether one unit is there",
         {anyAddressParameter(), adapterParameter()},
         search},
    };
    return {"extender", "HDMI-over-IP extenders that speak TFVEP",
            watching + extenderMessageVerbs()};
}

} // namespace rackside::ctl
