// racksidectl site serve: the panel without its window.
#include "app/demo/demo_site.h"
#include "app/script/owner.h"
#include "app/verbs/groups.h"
#include "app/verbs/site_commands.h"
#include "core/base/service.h"
#include "core/base/stay_awake.h"
#include "core/base/text.h"
#include "core/remote/hub.h"
#include "core/remote/videohub_server.h"
#include "core/scenes/site_rules.h"
#include "core/unattended/caretaker.h"

#include <QFileInfo>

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

void logLine(Invocation *call, const Phrase &line)
{
    Q_EMIT call->wroteError(QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm:ss ")
                            + printable(line.english()) + '\n');
}

void logProblems(Invocation *call, const Problems &problems)
{
    QObject::connect(&problems, &Problems::came, call, [call](const Problem &problem) {
        logLine(call, problem.line() + ' ' + problem.remedy);
    });
    QObject::connect(&problems, &Problems::went, call, [call](const Problem &problem) {
        logLine(call, "Cleared: " + problem.line());
    });
}

// Editors replace a file as often as they rewrite it, and a share tells of neither, so it is looked
// at.
Task<> followEdits(Invocation *call, SiteStore *store, Rack *rack, Problems *problems)
{
    using Stamp = std::pair<QDateTime, qint64>;
    Stamp seen;
    while (co_await call->flows().sleep(1s)) {
        const Pending<Stamp> looking = call->flows().inBackground([path = store->path()] {
            const QFileInfo file(path);
            return Result<Stamp>({file.metadataChangeTime(), file.size()});
        });
        const Result<Stamp> stamp = co_await looking;
        if (!stamp || std::exchange(seen, *stamp) == *stamp)
            continue;
        const QList<DeviceEntry> before = rack->site().devices();
        const Pending<bool> reloading = call->flows().follow(store->reload());
        const Result<bool> changed = co_await reloading;
        if (changed.failedWith(ErrorCode::Cancelled))
            co_return;
        problems->report(
            "edit",
            changed
                ? std::nullopt
                : std::optional(Fault{"edit", Fault::Severity::Error,
                                      "The edited site cannot be used, so the earlier one goes on.",
                                      changed.error().message}));
        for (const DeviceEntry &old : before) {
            if (const auto entry = rack->site().device(old.id);
                entry && entry->autoConnect != old.autoConnect
                && !rack->kindOf(old.id).wakesOnConnect())
                rack->setWanted(old.id, entry->autoConnect);
        }
        if (changed && *changed)
            logLine(call, "The edited site was taken up.");
    }
}

Task<std::optional<Login>> givenLogin(Invocation *call)
{
    if (!call->has("--password-stdin"))
        co_return std::nullopt;
    co_return Login{call->text("--user"), call->inputLine()};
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
    const Result<UnattendedSettings> unattended =
        UnattendedSettings().with([call](const QString &name) {
            return call->has("--" + name) ? std::optional(call->text("--" + name)) : std::nullopt;
        });
    if (!unattended)
        co_return unattended.error();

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
    for (const Problem &problem : watch.problems().all())
        logLine(call, problem.line() + ' ' + problem.remedy);

    if (remotes->videohub.isOn) {
        if (const Result<QString> matrix = remote::findMatrix(rack, remotes->videohubMatrix);
            !matrix)
            co_return matrix.error();
    }
    remote::Hub hub(desk, watch, call->dataFolder());
    if (const Result<> listening = co_await hub.apply(*remotes); !listening)
        co_return listening.error();
    QList<Phrases> places{{"scripts", owner.socketName()}};
    for (const remote::Hub::Status &status : hub.status())
        places.append({status.name, status.place->text()});
    if (remotes->http.isOn)
        places.append({"token", hub.tokenFile()});

    Caretaker caretaker(desk, watch);
    caretaker.setLogins([call](const QString & /*id*/) { return givenLogin(call); });
    QObject::connect(&caretaker, &Caretaker::acted, call,
                     [call](const Phrase &what) { logLine(call, what); });
    caretaker.apply(*unattended);
    if (!unattended->isOn && !watch.schedule().timetable().entries.isEmpty())
        logLine(call, "The site has a timetable, which runs only with --unattended.");
    followEdits(call, &store, &rack, &watch.problems());
    // From the event loop, so that systemd notices if that hangs.
    QTimer watchdog;
    watchdog.callOnTimeout([] { tellServiceManager("WATCHDOG=1"); });
    if (const qint64 microseconds = qgetenv("WATCHDOG_USEC").toLongLong(); microseconds > 0)
        watchdog.start(Milliseconds(microseconds / 3000));

    stayAwake(rack, Awake::Computer, "A site is being served");
    const Pending<> stopped = call->flows().expect();
    const auto catching = call->catchInterrupts();
    QObject::connect(call, &Invocation::interrupted, &rack, [stopped] { stopped.finish(Done{}); });
    Q_EMIT call->wroteOutput(tableText(places) + "ready\n");
    tellServiceManager("READY=1");
    std::ignore = co_await stopped;
    tellServiceManager("STOPPING=1");
    call->close(); // Its flows use what is about to go.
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
    for (const UnattendedSettings::Option &each : UnattendedSettings::options()) {
        parameters.append(each.valueName.isEmpty()
                              ? flag("--" + each.name, each.help)
                              : option("--" + each.name, each.valueName + ": " + each.help));
    }
    parameters += {option("--user", "NAME: The user name of the extenders that are kept connected"),
                   flag("--password-stdin", "Read their password from standard input")};
    return {.name = "serve",
            .help = "Own the site without a window, until stopped",
            .parameters = parameters,
            .run = site::serve,
            .drawsText = true,
            .staysHere = true};
}

} // namespace rackside::ctl
