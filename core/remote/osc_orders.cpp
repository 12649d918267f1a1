#include "core/remote/osc_orders.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/control/state.h"

#include <QRegularExpression>

namespace rackside::remote {
namespace {

using Obeyed = Result<OscAnswer>;

Error badAddress(const Phrase &text, const OscMessage &message)
{
    return badInput(text.arg(printable(message.address).left(100)));
}

Result<> checkArguments(const OscMessage &message, qsizetype count)
{
    if (message.arguments.size() > count)
        return badAddress(Tr::tr("%1 was given too many arguments."), message);
    if (message.arguments.size() < count || message.arguments.contains(QJsonValue()))
        return badAddress(count == 1 ? Tr::tr("%1 needs a value.")
                                     : Tr::tr("%1 needs a level, and then seconds."),
                          message);
    return Done{};
}

std::optional<double> numberIn(const QJsonValue &argument)
{
    return argument.isDouble() || argument.isBool() ? argument.toVariant().toDouble()
                                                    : parseNumber(argument.toString());
}

// For an address without an argument. A button sends it with a number, and with 0 on its release.
Result<bool> isPress(const OscMessage &message)
{
    if (message.arguments.isEmpty())
        return true;
    const std::optional<double> number = numberIn(message.arguments.first());
    if (!number || message.arguments.size() > 1)
        return checkArguments(message, 0).error();
    return *number != 0;
}

Obeyed outcomeOf(const Result<> &done)
{
    return done ? Obeyed(OscAnswer{}) : done.error();
}

Obeyed outcomeOf(const Result<CueList::Outcome> &cue)
{
    return outcomeOf(cue ? verdictOn(cue->steps) : cue.outcome());
}

Result<QJsonValue> faderLevel(const std::optional<Setting> &setting, const QJsonValue &position)
{
    const double share = position.isBool() ? -1 : numberIn(position).value_or(-1);
    if (!setting || !setting->isLevel() || !setting->durationOf.isEmpty())
        return badInput(Tr::tr("Only a level has a fader."));
    if (share < 0 || share > 1)
        return badInput(Tr::tr("A fader goes from 0.0 to 1.0."));
    return QJsonValue(qRound(share * setting->maximum));
}

// `form` is what follows the key in the address.
Task<Obeyed> obeySetting(Switchboard *board, QString id, QString key, QString form,
                         OscMessage message, Caller caller)
{
    if (const Result<> given = checkArguments(message, form == "fade" ? 2 : 1); !given)
        co_return given.error();
    const QJsonArray &arguments = message.arguments;
    Result<QJsonValue> value = arguments.first();
    if (form == "fader")
        value = faderLevel(findSetting(board->rack().settings(id), key), *value);
    if (!value)
        co_return value.error();

    const QJsonValue before = board->devices().value(id)["values"][key];
    const Order order{caller, id, {{key, *value}}, Reach::Gang};
    Result<> done = Done{};
    if (form == "fade")
        done =
            (co_await board->desk().setValue(caller, id, key, *value, arguments.last())).outcome();
    else
        done = co_await board->desk().set(order);
    if (!done)
        co_return done.error();
    co_return OscAnswer{id, key, before};
}

Task<Obeyed> obeyDevice(Switchboard *board, QStringList path, OscMessage message, Caller caller)
{
    const Result<QString> id = findDevice(board->rack().site(), path[0]);
    if (!id)
        co_return id.error();
    if (path.mid(1) == QStringList{"normal"}) {
        if (const Result<bool> pressed = isPress(message); !pressed || !*pressed)
            co_return outcomeOf(pressed.outcome());
        co_return outcomeOf(co_await board->desk().showNormal(caller, *id));
    }
    if (path.mid(1) == QStringList{"preset"}) {
        if (const Result<> given = checkArguments(message, 1); !given)
            co_return given.error();
        const QJsonValue number = message.arguments.first();
        co_return outcomeOf((co_await board->recallPreset(caller, *id, number)).outcome());
    }
    const QString form = path.value(2);
    co_return co_await obeySetting(board, *id, path[1], form, message, caller);
}

Task<Obeyed> obeyScene(Switchboard *board, Result<Scene> scene, Caller caller)
{
    if (!scene)
        co_return scene.error();
    co_return outcomeOf(co_await board->watch().cues().run(*scene, caller));
}

} // namespace

bool asksForState(const OscMessage &message)
{
    if (message.address != "/rackside/state")
        return false;
    const Result<bool> pressed = isPress(message);
    return pressed && *pressed;
}

Task<Result<OscAnswer>> obeyOsc(Switchboard *board, OscMessage message, Caller caller)
{
    static const QRegularExpression pattern(R"([*?\[\]{}])");
    static const QRegularExpression shape(
        R"(\A/rackside/(scene|state|go|[^/]+/[^/]+(/fader|/fade)?)\z)");
    if (message.address.contains(pattern))
        co_return badAddress(Tr::tr("%1 is a pattern. Name one device or scene."), message);
    if (!message.address.contains(shape))
        co_return badAddress(Tr::tr("There is no address %1."), message);

    const QStringList path = message.address.split('/').mid(2);
    if (path == QStringList{"scene"}) {
        const Result<> given = checkArguments(message, 1);
        const Result<Scene> named =
            given ? board->scene(message.arguments.at(0).toVariant().toString()) : given.error();
        co_return co_await obeyScene(board, named, caller);
    }
    // A device may be called Scene too.
    const bool isScene = path[0] == "scene" && path.size() == 2
                         && (board->scene(path[1]) || !findDevice(board->rack().site(), path[0]));
    if (path.size() > 1 && !isScene)
        co_return co_await obeyDevice(board, path, message, caller);

    if (const Result<bool> pressed = isPress(message); !pressed || !*pressed)
        co_return outcomeOf(pressed.outcome());
    if (isScene) {
        const Result<Scene> scene = board->scene(path[1]);
        co_return co_await obeyScene(board, scene, caller);
    }
    if (path[0] == "go")
        co_return outcomeOf(co_await board->go(caller));
    co_return OscAnswer{};
}

} // namespace rackside::remote
