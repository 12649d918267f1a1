#include "app/verbs/site_commands.h"

#include "app/script/invocation.h"
#include "core/base/text.h"
#include "core/control/state.h"
#include "core/report/report_writer.h"
#include "core/scenes/scene_runner.h"

#include <QFileInfo>

namespace rackside::ctl {
namespace site {

Result<Opened> open(Invocation &call, const QStringList &names = {})
{
    const Result<QStringList> words = wordsAfterSite(call, names);
    const Result<Desk *> desk = words ? call.desk() : words.error();
    if (!desk)
        return desk.error();
    return Opened{*desk, &(*desk)->rack(), *words};
}

QStringList sceneNames(const Rack &rack)
{
    QStringList names;
    for (const Scene &scene : scenesOf(rack.site()))
        names.append(scene.name);
    return names;
}

Task<Result<Opened>> openAndRead(Invocation *call, QStringList names)
{
    const Result<Opened> opened = open(*call, names);
    if (!opened)
        co_return opened;
    co_await call->remember();
    if (!opened->rack->keepsConnected()) {
        SceneRunner runner(*opened->desk, {}, call->caller());
        Task<Result<QList<SceneStep>>> reading = runner.check();
        if (const Result<QList<SceneStep>> read = co_await reading; !read)
            co_return read.error();
    }
    co_return opened;
}

Task<Result<Output>> list(Invocation *call)
{
    // Only an owner knows what is active without asking the devices.
    Result<Opened> opened = open(*call);
    if (call->has("--read"))
        opened = co_await openAndRead(call);
    if (!opened)
        co_return opened.error();
    co_return Output{sceneNames(*opened->rack).join('\n'), call->watch().cues().toJson()};
}

Output describeSteps(Invocation &call, const QList<SceneStep> &steps, bool isCheck)
{
    for (const SceneStep &step : steps) {
        if (step.outcome == SceneStep::Outcome::Locked)
            call.warn(
                Phrase("%1: %2 is locked and was left alone.").arg(step.deviceName, step.label));
        if (step.outcome == SceneStep::Outcome::Warning)
            call.warn(Phrase("%1: %2: %3. %4")
                          .arg(step.deviceName, step.label, step.beforeText, step.note));
    }
    QList<Phrases> rows{{"Device", "Setting", "Was", "Scene", "Result"}};
    for (const SceneStep &step : steps) {
        rows.append(
            {step.deviceName, step.label, step.beforeText, step.wantedText,
             step.note.isEmpty() ? step.outcomeText() : step.outcomeText() + ": " + step.note});
    }
    Output output{tableText(rows), {{"steps", stepsJson(steps, Voice::english())}}};
    if (const Result<> whole = verdictOn(steps, isCheck); !whole)
        output.failure = whole.error();
    return output;
}

Task<Result<Output>> visit(bool onlyChecks, Invocation *call)
{
    const Result<Opened> opened = open(*call, {"NAME"});
    if (!opened)
        co_return opened.error();
    const Rack &rack = *opened->rack;
    const std::optional<Scene> found = findScene(scenesOf(rack.site()), opened->words[0]);
    if (!found) {
        co_return badInput(QString("The site has no scene \"%1\". It has: %2.")
                               .arg(printable(opened->words[0]), sceneNames(rack).join(", ")));
    }
    SceneRunner runner(*opened->desk, *found, call->caller());
    const auto visiting = call->flows().follow(onlyChecks ? runner.check() : runner.run());
    const Result<QList<SceneStep>> steps = co_await visiting;
    if (!steps)
        co_return steps.error();
    co_return describeSteps(*call, *steps, onlyChecks);
}

Task<Result<Output>> go(Invocation *call)
{
    if (const Result<Opened> opened = open(*call); !opened)
        co_return opened.error();
    const auto running = call->flows().follow(call->watch().cues().go(call->caller()));
    const Result<CueList::Outcome> cue = co_await running;
    if (!cue)
        co_return cue.error();
    Output output = describeSteps(*call, cue->steps, false);
    output.text = cue->scene + '\n' + output.text;
    output.json["scene"] = cue->scene;
    co_return output;
}

Task<Result<Output>> report(Invocation *call)
{
    const Result<Opened> opened = open(*call, {"OUT.pdf"});
    if (!opened)
        co_return opened.error();
    const QString path = call->locate(opened->words[0]);
    if (path.endsWith(".rackside", Qt::CaseInsensitive)
        || (call->has("OUT.pdf") && QFileInfo(path) == QFileInfo(call->path("SITE"))))
        co_return badInput("The report would overwrite a site. Give it a name that ends in .pdf.");
    co_await call->remember();
    ReportWriter writer(*opened->rack, call->watch());
    QObject::connect(&writer, &ReportWriter::progressed, [call](int read, int all) {
        call->showProgress("Reading devices", 1.0 * read / all);
    });
    const Pending<QStringList> writing =
        call->flows().follow(writer.write(path, Voice::english(), call->caller()));
    const Result<QStringList> silent = co_await writing;
    if (!silent)
        co_return silent.error();
    if (!silent->isEmpty())
        call->warn("The report says that these did not answer or are not connected: "
                   + silent->join(", ") + '.');
    co_return Output{
        "Wrote " + printable(opened->words[0]) + '.',
        {{"file", opened->words[0]}, {"no_answer", QJsonArray::fromStringList(*silent)}}};
}

Output describeState(const Rack &rack)
{
    QList<Phrases> rows{{"Device", "Key", "Value", "Certainty"}};
    for (const DeviceEntry &entry : rack.site().devices()) {
        rows.append({entry.name, "connected", rack.device(entry.id)->isConnected() ? "yes" : "no"});
        for (const Setting &setting : rack.settings(entry.id)) {
            const Phrase value =
                setting.sent.isNull() ? setting.text(setting.last) : setting.sentText();
            if (setting.durationOf.isEmpty())
                rows.append({{}, setting.key, value, certaintyKey(setting.certainty)});
        }
    }
    return {tableText(rows), siteState(rack)};
}

Task<Result<Output>> state(Invocation *call)
{
    const Result<Opened> opened = co_await openAndRead(call);
    if (!opened)
        co_return opened.error();
    co_return describeState(*opened->rack);
}

Task<Result<Output>> screens(Invocation *call)
{
    if (const Result<Opened> opened = co_await openAndRead(call); !opened)
        co_return opened.error();
    Screens &found = call->watch().screens();
    found.catchUp();
    QList<Phrases> rows;
    for (const Screen &screen : found.all())
        rows.append({stateKey(screen.showing.state).toUpper(), screen.name, screen.text()});
    co_return Output{rows.isEmpty() ? "The site has no screens." : tableText(rows),
                     {{"screens", found.toJson(Voice::english())}}};
}

Task<Result<Output>> set(Invocation *call)
{
    const Result<Opened> opened = open(*call, {"DEVICE", "KEY", "VALUE"});
    if (!opened)
        co_return opened.error();
    const Result<QString> id = findDevice(opened->rack->site(), opened->words[0]);
    if (!id)
        co_return id.error();
    const QString key = opened->words[1].trimmed().toLower();
    const Handle<Device> device(*opened->desk, call->caller(), *id);
    const Result<QJsonValue> value = co_await device.setTyped(key, opened->words[2]);
    if (!value)
        co_return value.error();

    const Setting setting = *findSetting(opened->rack->settings(*id), key);
    if (setting.ceiling && setting.accepted(opened->words[2])->toInt() > *setting.ceiling)
        call->warn("The ceiling is " + setting.text(*value) + '.');
    if (setting.isOnlySent)
        co_return Output::sent(device->name() + ": " + setting.text(*value), "value", *value);
    co_return Output{
        Phrase("%1: %2 is %3.").arg(device->name(), setting.label, setting.text(*value)),
        {{"value", *value}}};
}

} // namespace site

Parameter siteArgument()
{
    return optionalArgument("SITE", "The site file; left out with --demo or --site");
}

Result<QStringList> wordsAfterSite(const Invocation &call, const QStringList &names)
{
    QStringList words = call.texts("SITE");
    for (const QString &name : names)
        words += call.texts(name);
    const bool namesSite = !call.has("--demo") && !call.has("--site");
    const QStringList needed = namesSite ? QStringList{"SITE"} + names : names;
    if (words.size() != needed.size())
        return badInput(needed.isEmpty() ? "No argument is expected."
                                         : "Give exactly: " + needed.join(' ') + '.');
    if (namesSite && words.takeFirst().isEmpty())
        return badInput("SITE is empty.");
    return words;
}

Group sceneGroup()
{
    const QList<Parameter> scene{siteArgument(), optionalArgument("NAME", "The scene")};
    return {"scene",
            "The scenes of a site",
            {{"list",
              "List the scenes",
              {siteArgument(),
               flag("--read", "With no owner, ask the devices which scenes are active")},
              site::list},
             {"go", "Run the next cue", {siteArgument()}, site::go},
             {"run", "Run a scene on all its devices at once", scene,
              std::bind_front(site::visit, false)},
             {"check", "Compare every device with a scene, changing nothing", scene,
              std::bind_front(site::visit, true)}}};
}

Group siteGroup()
{
    Group group{
        "site",
        "A whole site",
        {{"report",
          "Read every device and write the handover report",
          {siteArgument(), optionalArgument("OUT.pdf", "The file to write")},
          site::report,
          true},
         {"state",
          "Show every device's values, and how far each is confirmed",
          {siteArgument()},
          site::state},
         {"screens", "Say what every screen shows, and why", {siteArgument()}, site::screens},
         {"set",
          "Set one value of one device",
          {siteArgument(), optionalArgument("DEVICE", "Its id or its name"),
           optionalArgument("KEY", "One of those that \"site state\" lists"),
           optionalArgument("VALUE", "Such as on, toggle, hdmi, 3, 40% or +5%")},
          site::set},
         companionVerb(),
         serveVerb(),
         timetableVerb()}};
    group.verbs += watchVerbs();
    return group;
}

} // namespace rackside::ctl
