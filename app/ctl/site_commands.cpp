#include "app/ctl/site_commands.h"

#include "app/ctl/invocation.h"
#include "core/base/text.h"
#include "core/site/report_writer.h"
#include "core/site/scene_runner.h"

#include <QFileInfo>

#include <algorithm>

namespace rackside::ctl {
namespace site {

struct Opened
{
    Venue *venue;
    QString word; // The argument after the site.
};

// With --demo or --site the site is not among the arguments, and the next one moves up.
Result<Opened> open(Invocation &call, const QString &next = {})
{
    QStringList words = call.texts("SITE") + call.texts(next);
    const bool namesSite = !call.has("--demo") && !call.has("--site");
    QStringList needed{namesSite ? "SITE" : "", next};
    needed.removeAll(QString());
    if (words.size() != needed.size())
        return badInput(needed.isEmpty() ? "No argument is expected."
                                         : "Give exactly: " + needed.join(' ') + '.');
    const QString path = namesSite ? words.takeFirst() : QString();
    if (namesSite && path.isEmpty())
        return badInput("SITE is empty.");
    const Result<Venue *> venue = call.venue({}, path);
    return venue ? Result<Opened>(Opened{*venue, words.value(0)}) : venue.error();
}

QStringList sceneNames(const Venue &venue)
{
    QStringList names;
    for (const Scene &scene : scenesOf(venue.site()))
        names.append(scene.name);
    return names;
}

Task<Result<Output>> list(Invocation *call)
{
    const Result<Opened> opened = open(*call);
    if (!opened)
        co_return opened.error();
    const QStringList names = sceneNames(*opened->venue);
    co_return Output{names.join('\n'), {{"scenes", QJsonArray::fromStringList(names)}}};
}

Output describeSteps(const QList<SceneStep> &steps, const QString &trouble)
{
    QList<QStringList> rows{{"Device", "Setting", "Was", "Scene", "Result"}};
    QJsonArray json;
    for (const SceneStep &step : steps) {
        rows.append(
            {step.deviceName, step.label, step.beforeText, step.wantedText,
             step.note.isEmpty() ? step.outcomeText() : step.outcomeText() + ": " + step.note});
        json.append(QJsonObject{{"device", step.deviceName},
                                {"id", step.deviceId},
                                {"setting", step.key},
                                {"before", step.before},
                                {"wanted", step.wanted},
                                {"outcome", step.outcomeKey()},
                                {"note", step.note}});
    }
    Output output{tableText(rows), {{"steps", json}}};
    if (const auto count = std::ranges::count_if(steps, &SceneStep::isTrouble)) {
        const SceneStep &first = *std::ranges::find_if(steps, &SceneStep::isTrouble);
        output.failure = Error{ErrorCode::Refused,
                               QString("%1 of %2 steps %3. The first: %4, %5. %6")
                                   .arg(QString::number(count), QString::number(steps.size()),
                                        trouble, first.deviceName, first.label, first.note)
                                   .trimmed()};
    }
    return output;
}

Task<Result<Output>> visit(Invocation *call, bool onlyChecks)
{
    const Result<Opened> opened = open(*call, "NAME");
    if (!opened)
        co_return opened.error();
    const Venue &venue = *opened->venue;
    const std::optional<Scene> found = findScene(scenesOf(venue.site()), opened->word);
    if (!found) {
        co_return badInput(QString("The site has no scene \"%1\". It has: %2.")
                               .arg(printable(opened->word), sceneNames(venue).join(", ")));
    }
    const Scene scene = withGangs(venue, *found);
    SceneRunner runner(venue);
    Task<Result<QList<SceneStep>>> visiting = onlyChecks ? runner.check(scene) : runner.run(scene);
    const Result<QList<SceneStep>> steps = co_await visiting;
    if (!steps)
        co_return steps.error();
    for (const SceneStep &step : *steps) {
        if (step.outcome == SceneStep::Outcome::Locked)
            call->warn(
                QString("%1: %2 is locked and was left alone.").arg(step.deviceName, step.label));
    }
    co_return describeSteps(*steps, onlyChecks ? "differ or got no answer" : "failed");
}

Task<Result<Output>> report(Invocation *call)
{
    const Result<Opened> opened = open(*call, "OUT.pdf");
    if (!opened)
        co_return opened.error();
    if (opened->word.endsWith(".rackside", Qt::CaseInsensitive)
        || (call->has("OUT.pdf") && QFileInfo(opened->word) == QFileInfo(call->text("SITE"))))
        co_return badInput("The report would overwrite a site. Give it a name that ends in .pdf.");
    ReportWriter writer(*opened->venue);
    QObject::connect(&writer, &ReportWriter::progressed, [call](int read, int all) {
        call->showProgress("Reading devices", 1.0 * read / all);
    });
    const Result<QStringList> silent = co_await writer.write(opened->word);
    if (!silent)
        co_return silent.error();
    if (!silent->isEmpty())
        call->warn("The report says that these did not answer: " + silent->join(", ") + '.');
    co_return Output{"Wrote " + printable(opened->word) + '.',
                     {{"file", opened->word}, {"no_answer", QJsonArray::fromStringList(*silent)}}};
}

Parameter siteArgument()
{
    return optionalArgument("SITE", "The site file; left out with --demo or --site");
}

} // namespace site

Group sceneGroup()
{
    const QList<Parameter> scene{site::siteArgument(), optionalArgument("NAME", "The scene")};
    return {"scene",
            "The scenes of a site",
            {{"list", "List the scenes", {site::siteArgument()}, site::list},
             {"run", "Run a scene on all its devices at once", scene,
              [](Invocation *call) { return site::visit(call, false); }},
             {"check", "Compare every device with a scene, changing nothing", scene,
              [](Invocation *call) { return site::visit(call, true); }}}};
}

Group siteGroup()
{
    return {"site",
            "A whole site",
            {{"report",
              "Read every device and write the handover report",
              {site::siteArgument(), optionalArgument("OUT.pdf", "The file to write")},
              site::report,
              true}}};
}

} // namespace rackside::ctl
