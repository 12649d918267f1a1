#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "core/base/text.h"
#include "core/mctrl/discovery.h"
#include "core/mctrl/kind.h"
#include "core/mctrl/level.h"
#include "core/mctrl/orders.h"

#include <QJsonArray>

namespace rackside::ctl {
namespace wall {

using mctrl::Client;
using mctrl::Wall;

Result<mctrl::Scope> scope(const Invocation &call)
{
    if (!call.has("--port"))
        return mctrl::Scope();
    const Result<mctrl::Port> port = call.ordinal<mctrl::Port>("--port");
    return port ? Result<mctrl::Scope>(*port) : port.error();
}

QString levelText(int level)
{
    return QString("%1 (%2 of 255)").arg(mctrl::percentText(level).english()).arg(level);
}

Output describe(const mctrl::WallState &state)
{
    const auto onOff = [](const Known<bool> &flag) {
        return !flag.confirmed() ? "unknown" : *flag.confirmed() ? "on" : "off";
    };
    const std::optional<mctrl::Source> source = state.source();
    const std::optional<int> brightness = state.wall.brightness.confirmed();
    const std::optional<mctrl::Gains> gains = state.wall.gains.confirmed();
    const std::optional<mctrl::Pattern> pattern = state.pattern.confirmed();
    QJsonArray signalled;
    for (const mctrl::Input &input : state.model->inputs) {
        if (mctrl::hasSignal(state.signalMask.last().value_or(0), input.source))
            signalled.append(mctrl::sourceKey(input.source));
    }
    const std::optional<mctrl::Feed> feed = state.feed();
    QJsonArray backups;
    QString backupLines;
    for (const mctrl::Port port : state.backupPorts.confirmed().value_or(QList<mctrl::Port>())) {
        backups.append(port.number());
        backupLines += QString("\nBackup      port %1").arg(port.number());
    }
    const QStringList lines{
        "Model       " + state.model->name.english(),
        "Firmware    " + (state.firmware.isEmpty() ? "unknown" : state.firmware),
        "Input       " + (source ? mctrl::sourceName(*source) : "unknown"),
        "Brightness  " + (brightness ? levelText(*brightness) : "unknown"),
        QString("Blackout    ") + onOff(state.blackout),
        QString("Freeze      ") + onOff(state.freeze),
        "Pattern     " + (pattern ? mctrl::patternKey(*pattern) : "unknown"),
        "Signal      " + (feed ? feed->text().english() : "unknown"),
    };
    return {lines.join('\n') + backupLines,
            {{"model", state.model->name.english()},
             {"model_id", state.model->id},
             {"firmware", state.firmware.isEmpty() ? QJsonValue() : state.firmware},
             {"input", source ? mctrl::sourceKey(*source) : QJsonValue()},
             {"signals", state.signalMask.last() ? signalled : QJsonValue()},
             {"input_width", feed ? feed->size.width() : QJsonValue()},
             {"input_height", feed ? feed->size.height() : QJsonValue()},
             {"input_hz", feed ? orNull(feed->hertz) : QJsonValue()},
             {"backup_ports", backups},
             {"brightness", orNull(brightness)},
             {"gains", gains ? QJsonArray{gains->red, gains->green, gains->blue} : QJsonValue()},
             {"blackout", orNull(state.blackout.confirmed())},
             {"freeze", orNull(state.freeze.confirmed())},
             {"pattern", pattern ? mctrl::patternKey(*pattern) : QJsonValue()}}};
}

Result<Output> reportPicture(Invocation *call, const Wall &wall, const Result<> &done,
                             const Output &output)
{
    if (const Phrase caveat = wall->state().pictureCaveat(); done && !caveat.isEmpty())
        call->warn(caveat);
    return report(done, output);
}

Task<Result<Output>> status(Invocation *call)
{
    const Result<Wall> wall = co_await call->connectTo<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    Result<> read = co_await wall->read<&Client::refresh>();
    if (read)
        read = co_await wall->read<&Client::readLinks>();
    co_return reportPicture(call, *wall, read, describe((*wall)->state()));
}

Task<Result<Output>> input(Invocation *call)
{
    const std::optional<mctrl::Source> source = mctrl::sourceFromKey(call->text("NAME"));
    if (!source) {
        co_return badInput(QString("There is no input \"%1\". Choose sdi, hdmi, dvi or dp.")
                               .arg(printable(call->text("NAME"))));
    }
    const QString key = mctrl::sourceKey(*source);
    const Result<Output> done = co_await call->set(mctrl::kindKey, "source", key, {});
    co_return report(done, {"Input is " + mctrl::sourceName(*source) + '.', {{"input", key}}});
}

Task<Result<Output>> brightness(Invocation *call)
{
    const std::optional<LevelChange> change =
        LevelChange::parse(call->text("LEVEL"), mctrl::maxLevel);
    if (!change) {
        co_return badInput(
            QString("\"%1\" is not a brightness. Give 0% to 100%, a step such as +5% "
                    "or -5%, or a whole number from 0 to 255.")
                .arg(printable(call->text("LEVEL"))));
    }
    const Result<Milliseconds> fade = call->seconds("--fade", 0ms, mctrl::longestFade);
    if (!fade)
        co_return fade.error();
    const Result<mctrl::Scope> part = scope(*call);
    if (!part)
        co_return part.error();
    const Result<Wall> wall = call->device<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    const Result<> done = co_await mctrl::changeBrightness(*wall, *change, *fade, *part);
    if (!done)
        co_return done.error();
    const int reached = (*wall)->state().levels(*part).brightness.last().value_or(
        change->appliedTo(0, mctrl::maxLevel));
    const int ceiling = (*wall)->settings().ceiling;
    if (reached == ceiling && ceiling < mctrl::maxLevel
        && change->amount > (change->isStep ? 0 : ceiling))
        call->warn("The wall's ceiling is " + levelText(ceiling) + '.');
    Output output{"Brightness is " + levelText(reached) + '.', {{"brightness", reached}}};
    if (const mctrl::WallState &state = (*wall)->state();
        !*part && change->isStep && state.portsDiffer()) {
        output.text = {};
        QJsonArray ports;
        for (const mctrl::Port port : state.populatedPorts()) {
            const int level = (*wall)->state().levels(port).brightness.last().value_or(0);
            output.text += QString("Port %1 is at %2.\n").arg(port.number()).arg(levelText(level));
            ports.append(QJsonObject{{"port", port.number()}, {"brightness", level}});
        }
        output.json["ports"] = ports;
    }
    co_return output;
}

Task<Result<Output>> gains(Invocation *call)
{
    QList<int> levels;
    for (const char *colour : {"RED", "GREEN", "BLUE"}) {
        const Result<int> level = call->integer(colour, 0, mctrl::maxLevel);
        if (!level)
            co_return level.error();
        levels.append(*level);
    }
    const Result<mctrl::Scope> part = scope(*call);
    if (!part)
        co_return part.error();
    const Result<Wall> wall = call->device<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    const mctrl::GainChange wanted{{{&mctrl::Gains::red, levels[0]},
                                    {&mctrl::Gains::green, levels[1]},
                                    {&mctrl::Gains::blue, levels[2]}}};
    const Result<> done = co_await mctrl::changeGains(*wall, wanted, *part);
    co_return report(done, {"The gains are set."});
}

Task<Result<Output>> setFlag(QString key, Invocation *call)
{
    const Result<Wall> wall = call->device<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    const Result<QJsonValue> value = co_await wall->setTyped(key, call->text("STATE"));
    if (!value)
        co_return value.error();
    const QString name = key == "blackout" ? "Blackout" : "Freeze";
    co_return reportPicture(call, *wall, Done{},
                            {name + " is " + plainText(*value) + '.', {{key, *value}}});
}

QString patternKeys()
{
    QStringList keys{"off"};
    for (const mctrl::Pattern pattern : mctrl::testPatterns)
        keys.append(mctrl::patternKey(pattern));
    return keys.join(", ");
}

Task<Result<Output>> pattern(Invocation *call)
{
    const std::optional<mctrl::Pattern> chosen = mctrl::patternFromKey(call->text("NAME"));
    if (!chosen) {
        return refuse(badInput(QString("There is no pattern \"%1\". Choose from: %2.")
                                   .arg(printable(call->text("NAME")), patternKeys())));
    }
    const QString key = mctrl::patternKey(*chosen);
    return call->set(mctrl::kindKey, "pattern", key, "Pattern is " + key + '.');
}

Task<Result<Output>> normal(Invocation *call)
{
    const Result<Wall> wall = call->device<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    const Result<> done = co_await wall->showNormal();
    co_return reportPicture(call, *wall, done, {"Blackout, freeze and pattern are off."});
}

Task<Result<Output>> store(Invocation *call)
{
    if (const Result<> agreed =
            call->requireYes("This overwrites what every cabinet shows after a power cut.");
        !agreed)
        co_return agreed.error();
    const Result<Wall> wall = co_await call->connectTo<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    if (const Result<> read = co_await wall->read<&Client::refresh>(); !read)
        co_return read.error();
    if (const Phrase warning = (*wall)->state().storeWarning(); !warning.isEmpty())
        call->warn(warning);
    const Result<> done = co_await mctrl::storeToCabinets(*wall);
    co_return report(done, {"The controller accepted the command. Keep the wall powered for three "
                            "minutes while the cabinets store."});
}

Task<Result<Output>> ping(Invocation *call)
{
    const Result<int> count = call->has("--count") ? call->integer("--count", 1, 10'000'000) : 10;
    if (!count)
        co_return count.error();
    const Result<Wall> wall = co_await call->connectTo<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    const Clock::time_point start = Clock::now();
    for (int trip = 0; trip < *count; ++trip) {
        if (const Result<> answered = co_await wall->read<&Client::ping>(); !answered)
            co_return answered.error();
    }
    const double rate = *count / std::chrono::duration<double>(Clock::now() - start).count();
    co_return Output{
        QString("%1 answers, %2 round trips a second.").arg(*count).arg(rate, 0, 'f', 1),
        {{"count", *count}, {"round_trips_per_s", rate}}};
}

Task<Result<Output>> scan(Invocation *call)
{
    const Result<Adapter> adapter = call->adapter();
    if (!adapter)
        co_return adapter.error();
    const Result<Milliseconds> duration = call->seconds("--seconds", 1500ms, 60s);
    if (!duration)
        co_return duration.error();
    if (const Result<Desk *> desk = call->desk(mctrl::kindKey); !desk)
        co_return desk.error();

    mctrl::Discovery discovery(call->trafficLog());
    const auto scanning = call->flows().follow(discovery.scan(*adapter, *duration));
    const Result<QList<mctrl::FoundController>> found = co_await scanning;
    if (!found)
        co_return found.error();
    QStringList lines;
    QJsonArray controllers;
    for (const mctrl::FoundController &unit : *found) {
        lines.append(unit.address.toString());
        controllers.append(QJsonObject{{"address", unit.address.toString()}, {"note", unit.note}});
    }
    if (!lines.isEmpty())
        co_return Output{lines.join('\n'), {{"controllers", controllers}}};
    const QString advice =
        QString(
            "One in another subnet may not be heard at all. Give %1 a free address in its subnet.")
            .arg(adapter->name);
    co_return Output{"No controller answered on " + adapter->name + ".\n" + advice,
                     {{"controllers", controllers}, {"advice", advice}}};
}

} // namespace wall

Group wallGroup()
{
    const Parameter port = option("--port", "Only the cabinets on this port");
    const Parameter state = argument("STATE", "on, off or toggle");
    const QList<Verb> picture{
        {"status", "Show the model, the input and the picture", {}, wall::status},
        {"input", "Switch the source", {argument("NAME", "sdi, hdmi, dvi or dp")}, wall::input},
        {"brightness",
         "Set the brightness",
         {argument("LEVEL", "40%, +5%, -5%, or 0 to 255"),
          option("--fade", "Get there over this many seconds"), port},
         wall::brightness},
        {"gains",
         "Set the red, green and blue gains",
         {argument("RED", "0 to 255"), argument("GREEN", "0 to 255"), argument("BLUE", "0 to 255"),
          port},
         wall::gains},
        {"blackout", "Black the wall out", {state}, std::bind_front(wall::setFlag, "blackout")},
        {"freeze", "Hold the picture", {state}, std::bind_front(wall::setFlag, "freeze")},
        {"pattern", "Show a test pattern", {argument("NAME", wall::patternKeys())}, wall::pattern},
        {"normal", "End blackout, freeze and pattern", {}, wall::normal},
    };
    const QList<Verb> upkeep{
        {"store", "Store the settings in the cabinets (needs --yes)", {}, wall::store},
        {"ping",
         "Time readings of the model ID",
         {option("--count", "How many; 10 by default")},
         wall::ping},
        {"scan",
         "Find controllers on a network",
         {option("--adapter", "The adapter's name or address"),
          option("--seconds", "How long to listen")},
         wall::scan},
    };
    return {"wall", "A NovaStar MCTRL controller and its LED wall",
            picture + wallCabinetVerbs() + upkeep};
}

} // namespace rackside::ctl
