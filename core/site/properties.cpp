#include "core/site/properties.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/haf700/client.h"
#include "core/mctrl/client.h"
#include "core/mctrl/level.h"
#include "core/sony/client.h"
#include "core/vtrix/client.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace rackside {
namespace {

constexpr auto sourceKey = "source";
constexpr auto brightnessKey = "brightness";
constexpr auto blackoutKey = "blackout";
constexpr auto powerKey = "power";
constexpr auto inputKey = "input";

QString outputKey(vtrix::Output output)
{
    return "output_" + QString::number(output.number());
}

template<typename T>
QJsonValue confirmedJson(const Known<T> &known)
{
    return known.confirmed() ? QJsonValue(*known.confirmed()) : QJsonValue();
}

QList<Property> matrixProperties(const vtrix::Client &matrix)
{
    const vtrix::Settings &settings = matrix.settings();
    QList<Property::Choice> inputs;
    for (const vtrix::Input input : matrix.inputs())
        inputs.append({input.number(), settings.name(input)});
    QList<Property> properties;
    for (const vtrix::Output output : matrix.outputs()) {
        const std::optional<vtrix::Input> source = matrix.source(output).confirmed();
        properties.append({.key = outputKey(output),
                           .label = settings.name(output),
                           .choices = inputs,
                           .confirmed = source ? source->number() : QJsonValue(),
                           .isLocked = settings.lockedOutputs.contains(output),
                           .canBeAsked = false});
    }
    return properties;
}

QList<Property> wallProperties(const mctrl::Client &wall)
{
    const mctrl::WallState &state = wall.state();
    Property source{sourceKey, Tr::tr("Source")};
    for (const mctrl::Source each : mctrl::allSources)
        source.choices.append({mctrl::sourceKey(each), mctrl::sourceName(each)});
    if (state.inputCode.confirmed() && state.source())
        source.confirmed = mctrl::sourceKey(*state.source());
    // No one level stands for a wall whose ports differ.
    const QJsonValue level =
        state.portsDiffer() ? QJsonValue() : confirmedJson(state.wall.brightness);
    return {
        source,
        {brightnessKey, Tr::tr("Brightness"), {}, mctrl::maxLevel, level, wall.settings().ceiling},
        {blackoutKey,
         Tr::tr("Blackout"),
         {{false, Tr::tr("Off")}, {true, Tr::tr("On")}},
         0,
         confirmedJson(state.blackout)}};
}

QList<Property> displayProperties(const sony::Client &display)
{
    Property input{inputKey, Tr::tr("Input")};
    for (const sony::Input each : sony::allInputs())
        input.choices.append({sony::inputKey(each), sony::inputName(each)});
    if (const std::optional<sony::Input> present = display.input().confirmed())
        input.confirmed = sony::inputKey(*present);
    return {{powerKey,
             Tr::tr("Power"),
             {{true, Tr::tr("On")}, {false, Tr::tr("Standby")}},
             0,
             confirmedJson(display.power())},
            input};
}

// One change, started only when its turn has come.
struct Write
{
    QStringList keys;
    std::function<Task<Result<>>()> start;
};

QList<Write> matrixWrites(vtrix::Client *matrix, const QJsonObject &values)
{
    std::map<vtrix::Input, QList<vtrix::Output>> routes;
    for (const vtrix::Output output : vtrix::Output::all()) {
        if (const auto input = vtrix::Input::fromNumber(values[outputKey(output)].toInt()))
            routes[*input].append(output);
    }
    QList<Write> writes;
    for (const auto &route : routes) {
        writes.append({{}, [matrix, route] { return matrix->route(route.first, route.second); }});
        for (const vtrix::Output output : route.second)
            writes.last().keys.append(outputKey(output));
    }
    return writes;
}

// Going to black comes first and coming out of it last, so that the audience sees no switching.
QList<Write> wallWrites(mctrl::Client *wall, const QJsonObject &values)
{
    QList<Write> writes;
    if (const auto source = mctrl::sourceFromKey(values[sourceKey].toString()))
        writes.append({{sourceKey}, [wall, source] { return wall->selectSource(*source); }});
    if (const QJsonValue level = values[brightnessKey]; level.isDouble())
        writes.append(
            {{brightnessKey}, [wall, level] { return wall->setBrightness(level.toInt()); }});
    if (const QJsonValue black = values[blackoutKey]; black.isBool()) {
        // A blackout that someone presses while the scene runs is newer, and stays.
        const auto set = [wall, on = black.toBool(), turn = wall->blackoutTurn()] {
            return wall->setBlackoutUnlessOvertaken(on, turn);
        };
        writes.insert(black.toBool() ? 0 : writes.size(), {{blackoutKey}, set});
    }
    return writes;
}

// In standby a display takes no input.
QList<Write> displayWrites(sony::Client *display, const QJsonObject &values)
{
    QList<Write> writes;
    if (const auto input = sony::inputFromKey(values[inputKey].toString()))
        writes.append({{inputKey}, [display, input] { return display->setInput(*input); }});
    if (const QJsonValue power = values[powerKey]; power.isBool()) {
        writes.insert(power.toBool() ? 0 : writes.size(),
                      {{powerKey}, [display, power] { return display->setPower(power.toBool()); }});
    }
    return writes;
}

QList<Write> writesFor(Device *device, const QJsonObject &values)
{
    if (auto *matrix = qobject_cast<vtrix::Client *>(device))
        return matrixWrites(matrix, values);
    if (auto *wall = qobject_cast<mctrl::Client *>(device))
        return wallWrites(wall, values);
    if (auto *display = qobject_cast<sony::Client *>(device))
        return displayWrites(display, values);
    auto *screen = qobject_cast<haf700::Client *>(device);
    if (!screen || !values.contains(brightnessKey))
        return {};
    return {{{brightnessKey}, [screen, level = values[brightnessKey].toInt()] {
                 return screen->setBrightness(level);
             }}};
}

// "HDMI" for "hdmi", "3" for 3, "on" for true.
QString looseText(const QJsonValue &value)
{
    if (value.isBool())
        return value.toBool() ? "on" : "off";
    return value.isDouble() ? QString::number(value.toDouble())
                            : value.toString().trimmed().toLower();
}

} // namespace

std::optional<QJsonValue> Property::accepted(const QJsonValue &value) const
{
    const QString typed = looseText(value);
    for (const Choice &choice : choices) {
        if (typed == looseText(choice.value))
            return choice.value;
    }
    if (!choices.isEmpty())
        return std::nullopt;
    if (typed.endsWith('%')) {
        const double percent = parseNumber(typed.chopped(1)).value_or(-1);
        if (percent >= 0 && percent <= 100)
            return qRound(percent * maximum / 100);
    }
    const std::optional<int> level = parseInteger(typed, 0, maximum);
    return level ? std::optional<QJsonValue>(*level) : std::nullopt;
}

QString Property::text(const QJsonValue &value) const
{
    if (value.isNull())
        return Tr::tr("Unknown");
    for (const Choice &choice : choices) {
        if (choice.value == value)
            return choice.text;
    }
    if (maximum > 0 && accepted(value) == value)
        return maximum == mctrl::maxLevel ? mctrl::percentText(value.toInt())
                                          : QString("%1%").arg(value.toInt());
    const QByteArray json = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return printable(QString::fromUtf8(json.sliced(1).chopped(1))).left(40);
}

QList<Property> propertiesOf(const Device &device)
{
    if (const auto *matrix = qobject_cast<const vtrix::Client *>(&device))
        return matrixProperties(*matrix);
    if (const auto *wall = qobject_cast<const mctrl::Client *>(&device))
        return wallProperties(*wall);
    if (const auto *display = qobject_cast<const sony::Client *>(&device))
        return displayProperties(*display);
    if (const auto *screen = qobject_cast<const haf700::Client *>(&device)) {
        return {{brightnessKey,
                 Tr::tr("Brightness"),
                 {},
                 haf700::maxBrightness,
                 confirmedJson(screen->state().brightness)}};
    }
    return {};
}

Task<Result<>> readProperties(Device *device)
{
    if (auto *wall = qobject_cast<mctrl::Client *>(device))
        return wall->refresh();
    return qobject_cast<LinkedDevice *>(device)->pollNow();
}

Task<Result<>> writeProperties(QPointer<Device> device, QJsonObject values, PropertyReport report)
{
    const QList<Write> writes = writesFor(device, values);
    const quint64 session = device->session();
    Result<> outcome = Done{};
    for (const Write &write : writes) {
        // The rest of a scene must not reach a device over its next connection.
        if (device && device->session() == session)
            outcome = co_await write.start();
        else if (outcome)
            outcome = FlowScope::cancelled();
        for (const QString &key : write.keys)
            report(key, outcome);
    }
    co_return Done{};
}

} // namespace rackside
