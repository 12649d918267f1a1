// racksidectl site serve: the panel without its window.
#include "app/demo/demo_site.h"
#include "app/script/owner.h"
#include "app/verbs/groups.h"
#include "app/verbs/site_commands.h"
#include "core/base/stay_awake.h"
#include "core/remote/hub.h"
#include "core/remote/videohub_server.h"
#include "core/scenes/site_rules.h"

namespace rackside::ctl {
namespace site {

Task<Result<>> own(Invocation *call, SiteStore *store, QString path)
{
    const Result<Phrase> opened = co_await store->open(path);
    if (!opened)
        co_return opened.error();
    if (!opened->isEmpty())
        call->warn(*opened);

    if (store->holder() == SiteFile::Holder::AnotherComputer) {
        if (call->has("--take-over"))
            co_return co_await store->takeOver();
        co_return Error{ErrorCode::Busy,
                        store->problem()->message + " Add --take-over if it is not in use there."};
    }
    if (store->holder() == SiteFile::Holder::ThisComputer)
        co_return Error(*store->problem());
    if (store->problem())
        call->warn("Nothing will be saved. " + store->problem()->message);
    co_return Done{};
}

// For a service's log.
void logProblems(Invocation *call, const Problems &problems)
{
    QObject::connect(&problems, &Problems::came, call, [call](const Problem &problem) {
        Q_EMIT call->wroteError((problem.line() + ' ' + problem.remedy).english() + '\n');
    });
    QObject::connect(&problems, &Problems::went, call, [call](const Problem &problem) {
        Q_EMIT call->wroteError("Cleared: " + problem.line().english() + '\n');
    });
}

Task<Result<Output>> serve(Invocation *call)
{
    const Result<QStringList> words = wordsAfterSite(*call, {});
    if (!words)
        co_return words.error();
    if (call->has("--demo"))
        co_return badInput("Scripts cannot name the demo. Serve the site that "
                           "\"rackside-sim --site FILE\" writes.");

    const Result<remote::Settings> remotes =
        remote::Settings().with([call](const QString &name) { return call->texts("--" + name); });
    if (!remotes)
        co_return remotes.error();

    const Kinds kinds = allKinds();
    Site site;
    SiteStore store(site, siteRules(kinds));
    const QString path = call->text(call->has("--site") ? "--site" : "SITE");
    if (const Result<> owned = co_await own(call, &store, path); !owned)
        co_return owned.error();

    TrafficLog log;
    if (TrafficLog *trace = call->trafficLog())
        QObject::connect(&log, &TrafficLog::added, trace, &TrafficLog::added);
    Rack rack(site, kinds, {.log = &log, .comesBackEvery = 5min});
    Desk desk(rack);
    Watch watch(desk, call->dataFolder());
    watch.follow(store);
    const Owner owner(store, {&desk, &watch, call->dataFolder()}, allGroups());
    if (owner.problem())
        co_return Error(*owner.problem());
    logProblems(call, watch.problems());

    if (remotes->videohub.isOn) {
        if (const Result<QString> matrix = remote::findMatrix(rack, remotes->videohubMatrix);
            !matrix)
            co_return matrix.error();
    }
    remote::Hub hub(desk, watch.problems(), call->dataFolder());
    if (const Result<> listening = co_await hub.apply(*remotes); !listening)
        co_return listening.error();
    QList<Phrases> places{{"scripts", owner.socketName()}};
    for (const remote::Hub::Status &status : hub.status())
        places.append({status.name, status.place->text()});
    if (remotes->http.isOn)
        places.append({"token", hub.tokenFile()});

    stayAwake(rack, Awake::Computer, "A site is being served");
    const Pending<> stopped = call->flows().expect();
    const auto catching = call->catchInterrupts();
    QObject::connect(call, &Invocation::interrupted, &rack, [stopped] { stopped.finish(Done{}); });
    Q_EMIT call->wroteOutput(tableText(places) + "ready\n");
    std::ignore = co_await stopped;
    co_return Output{};
}

} // namespace site

Verb serveVerb()
{
    QList<Parameter> parameters{siteArgument(),
                                flag("--take-over", "Break the lock of another computer")};
    for (const remote::Option &remoteOption : remote::options())
        parameters.append(
            options("--" + remoteOption.name, remoteOption.valueName + ": " + remoteOption.help));
    return {.name = "serve",
            .help = "Own the site without a window, until stopped",
            .parameters = parameters,
            .run = site::serve,
            .drawsText = true,
            .staysHere = true};
}

} // namespace rackside::ctl
