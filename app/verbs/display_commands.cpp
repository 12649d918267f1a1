#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "core/base/text.h"
#include "core/sony/client.h"
#include "core/sony/kind.h"

#include <QJsonArray>

namespace rackside::ctl {
namespace display {

using sony::Client;

QStringList inputKeys(const QList<sony::Input> &inputs)
{
    QStringList keys;
    for (const sony::Input input : inputs)
        keys.append(sony::inputKey(input));
    return keys;
}

Output describe(const sony::Fittings &fittings)
{
    QStringList lines;
    QJsonArray connectors;
    for (const std::optional<Phrase> &name : fittings.connectors) {
        connectors.append(orNull(name));
        lines.append(
            QString("Input %1   %2").arg(connectors.size()).arg(name.value_or("none").english()));
    }
    QJsonArray cards;
    for (const std::optional<sony::OptionCard> &card : fittings.cards) {
        cards.append(card ? QJsonObject{{"type", card->kind.english()},
                                        {"input", card->inputs.isEmpty() ? QJsonValue()
                                                                         : card->inputs.english()}}
                          : QJsonValue());
        lines.append(
            QString("Option %1  %2").arg(cards.size()).arg(card ? card->text().english() : "none"));
    }
    const QStringList keys = inputKeys(fittings.selectable);
    lines.append("Selectable: " + keys.join(", "));
    return {lines.join('\n'),
            {{"inputs", connectors},
             {"options", cards},
             {"selectable", QJsonArray::fromStringList(keys)}}};
}

Task<Result<Output>> inputs(Invocation *call)
{
    const Result<Handle<Client>> screen = co_await call->connectTo<Client>(sony::kindKey);
    if (!screen)
        co_return screen.error();
    // Connecting has asked already; asking again brings the reason why the display would not say.
    if (!(*screen)->fittings().confirmed()) {
        if (const Result<> detected = co_await screen->read<&Client::detectInputs>(); !detected)
            co_return detected.error();
    }
    co_return describe(*(*screen)->fittings().last());
}

Task<Result<Output>> status(Invocation *call)
{
    const Result<Handle<Client>> connected = co_await call->connectTo<Client>(sony::kindKey);
    if (!connected)
        co_return connected.error();
    if (const Result<> read = co_await connected->read<&Client::pollNow>();
        read.failedWith(ErrorCode::Cancelled))
        co_return read.error();
    const Client &screen = **connected;
    const std::optional<sony::Input> input = screen.input().confirmed();
    const std::optional<qint64> serial = screen.serialNumber().confirmed();
    const bool tellsPicture =
        screen.dialect() && screen.dialect()->tells(sony::Function::PictureMute);
    const std::pair<QString, QJsonValue> fields[] = {
        {"model", orNull(screen.model().confirmed())},
        {"serial_number", orNull(serial)},
        {"power", orNull(screen.power().confirmed())},
        {"input", input ? sony::inputKey(*input) : QJsonValue()},
        {"signal", orNull(screen.hasSignal().confirmed())},
        {"mute", orNull(screen.muted().confirmed())},
        {"volume", orNull(screen.volume().confirmed())},
        {"picture_mute", tellsPicture ? orNull(screen.pictureMuted().confirmed()) : QJsonValue()},
        {"dialect", screen.dialect() ? screen.dialect()->key : QJsonValue()}};
    Output output;
    for (const auto &[key, value] : fields) {
        QString word = value.isNull() ? "unknown" : value.toVariant().toString();
        if (value.isBool())
            word = value.toBool() ? "on" : "off";
        output.text +=
            QString(key.left(1).toUpper() + key.mid(1)).replace('_', ' ').leftJustified(15) + word
            + '\n';
        output.json[key] = value;
    }
    co_return output;
}

Task<Result<Output>> setSwitch(const QString &key, const QString &name, Invocation *call)
{
    return call->setTyped(sony::kindKey, key, call->text("STATE"), name);
}

Task<Result<Output>> allowWaking(Invocation *call)
{
    const Result<Handle<Client>> screen = call->device<Client>(sony::kindKey);
    if (!screen)
        co_return screen.error();
    Task<Result<>> allowing = screen->perform({{"allow_waking", true}}, &Client::allowWaking);
    const Result<> done = co_await allowing;
    co_return report(done,
                     {"The display accepted the command, and can now be woken from standby."});
}

Task<Result<Output>> input(Invocation *call)
{
    const std::optional<sony::Input> chosen = sony::inputFromKey(call->text("NAME"));
    if (!chosen) {
        return refuse(badInput(
            QString("There is no input \"%1\". Choose from: %2.")
                .arg(printable(call->text("NAME")), inputKeys(sony::allInputs()).join(", "))));
    }
    return call->set(sony::kindKey, "input", sony::inputKey(*chosen),
                     "Input is " + sony::inputName(*chosen) + '.');
}

Task<Result<Output>> volume(Invocation *call)
{
    return call->setTyped(sony::kindKey, "volume", call->text("LEVEL"), "Volume");
}

} // namespace display

Group displayGroup()
{
    const Parameter state = argument("STATE", "on, off or toggle");
    return {
        "display",
        "A Sony FWD, GXD or BRAVIA display",
        {
            {"inputs", "List the fitted inputs and option cards", {}, display::inputs},
            {"status", "Show the model, power, input, signal and sound", {}, display::status},
            {"power",
             "Switch on, or to standby",
             {state},
             std::bind_front(display::setSwitch, "power", "Power")},
            {"input",
             "Select an input",
             {argument("NAME", display::inputKeys(sony::allInputs()).join(", "))},
             display::input},
            {"mute",
             "Mute the sound",
             {state},
             std::bind_front(display::setSwitch, "mute", "Mute")},
            {"picture-mute",
             "Switch a BRAVIA's picture off",
             {state},
             std::bind_front(display::setSwitch, "picture_mute", "Picture mute")},
            {"allow-waking", "Let a BRAVIA be switched on over RS-232", {}, display::allowWaking},
            {"volume",
             "Set the volume",
             {argument("LEVEL", "0 to 100, or a step such as +5")},
             display::volume},
        }};
}

} // namespace rackside::ctl
