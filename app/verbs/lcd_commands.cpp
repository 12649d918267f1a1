#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "core/base/text.h"
#include "core/haf700/client.h"
#include "core/haf700/kind.h"
#include "core/haf700/slot_notes.h"
#include "core/haf700/units.h"
#include "core/link/hid_worker.h"

#include <QJsonArray>

namespace rackside::ctl {
namespace lcd {

using haf700::Client;
using Action = std::function<Task<Result<>>(Client *)>;

Task<Result<Output>> perform(Invocation *call, QJsonObject what, Action action, Output output)
{
    const Result<Handle<Client>> screen = call->device<Client>(haf700::kindKey);
    if (!screen)
        co_return screen.error();
    const Result<> done = co_await screen->perform(what, action);
    co_return report(done, output);
}

Task<Result<Output>> status(Invocation *call)
{
    const Result<Handle<Client>> screen = co_await call->connectTo<Client>(haf700::kindKey);
    if (!screen)
        co_return screen.error();
    const auto reading = call->flows().inBackground(
        [store = haf700::SlotNotes(call->dataFolder(), (*screen)->unitKey())] {
            QStringList names;
            for (const haf700::Slot slot : haf700::Slot::all())
                names.append(store.read(slot).name);
            return Result<QStringList>(names);
        });
    const Result<QStringList> notes = co_await reading;
    if (!notes)
        co_return notes.error();
    const haf700::ScreenState &state = (*screen)->state();
    const media::Limits &limits = state.capabilities.limits;
    const std::optional<haf700::Rotation> turn = state.rotation.last();
    const std::optional<int> rotation =
        turn ? std::optional(static_cast<int>(*turn)) : std::nullopt;
    const auto number = [](const std::optional<int> &value, const QString &unit = {}) {
        return value ? QString::number(*value) + unit : "unknown";
    };
    const auto word = [](const Known<bool> &flag, const char *yes, const char *no) {
        return QString(!flag.last() ? "unknown" : *flag.last() ? yes : no);
    };
    QStringList lines{
        "Firmware     " + state.versions.firmware,
        "Hardware     " + state.versions.hardware,
        "Serial       " + state.serialNumber.last().value_or("unknown"),
        "SKU colour   " + state.colour.last().value_or("unknown"),
        QString("Takes        %1x%2, %3 frames a second, %4 frames and %5 MiB a file")
            .arg(limits.size.width())
            .arg(limits.size.height())
            .arg(limits.framesPerSecond)
            .arg(limits.frames)
            .arg(limits.bytes / mebibyte),
        "Brightness   " + number(state.brightness.last()),
        "Rotation     " + number(rotation),
        "In sleep     " + word(state.displayInSleep, "on", "off"),
        "Keep-alive   " + number(state.keepAliveSeconds.last(), " s"),
        "Overlay      " + word(state.hasOverlay, "on", "off"),
    };

    QJsonArray filled;
    QJsonArray names;
    for (const haf700::Slot slot : haf700::Slot::all()) {
        const Known<bool> &isFilled = state.filled[slot.index()];
        const QString name = isFilled.last() == true ? notes->at(slot.index()) : QString();
        filled.append(orNull(isFilled.last()));
        names.append(name.isEmpty() ? QJsonValue() : name);
        if (slot.index() < state.slotCount) {
            lines.append(QString("Slot %1       %2 %3")
                             .arg(slot.number())
                             .arg(word(isFilled, "filled", "empty"), name)
                             .trimmed());
        }
    }
    co_return Output{lines.join('\n'),
                     {{"firmware", state.versions.firmware},
                      {"hardware", state.versions.hardware},
                      {"serial_number", orNull(state.serialNumber.last())},
                      {"sku_colour", orNull(state.colour.last())},
                      {"brightness", orNull(state.brightness.last())},
                      {"rotation", orNull(rotation)},
                      {"display_in_sleep", orNull(state.displayInSleep.last())},
                      {"keep_alive_s", orNull(state.keepAliveSeconds.last())},
                      {"overlay", orNull(state.hasOverlay.last())},
                      {"slot_count", state.slotCount},
                      {"slots", filled},
                      {"slot_names", names},
                      {"width", limits.size.width()},
                      {"height", limits.size.height()},
                      {"max_fps", limits.framesPerSecond},
                      {"max_frames", limits.frames},
                      {"max_file_bytes", limits.bytes}}};
}

Task<Result<Output>> list(Invocation *call)
{
    const Result<Desk *> desk = call->desk(haf700::kindKey);
    if (!desk)
        co_return desk.error();
    const auto listing = call->flows().expect<QList<HidInterface>>();
    haf700::hidOf((*desk)->rack()).enumerate(haf700::vendorId, listing);
    const Result<QList<HidInterface>> interfaces = co_await listing;
    if (!interfaces)
        co_return interfaces.error();
    QStringList serials;
    for (const HidInterface &screen : haf700::screensAmong(*interfaces))
        serials.append(screen.serialNumber);
    co_return Output{serials.isEmpty() ? haf700::chooseScreen(*interfaces, {}).error().message
                                       : Phrase(serials.join('\n')),
                     {{"screens", QJsonArray::fromStringList(serials)}}};
}

Task<Result<>> deleteAndForget(Client *screen, std::optional<haf700::Slot> slot, Invocation *call)
{
    const Result<> done = co_await call->flows().follow(screen->deleteSlot(slot));
    QList<haf700::Slot> empty;
    for (const haf700::Slot each : haf700::Slot::all()) {
        if (screen->state().filled[each.index()].confirmed() == false)
            empty.append(each);
    }
    const Pending<> forgetting = call->flows().inBackground(
        [empty, store = haf700::SlotNotes(call->dataFolder(), screen->unitKey())] {
            for (const haf700::Slot each : empty)
                store.remove(each);
            return Result<>(Done{});
        });
    std::ignore = co_await forgetting;
    co_return done;
}

Task<Result<Output>> deleteSlot(Invocation *call)
{
    std::optional<haf700::Slot> slot;
    if (call->text("SLOT").toLower() != "all") {
        const Result<haf700::Slot> chosen = call->ordinal<haf700::Slot>("SLOT");
        if (!chosen)
            return refuse(chosen.error());
        slot = *chosen;
    }
    return perform(
        call, {{"delete", slot ? QJsonValue(slot->number()) : "all"}},
        [call, slot](Client *screen) { return deleteAndForget(screen, slot, call); },
        {slot ? QString("Slot %1 is empty.").arg(slot->number()) : "All slots are empty."});
}

Task<Result<Output>> brightness(Invocation *call)
{
    return call->setTyped(haf700::kindKey, "brightness", call->text("N"), "Brightness");
}

Task<Result<Output>> rotate(Invocation *call)
{
    const int degrees = parseInteger(call->text("DEGREES"), 0, 270).value_or(-1);
    const std::optional<haf700::Rotation> rotation = haf700::rotationFromDegrees(degrees);
    if (!rotation)
        return refuse(badInput("DEGREES must be 0, 90, 180 or 270."));
    return call->set(haf700::kindKey, "rotation", degrees,
                     QString("Rotation is %1 degrees.").arg(degrees));
}

Task<Result<Output>> displayInSleep(Invocation *call)
{
    return call->setTyped(haf700::kindKey, "display_in_sleep", call->text("STATE"),
                          "Display in sleep");
}

Task<Result<Output>> keepAlive(Invocation *call)
{
    const Result<int> seconds = call->integer("SECONDS", 0, haf700::maxKeepAliveSeconds);
    if (!seconds)
        return refuse(seconds.error());
    return perform(
        call, {{"keep_alive_s", *seconds}},
        [value = *seconds](Client *screen) { return screen->setKeepAliveTimeout(value); },
        {QString("The keep-alive timeout is %1 s.").arg(*seconds), {{"keep_alive_s", *seconds}}});
}

Task<Result<Output>> stop(Invocation *call)
{
    return perform(call, {{"live", false}}, &Client::showSlots,
                   {"The screen was told to show its slots."});
}

Task<Result<Output>> subcommand(haf700::Subcommand which, Invocation *call)
{
    const Result<> agreed =
        call->requireYes(which == haf700::Subcommand::Reboot
                             ? "This restarts the screen."
                             : "This erases the screen's settings and stored media.");
    if (!agreed)
        return refuse(agreed.error());
    return perform(call, {{which == haf700::Subcommand::Reboot ? "reboot" : "factory_reset", true}},
                   [which](Client *screen) { return screen->sendSubcommand(which); },
                   {"Sent. The screen does not acknowledge this command."});
}

Task<Result<Output>> setLabel(bool isSerial, Invocation *call)
{
    const QString typed = call->text("TEXT");
    const Result<QString> text =
        isSerial ? haf700::checkSerialNumber(typed) : haf700::checkColour(typed);
    if (!text)
        return refuse(text.error());
    if (const Result<> agreed = call->requireYes("This overwrites what the factory stored.");
        !agreed)
        return refuse(agreed.error());
    return perform(call, {{isSerial ? "serial_number" : "sku_colour", *text}},
                   [isSerial, typed](Client *screen) {
                       return isSerial ? screen->setSerialNumber(typed) : screen->setColour(typed);
                   },
                   {"The screen now reports " + *text + '.',
                    {{isSerial ? "serial_number" : "sku_colour", *text}}});
}

} // namespace lcd

Group lcdGroup()
{
    QList<Verb> verbs{
        {"list", "List the serial numbers of the screens that are plugged in", {}, lcd::list},
        {"status", "Show versions, capabilities, settings and slots", {}, lcd::status},
    };
    verbs += lcdMediaVerbs();
    verbs += {
        {"stop", "End a live display or a background", {}, lcd::stop},
        {"delete", "Empty a slot", {argument("SLOT", "1 to 5, or all")}, lcd::deleteSlot},
        {"brightness", "Set the brightness", {argument("N", "0 to 100")}, lcd::brightness},
        {"rotate", "Turn the picture", {argument("DEGREES", "0, 90, 180 or 270")}, lcd::rotate},
        {"display-in-sleep",
         "Keep the screen lit while the computer sleeps",
         {argument("STATE", "on or off")},
         lcd::displayInSleep},
        {"keep-alive",
         "Set how long a live display outlasts its program",
         {argument("SECONDS", "0 to 65535; 0 for ever")},
         lcd::keepAlive},
        {"reboot",
         "Restart the screen (needs --yes)",
         {},
         std::bind_front(lcd::subcommand, haf700::Subcommand::Reboot)},
        {"factory-reset",
         "Erase settings and media (needs --yes)",
         {},
         std::bind_front(lcd::subcommand, haf700::Subcommand::FactoryReset)},
        {"set-serial",
         "Overwrite the serial number (needs --yes)",
         {argument("TEXT", "Up to 32 letters, digits and dashes")},
         std::bind_front(lcd::setLabel, true)},
        {"set-colour",
         "Overwrite the SKU colour (needs --yes)",
         {argument("TEXT", "Such as 0x1234")},
         std::bind_front(lcd::setLabel, false)},
    };
    return {"lcd", "A Cooler Master HAF700II case LCD; -d takes its serial number", verbs};
}

} // namespace rackside::ctl
