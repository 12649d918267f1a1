// racksidectl site problems and site journal.
#include "app/script/invocation.h"
#include "app/verbs/site_commands.h"
#include "core/base/text.h"

namespace rackside::ctl {
namespace site {

Result<Desk *> openAlone(Invocation &call)
{
    const Result<QStringList> words = wordsAfterSite(call, {});
    return words ? call.desk() : words.error();
}

// A device that does not answer is what is being looked for, so this does not fail.
Task<> examine(Rack *rack, QString id)
{
    if (const Result<> reached = co_await rack->reach(id); reached)
        std::ignore = co_await rack->kindOf(id).examine(rack->device(id));
}

Task<Result<Output>> problems(Invocation *call)
{
    const Result<Desk *> desk = openAlone(*call);
    if (!desk)
        co_return desk.error();
    Rack &rack = (*desk)->rack();
    // An owner has been watching all along.
    if (!rack.keepsConnected()) {
        std::vector<Task<>> visits;
        for (const DeviceEntry &entry : rack.site().devices()) {
            if (entry.autoConnect && !rack.kindOf(entry.id).wakesOnConnect())
                visits.push_back(examine(&rack, entry.id));
        }
        for (Task<> &visit : visits)
            co_await visit;
        call->watch().problems().examineAll();
    }

    const Problems &found = call->watch().problems();
    Phrases lines;
    for (const Problem &problem : found.causes()) {
        lines.append(
            (problem.severity == Fault::Severity::Error ? "error    " : "warning  ")
            + joined({problem.deviceName, joined({problem.text, problem.remedy}, " ")}, "  "));
    }
    co_return Output{lines.isEmpty() ? "Nothing is wrong." : joined(lines, "\n"),
                     {{"problems", Problems::toJson(found.all(), Voice::english())}}};
}

// `events` has the newest first, and more than `most` if there are older ones.
Output listing(const QList<Event> &events, int most, bool asJson)
{
    QList<Phrases> rows;
    QJsonArray json;
    for (qsizetype index = std::min<qsizetype>(events.size(), most) - 1; index >= 0; --index) {
        const Event &event = events.at(index);
        if (asJson)
            json.append(event.toJson());
        else
            rows.append({event.time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"), event.deviceName,
                         event.kind, event.origin, event.key, event.valueText(),
                         printable(event.outcome + ' ' + event.text.english())});
    }
    return {tableText(rows), {{"events", json}, {"has_older", events.size() > most}}};
}

Task<Result<Output>> journal(Invocation *call)
{
    const Result<int> most = call->has("--last") ? call->integer("--last", 1, 100'000) : 10'000;
    const Result<Desk *> desk = most ? openAlone(*call) : most.error();
    if (!desk)
        co_return desk.error();
    const QString csv = call->path("--csv");
    if (csv.endsWith(".rackside", Qt::CaseInsensitive))
        co_return badInput("The export would overwrite a site. Give it a name that ends in .csv.");
    if (call->has("--csv")) {
        if (const Result<> writable = co_await call->checkWritable(csv); !writable)
            co_return writable.error();
    }

    const auto query = [csv, most = *most, words = call->text("--filter"),
                        exported = call->has("--last") ? *most : -1,
                        asJson = call->has("--json")](JournalReader &reader) -> Result<Output> {
        Result<> saved = Done{};
        if (!csv.isEmpty()) {
            const Result<QByteArray> text = reader.csv(words, exported, Voice::english());
            saved = text ? writeFile(csv, *text) : text.outcome();
        }
        const Result<QList<Event>> events = saved ? reader.events(words, most + 1) : saved.error();
        return events ? Result<Output>(listing(*events, most, asJson)) : events.error();
    };
    call->watch().keeper().catchUp();
    const Pending<Output> reading = call->flows().follow(call->watch().journal().read(query));
    Result<Output> output = co_await reading;
    if (output && !csv.isEmpty())
        output->text = "Wrote " + printable(call->text("--csv")) + '.';
    co_return output;
}

} // namespace site

QList<Verb> watchVerbs()
{
    return {
        {"problems", "List all that is wrong now, worst first", {siteArgument()}, site::problems},
        {"journal",
         "List what happened, oldest first",
         {siteArgument(), option("--csv", "Export all of it to this file"),
          option("--filter", "Only entries with all of these words"),
          option("--last", "Only this many of the newest; 10000 by default")},
         site::journal}};
}

} // namespace rackside::ctl
