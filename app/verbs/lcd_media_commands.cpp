#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "core/base/text.h"
#include "core/haf700/kind.h"
#include "core/haf700/slot_notes.h"
#include "core/haf700/uploader.h"
#include "core/media/feed.h"
#include "core/media/video.h"

#include <QFileInfo>

namespace rackside::ctl {
namespace lcd {

using PlaceKind = haf700::Place::Kind;

Result<media::Recipe> recipe(const Invocation &call)
{
    media::Recipe recipe{.ignoresFrameLimit = call.has("--ignore-frame-limit")};
    if (call.has("--fit"))
        recipe.framing = media::Recipe::Framing::Fit;
    if (call.has("--colour"))
        recipe.background = QColor::fromString(call.text("--colour").trimmed());
    if (!recipe.background.isValid())
        return badInput("--colour must be a name such as navy, or #RRGGBB.");
    recipe.background.setAlpha(255);
    if (call.has("--crop")) {
        const Result<int> percent = call.integer("--crop", 0, 100);
        if (!percent)
            return percent.error();
        recipe.crop = QPointF(1, 1) * *percent / 100;
    }
    const Result<Milliseconds> start =
        parseNumber(call.text("--from")) == 0 ? 0ms : call.seconds("--from", 0ms);
    const Result<Milliseconds> end = call.seconds("--to", 0ms);
    if (!start || !end)
        return start ? end.error() : start.error();
    recipe.start = *start;
    if (*end > 0ms)
        recipe.end = *end;
    return recipe;
}

// Looks at the file before any device is opened.
Task<Result<media::Source>> inspect(Invocation *call, media::Recipe recipe, haf700::Place place)
{
    media::Converter converter;
    const QString path = call->path("FILE");
    const auto inspecting = call->flows().follow(converter.inspect(path));
    const Result<media::Source> source = co_await inspecting;
    Result<> usable = source ? haf700::checkSuits(place, *source) : source.outcome();
    if (usable && source->video)
        usable = media::VideoPlan::make(*source->video, recipe, {}).outcome();
    if (!usable)
        co_return usable.error();
    co_return source;
}

// Keeps what the screen shows until --seconds have passed or the user interrupts.
Task<Result<>> hold(Invocation *call, haf700::Client *screen, media::Feed *feed,
                    Milliseconds length)
{
    const QObject context;
    const Pending<> ended = call->flows().expect();
    const auto catching = call->catchInterrupts();
    QObject::connect(call, &Invocation::interrupted, &context, [ended] { ended.finish(Done{}); });
    if (length > 0ms)
        QTimer::singleShot(length, Qt::PreciseTimer, &context, [ended] { ended.finish(Done{}); });
    QObject::connect(screen, &Device::statusChanged, &context, [ended, screen] {
        if (!screen->isConnected())
            ended.finish(screen->status().error.value_or(FlowScope::cancelled()));
    });
    // The window has a Stop of its own.
    QObject::connect(
        screen, &Device::stateChanged, &context,
        [ended, screen] {
            if (screen->isConnected()
                && screen->state().showing == haf700::ScreenState::Showing::Slots)
                ended.finish(FlowScope::cancelled());
        },
        Qt::QueuedConnection);
    if (feed)
        QObject::connect(feed, &media::Feed::failed, &context,
                         [ended](const Error &error) { ended.finish(error); });
    call->showProgress("Showing; Ctrl+C stops", 1);

    const Result<> held = co_await ended;
    if (feed)
        feed->stop();
    const Result<> left = co_await call->flows().follow(screen->showSlots());
    co_return held ? left : held;
}

void warnIfDark(Invocation &call, const haf700::Client &screen)
{
    if (screen.state().brightness.last() == 0)
        call.warn(
            "The brightness is 0, so the screen is dark. Raise it with \"lcd brightness 80\".");
}

Task<Result<media::Converted>> send(Invocation *call, haf700::Client *screen, haf700::UploadJob job)
{
    haf700::Uploader uploader(*screen);
    const auto catching = call->catchInterrupts();
    QObject::connect(call, &Invocation::interrupted, &uploader, &haf700::Uploader::cancel);
    QObject::connect(
        &uploader, &haf700::Uploader::changed, [call, &progress = uploader.progress()] {
            call->showProgress(progress.stageName() + ' ' + progress.detail(), progress.fraction);
        });
    QObject::connect(&uploader, &haf700::Uploader::willLose, [call](const Phrases &losses) {
        for (const Phrase &loss : losses)
            call->warn(loss);
    });
    const auto uploading = call->flows().follow(uploader.enqueue(screen, job));
    co_return co_await uploading;
}

Task<Result<haf700::UploadJob>> checkedJob(Invocation *call, PlaceKind kind)
{
    const Result<haf700::Slot> slot =
        kind == PlaceKind::Slot ? call->ordinal<haf700::Slot>("--slot") : haf700::Slot();
    const Result<media::Recipe> wanted = recipe(*call);
    if (!slot || !wanted)
        co_return slot ? wanted.error() : slot.error();
    const haf700::UploadJob job{{kind, *slot}, call->path("FILE"), *wanted};

    Result<> usable = Done{};
    if (kind == PlaceKind::Firmware)
        usable =
            call->requireYes("A firmware upload is untried on hardware and can ruin the screen.");
    else if (kind == PlaceKind::BootVideo || kind == PlaceKind::Overlay)
        usable =
            call->requireYes("This replaces the present one, and no command removes it again.");
    if (usable && kind == PlaceKind::Firmware) {
        const Pending<> reading =
            call->flows().inBackground([job] { return haf700::readFirmware(job.path).outcome(); });
        usable = co_await reading;
    } else if (usable) {
        usable = (co_await inspect(call, job.recipe, job.place)).outcome();
    }
    if (!usable)
        co_return usable.error();
    co_return job;
}

Task<Result<Output>> store(haf700::Client *screen, Invocation *call, haf700::UploadJob job,
                           Milliseconds length)
{
    const PlaceKind kind = job.place.kind;
    warnIfDark(*call, *screen);
    const Result<media::Converted> sent = co_await send(call, screen, job);
    if (!sent)
        co_return sent.error();
    Output output{
        Phrase("%1: the screen confirmed %2 bytes.").arg(job.place.name()).arg(sent->bytes.size()),
        {{"bytes", sent->bytes.size()},
         {"converted", !sent->isUntouched && kind != PlaceKind::Firmware}}};
    if (kind == PlaceKind::Slot) {
        output.json["slot"] = job.place.slot.number();
        const haf700::SlotNotes notes(call->dataFolder(), screen->unitKey());
        const haf700::SlotNote note{QFileInfo(job.path).fileName(), sent->preview};
        const Pending<> noting = call->flows().inBackground(
            [notes, note, slot = job.place.slot] { return notes.write(slot, note); });
        if (const Result<> noted = co_await noting; !noted)
            call->warn(noted.error().message);
    }
    Result<> held = Done{};
    if (kind == PlaceKind::Background)
        held = co_await hold(call, screen, nullptr, length);
    co_return report(held, output);
}

Task<Result<Output>> upload(Invocation *call, PlaceKind kind)
{
    const Result<Milliseconds> length = call->seconds("--seconds", 0ms);
    if (!length)
        co_return length.error();
    const Result<haf700::UploadJob> job = co_await checkedJob(call, kind);
    if (!job)
        co_return job.error();
    const Result<Handle<haf700::Client>> screen = call->device<haf700::Client>(haf700::kindKey);
    if (!screen)
        co_return screen.error();
    Task<Result<Output>> storing = screen->perform(job->description(), store, call, *job, *length);
    co_return co_await storing;
}

using Show = std::function<void(media::Feed &, const media::Limits &)>;

Task<Result<Output>> stream(haf700::Client *screen, Invocation *call, Show show,
                            Milliseconds length)
{
    if (screen->state().showing == haf700::ScreenState::Showing::Live)
        co_return screen->error(ErrorCode::Busy,
                                "It is streaming already. Use \"lcd stop\" first.");
    warnIfDark(*call, *screen);
    if (const Result<> started = co_await call->flows().follow(screen->startLive()); !started)
        co_return started.error();

    media::Feed feed;
    QObject::connect(&feed, &media::Feed::frame, screen, &haf700::Client::showFrame);
    const haf700::ScreenState &state = screen->state();
    show(feed, state.capabilities.limits);
    const Result<> held = co_await hold(call, screen, &feed, length);
    co_return report(
        held,
        {QString("%1 frames sent, %2 dropped.").arg(state.framesSent).arg(state.framesDropped),
         {{"frames", state.framesSent}, {"frames_dropped", state.framesDropped}}});
}

Task<Result<Output>> goLive(Invocation *call, const Show &show, Milliseconds usualLength)
{
    const Result<Milliseconds> length = call->seconds("--seconds", usualLength);
    if (!length)
        return refuse(length.error());
    const Result<Handle<haf700::Client>> screen = call->device<haf700::Client>(haf700::kindKey);
    if (!screen)
        return refuse(screen.error());
    return screen->perform({{"live", true}}, stream, call, show, *length);
}

Task<Result<Output>> live(Invocation *call)
{
    const Result<media::Recipe> wanted = recipe(*call);
    if (!wanted)
        co_return wanted.error();
    const Result<media::Source> source = co_await inspect(call, *wanted, haf700::Place());
    if (!source)
        co_return source.error();
    for (const Phrase &flaw : media::flawsOf(*source))
        call->warn(flaw);
    const Show show = [source = *source, wanted = *wanted](media::Feed &feed,
                                                           const media::Limits &limits) {
        feed.play(source, wanted, limits);
    };
    co_return co_await goLive(call, show, 0ms);
}

Task<Result<Output>> clock(Invocation *call)
{
    return goLive(
        call, [](media::Feed &feed, const media::Limits &limits) { feed.playClock(limits.size); },
        0ms);
}

Task<Result<Output>> countdown(Invocation *call)
{
    const Result<std::chrono::seconds> length = media::parseCountdown(call->text("LENGTH"));
    if (!length)
        co_return length.error();
    const Show show = [length = *length](media::Feed &feed, const media::Limits &limits) {
        feed.playCountdown(length, limits.size);
    };
    co_return co_await goLive(call, show, *length + 2s);
}

} // namespace lcd

QList<Verb> lcdMediaVerbs()
{
    using Kind = lcd::PlaceKind;
    const QList<Parameter> file{
        argument("FILE", "A picture or a video"),
        flag("--fit", "Show all of it, and not fill the screen"),
        option("--colour", "Around a fit and behind transparency; black by default"),
        option("--crop", "The part that a fill keeps: 0 (left or top) to 100"),
        option("--from", "Start a video at this second"),
        option("--to", "End a video at this second"),
        flag("--ignore-frame-limit", "Keep more frames than the screen says it takes"),
    };
    const QList<Parameter> seconds{
        option("--seconds", "Stop after this long, and not only at Ctrl+C")};
    const auto to = [](Kind kind) {
        return [kind](Invocation *call) { return lcd::upload(call, kind); };
    };
    QList<Verb> verbs{
        {"upload", "Store a picture or a video in a slot", file + QList{option("--slot", "1 to 5")},
         to(Kind::Slot)},
        {"boot-video", "Store the video shown at power-on (needs --yes)", file,
         to(Kind::BootVideo)},
        {"overlay", "Store the OSD overlay (needs --yes)", file, to(Kind::Overlay)},
        {"background", "Show a background while this command runs", file + seconds,
         to(Kind::Background)},
        {"live", "Stream a picture or a video while this command runs", file + seconds, lcd::live},
        {"clock", "Stream a clock", seconds, lcd::clock},
        {"countdown", "Stream a countdown",
         seconds + QList{argument("LENGTH", "90, 5:00 or 1:30:00")}, lcd::countdown},
        {"firmware",
         "Upload firmware; untried on hardware (needs --yes)",
         {argument("FILE", "The vendor's ZIP file")},
         to(Kind::Firmware)},
    };
    for (Verb &verb : verbs)
        verb.drawsText = true; // An SVG drawing may hold text too.
    return verbs;
}

} // namespace rackside::ctl
