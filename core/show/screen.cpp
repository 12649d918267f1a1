#include "core/show/screen.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/control/state.h"

#include <algorithm>

namespace rackside {
namespace {

using ScreenState = Showing::State;

QJsonValue seenValue(const Setting &setting)
{
    return setting.certainty == Certainty::Pending ? setting.last : setting.confirmed();
}

QList<Setting> routesOf(const Rack &rack, const QString &id)
{
    QList<Setting> routes = rack.settings(id);
    routes.removeIf([](const Setting &setting) { return !setting.isRoute; });
    return routes;
}

void noteLink(Screen &screen, const Rack &rack)
{
    if (rack.device(screen.deviceId)->isConnected())
        return;
    const bool isLost = rack.loss(screen.deviceId).has_value();
    screen.showing = {ScreenState::Unknown,
                      isLost ? Showing::Cause::NoAnswer : Showing::Cause::None,
                      isLost ? Tr::tr("No answer") : Tr::tr("Not connected")};
}

// The path as far as a matrix's output.
void followRoute(Screen &screen, const Rack &rack, const WiringPlan &wiring, const QString &matrix,
                 const QList<Setting> &routes, int output)
{
    const QJsonValue input = routes[output - 1].confirmed();
    screen.source = input.isNull() ? Phrase() : routes[output - 1].text(input);
    screen.path = {input.isNull() ? Tr::tr("Unknown source") : screen.source,
                   Phrase("%1 %2").arg(rack.device(matrix)->name()).arg(output)};
    for (const QString &other : input.isNull() ? QStringList() : wiring.byMatrix.value(matrix)) {
        if (routes.value(wiring.byDevice[other].output - 1).confirmed() == input
            && hasPicture(rack, other)
            && (screen.sender.isEmpty() || rack.device(other)->isConnected()))
            screen.sender = other;
    }
}

Screen screenOfDevice(const Rack &rack, const WiringPlan &wiring, const QString &id,
                      const Showing &showing)
{
    Screen screen{id, id, rack.device(id)->name(), showing};
    const QList<Setting> settings = rack.settings(id);
    const Setting input = findSetting(settings, showing.inputKey).value_or(Setting());
    const QJsonValue chosen = seenValue(input);
    const Wiring cable = wiring.byDevice.value(id);
    const std::optional<QJsonValue> socket = input.accepted(cable.input);
    const QJsonValue likely = chosen.isNull() ? input.sent : chosen;
    const bool isElsewhere = socket && !likely.isNull() && socket != likely;

    const QList<Setting> routes = routesOf(rack, cable.matrix);
    if (cable.output >= 1 && cable.output <= routes.size() && !isElsewhere)
        followRoute(screen, rack, wiring, cable.matrix, routes, cable.output);
    // Where the input is not known, neither is whether the matrix's picture is the one shown.
    if (socket && chosen.isNull()) {
        screen.source = {};
        screen.sender.clear();
    }
    if (!likely.isNull())
        screen.path.append(chosen.isNull() ? input.sentText() : input.text(chosen));
    if (showing.cause == Showing::Cause::NoSignal) {
        screen.brokenStep = int(screen.path.size()) - 1;
        if (isElsewhere)
            screen.showing.cure = {Tr::tr("Switch to %1").arg(input.text(*socket)),
                                   {{input.key, *socket}}};
    }
    if (!showing.level.isEmpty())
        screen.path.append(showing.level);
    if (showing.cause == Showing::Cause::Brightness) {
        screen.brokenStep = int(screen.path.size()) - 1;
    } else if (!showing.culprit.isEmpty()) {
        screen.brokenStep = int(screen.path.size());
        screen.path.append(showing.why);
    }
    screen.isChanging = std::ranges::count(settings, Certainty::Pending, &Setting::certainty) > 0;
    noteLink(screen, rack);
    return screen;
}

} // namespace

Phrase Screen::reason() const
{
    const Phrase time = history.since.toString(
        history.since.date() == QDate::currentDate() ? "HH:mm" : "yyyy-MM-dd HH:mm");
    if (showing.cause == Showing::Cause::NoAnswer && history.before)
        return Tr::tr("No answer since %1; before that: %2").arg(time, stateName(*history.before));
    if (!history.by.isEmpty())
        return Tr::tr("%1, %2 at %3").arg(showing.why, history.by, time);
    if (showing.cause == Showing::Cause::NoSignal && history.since.isValid())
        return Tr::tr("No signal since %1").arg(time);
    return showing.why;
}

QJsonObject Screen::toJson(const Voice &voice) const
{
    const auto orNull = [&voice](const Phrase &phrase) {
        return phrase.isEmpty() ? QJsonValue() : phrase.in(voice);
    };
    return {{"id", id},
            {"name", name},
            {"state", stateKey(showing.state)},
            {"cause", causeKey(showing.cause)},
            {"source", orNull(source)},
            {"text", orNull(text())}};
}

WiringPlan WiringPlan::of(const Site &site)
{
    WiringPlan plan;
    for (const DeviceEntry &entry : site.devices()) {
        if (const Wiring cable = Wiring::of(entry); !cable.matrix.isEmpty()) {
            plan.byDevice.insert(entry.id, cable);
            plan.byMatrix[cable.matrix].append(entry.id);
        }
    }
    return plan;
}

QList<Screen> screensOf(const Rack &rack, const WiringPlan &wiring, const QString &id)
{
    const auto showingOf = [&rack](const QString &device) {
        return rack.kindOf(device).showing(*rack.device(device));
    };
    if (const std::optional<Showing> showing = showingOf(id))
        return {screenOfDevice(rack, wiring, id, *showing)};

    QList<Screen> screens;
    const QList<Setting> routes = routesOf(rack, id);
    for (int output = 1; output <= routes.size(); ++output) {
        const Setting &route = routes[output - 1];
        const auto isItsScreen = [&](const QString &other) {
            return wiring.byDevice[other].output == output && showingOf(other);
        };
        if (!route.isNamed || std::ranges::any_of(wiring.byMatrix.value(id), isItsScreen))
            continue;
        Screen &screen =
            screens.emplaceBack(Screen{id + '/' + route.key, id, route.label.english()});
        followRoute(screen, rack, wiring, id, routes, output);
        screen.isChanging = route.certainty == Certainty::Pending;
        if (route.confirmed().isNull())
            screen.showing.why = Tr::tr("The matrix has not confirmed a route");
        else
            screen.showing = {ScreenState::Routed, Showing::Cause::None,
                              route.lockedAs ? Tr::tr("Locked") : Phrase()};
        noteLink(screen, rack);
    }
    return screens;
}

} // namespace rackside
