#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "core/base/text.h"
#include "core/mctrl/discovery.h"
#include "core/mctrl/kelvin.h"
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

// A processor's sockets, and what it was last sent.
Output describeProcessor(const mctrl::WallState &state)
{
    Output output;
    QJsonArray sockets;
    for (const auto &[name, socket] : state.namedSockets()) {
        const std::optional<mctrl::Feed> &feed = socket.feed;
        const Phrase lack = socket.hasSignal ? "no signal" : "unknown";
        output.text += '\n' + name.english().leftJustified(12) + (feed ? feed->text() : lack);
        sockets.append(QJsonObject{{"name", name.english()},
                                   {"signal", orNull(socket.hasSignal)},
                                   {"width", feed ? feed->size.width() : QJsonValue()},
                                   {"height", feed ? feed->size.height() : QJsonValue()},
                                   {"hz", feed ? orNull(feed->hertz) : QJsonValue()}});
    }
    const std::optional<mctrl::Source> sent = state.sentSource.confirmed();
    output.json = {{"sockets", state.sockets.confirmed() ? sockets : QJsonValue()},
                   {"input_sent", sent ? mctrl::sourceKey(*sent) : QJsonValue()},
                   {"preset_sent", orNull(state.sentPreset.confirmed())}};
    return output;
}

QJsonValue signalledInputs(const mctrl::WallState &state)
{
    QJsonArray signalled;
    for (const mctrl::Input &input : state.model->inputs) {
        if (state.socket(input).hasSignal == true)
            signalled.append(mctrl::sourceKey(input.source));
    }
    const bool tellsSignals = state.signalMask.confirmed()
                              || (state.sockets.confirmed() && !state.model->inputs.isEmpty());
    return tellsSignals ? signalled : QJsonValue();
}

Output describe(const Client &wall)
{
    const mctrl::WallState &state = wall.state();
    const auto onOff = [](const Known<bool> &flag) {
        return !flag.confirmed() ? "unknown" : *flag.confirmed() ? "on" : "off";
    };
    const std::optional<mctrl::Source> source = state.source();
    const std::optional<int> brightness = state.wall.brightness.confirmed();
    const std::optional<mctrl::Gains> gains = state.wall.gains.confirmed();
    const std::optional<mctrl::Pattern> pattern = state.pattern.confirmed();
    const std::optional<mctrl::Feed> feed = state.feed();
    QJsonArray backups;
    QString backupLines;
    for (const mctrl::Port port : state.backupPorts.confirmed().value_or(QList<mctrl::Port>())) {
        backups.append(port.number());
        backupLines += QString("\nBackup      port %1").arg(port.number());
    }
    const std::optional<mctrl::Source> sent = state.sentSource.confirmed();
    const QString untold = sent ? mctrl::sourceName(*sent) + " (sent)" : "unknown";
    const QStringList lines{
        "Model       " + state.model->name.english(),
        "Firmware    " + (state.firmware.isEmpty() ? "unknown" : state.firmware),
        "Input       " + (source ? mctrl::sourceName(*source) : untold),
        "Brightness  " + (brightness ? levelText(*brightness) : "unknown"),
        QString("Blackout    ") + onOff(state.blackout),
        QString("Freeze      ") + onOff(state.freeze),
        "Pattern     " + (pattern ? mctrl::patternKey(*pattern) : "unknown"),
        "Signal      " + (feed ? feed->text().english() : "unknown"),
    };
    Output output = describeProcessor(state);
    output.text = lines.join('\n') + output.text + backupLines;
    const QJsonObject common{
        {"model", state.model->name.english()},
        {"model_id", state.model->id},
        {"firmware", state.firmware.isEmpty() ? QJsonValue() : state.firmware},
        {"input", source ? mctrl::sourceKey(*source) : QJsonValue()},
        {"signals", signalledInputs(state)},
        {"input_width", feed ? feed->size.width() : QJsonValue()},
        {"input_height", feed ? feed->size.height() : QJsonValue()},
        {"input_hz", feed ? orNull(feed->hertz) : QJsonValue()},
        {"backup_ports", backups},
        {"brightness", orNull(brightness)},
        {"gains", gains ? QJsonArray{gains->red, gains->green, gains->blue} : QJsonValue()},
        {"blackout", orNull(state.blackout.confirmed())},
        {"freeze", orNull(state.freeze.confirmed())},
        {"pattern", pattern ? mctrl::patternKey(*pattern) : QJsonValue()},
        {"kelvin", gains ? orNull(mctrl::kelvinOf(*gains)) : QJsonValue()},
        {"cascade", state.isCascade(wall.settings())}};
    for (const QString &key : common.keys())
        output.json[key] = common[key];
    return output;
}

Result<Output> reportPicture(Invocation *call, const Wall &wall, const Result<> &done,
                             const Output &output)
{
    if (const Phrase caveat = wall->state().pictureCaveat(wall->settings());
        done && !caveat.isEmpty())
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
    if (read)
        read = co_await wall->read<&Client::findCascade>();
    co_return reportPicture(call, *wall, read, describe(**wall));
}

QString sourceKeys()
{
    QStringList keys;
    for (const mctrl::Source source : mctrl::allSources())
        keys.append(mctrl::sourceKey(source));
    return keys.join(", ");
}

Task<Result<Output>> input(Invocation *call)
{
    const std::optional<mctrl::Source> source = mctrl::sourceFromKey(call->text("NAME"));
    if (!source) {
        co_return badInput(QString("There is no input \"%1\". Choose from: %2.")
                               .arg(printable(call->text("NAME")), sourceKeys()));
    }
    const QString key = mctrl::sourceKey(*source);
    const QString text = "Input is " + mctrl::sourceName(*source) + '.';
    Result<Output> done = co_await call->set(mctrl::kindKey, mctrl::key::source, key, text);
    if (done)
        done->json["input"] = done->json.take(mctrl::key::source);
    co_return done;
}

Task<Result<Output>> preset(Invocation *call)
{
    const Result<int> number = call->integer("N", 1, mctrl::presetCount);
    if (!number)
        return refuse(number.error());
    return call->set(mctrl::kindKey, mctrl::key::preset, *number, {});
}

Task<Result<Output>> kelvin(Invocation *call)
{
    const std::optional<int> nominal = mctrl::parseKelvin(call->text("KELVIN"));
    if (!nominal) {
        return refuse(badInput(
            QString("\"%1\" is not a colour temperature. Give 2500 to 9000, in steps of 100.")
                .arg(printable(call->text("KELVIN")))));
    }
    return call->set(mctrl::kindKey, mctrl::key::kelvin, *nominal,
                     QString("The gains are set for a nominal %1 K.").arg(*nominal));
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
    const int ceiling = (*wall)->settings().highestLevel();
    const char *limit = ceiling == (*wall)->settings().ceiling
                            ? "The wall's ceiling is "
                            : "Its gang is at full brightness, and its trim holds it at ";
    if (reached == ceiling && ceiling < mctrl::maxLevel
        && change->amount > (change->isStep ? 0 : ceiling))
        call->warn(limit + levelText(ceiling) + '.');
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
        co_return badInput(QString("There is no pattern \"%1\". Choose from: %2.")
                               .arg(printable(call->text("NAME")), patternKeys()));
    }
    const Result<Wall> wall = call->device<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    const QString key = mctrl::patternKey(*chosen);
    const Result<> done = co_await wall->set(mctrl::key::pattern, key);
    co_return reportPicture(call, *wall, done, {"Pattern is " + key + '.', {{"pattern", key}}});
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
        {"input", "Switch the source", {argument("NAME", wall::sourceKeys())}, wall::input},
        {"preset", "Recall a processor's preset", {argument("N", "1 to 10")}, wall::preset},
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
        {"kelvin",
         "Set the gains for a nominal colour temperature",
         {argument("KELVIN", "2500 to 9000, in steps of 100")},
         wall::kelvin},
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
    return {"wall", "A NovaStar MCTRL or VX controller and its LED wall",
            picture + wallCabinetVerbs() + upkeep};
}

} // namespace rackside::ctl
