#include "core/mctrl/state.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside::mctrl {

Cabinet::Condition Cabinet::condition(const Settings &settings) const
{
    const std::optional<Health> &last = health.last();
    if (isMissing)
        return Condition::Missing;
    if (!last)
        return Condition::Unread;
    if (last->celsius && *last->celsius >= settings.hotCelsius)
        return Condition::Hot;
    if (last->volts && *last->volts < settings.lowVolts)
        return Condition::LowVoltage;
    return last->celsius ? Condition::Good : Condition::Unread;
}

Phrase conditionName(Cabinet::Condition condition)
{
    switch (condition) {
    case Cabinet::Condition::Unread: return Tr::tr("Unknown");
    case Cabinet::Condition::Good: return Tr::tr("Good");
    case Cabinet::Condition::LowVoltage: return Tr::tr("Low voltage");
    case Cabinet::Condition::Hot: return Tr::tr("Hot");
    case Cabinet::Condition::Missing: return Tr::tr("Missing");
    }
    return {};
}

std::optional<Source> WallState::source() const
{
    return inputCode.last() ? sourceFromCode(*inputCode.last()) : std::nullopt;
}

QList<Port> WallState::populatedPorts() const
{
    QList<Port> populated;
    for (const Port port : Port::all()) {
        const QList<Cabinet> &chain = cabinets[port.index()];
        if (!chain.isEmpty() && !chain.first().isMissing)
            populated.append(port);
    }
    return populated;
}

Phrase WallState::sentInputTrouble() const
{
    const std::optional<Source> sent = sentSource.confirmed();
    return sent && socket(*model->input(*sent)).hasSignal == false
               ? Tr::tr("%1, which was sent, has no signal").arg(sourceName(*sent))
               : Phrase();
}

bool WallState::lacksSignal() const
{
    const std::optional<quint8> mask = signalMask.confirmed();
    return source() && mask && inputCode.confirmed() && !hasSignal(*mask, *source());
}

std::optional<Port> WallState::referencePort() const
{
    const QList<Port> populated = populatedPorts();
    return populated.isEmpty() ? std::nullopt : std::optional(populated.first());
}

bool WallState::portsDiffer() const
{
    const std::optional<int> level = wall.brightness.confirmed();
    return level && std::ranges::any_of(ports, [&](const Levels &port) {
               return port.brightness.confirmed().value_or(*level) != *level;
           });
}

bool WallState::gainsDiffer(int Gains::*colour) const
{
    const std::optional<Gains> gains = wall.gains.confirmed();
    return gains && std::ranges::any_of(ports, [&](const Levels &port) {
               return port.gains.confirmed().value_or(*gains).*colour != (*gains).*colour;
           });
}

Phrase WallState::cabinetFaults(const Settings &settings) const
{
    std::map<Cabinet::Condition, int> counts;
    for (const QList<Cabinet> &chain : cabinets) {
        for (const Cabinet &cabinet : chain)
            ++counts[cabinet.condition(settings)];
    }
    Phrases faults;
    if (const int count = counts[Cabinet::Condition::Missing])
        faults.append(Tr::tr("%1 missing").arg(count));
    if (const int count = counts[Cabinet::Condition::Hot])
        faults.append(Tr::tr("%1 hot").arg(count));
    if (const int count = counts[Cabinet::Condition::LowVoltage])
        faults.append(Tr::tr("%1 low on voltage").arg(count));
    return joined(faults, ", ");
}

Phrase WallState::storeWarning() const
{
    if (blackout.last() == true)
        return Tr::tr("Blackout is on, so the wall may start black from now on.");
    if (pattern.last().value_or(Pattern::Off) != Pattern::Off)
        return Tr::tr("A test pattern is on, so the wall may start with it from now on.");
    if (freeze.last() == true)
        return Tr::tr("Freeze is on, so the wall may start frozen from now on.");
    if (!blackout.confirmed() || !pattern.confirmed())
        return Tr::tr("It is not known whether blackout or a test pattern is on.");
    return {};
}

Phrase WallState::pictureCaveat(const Settings &settings) const
{
    const Phrase cascade = Tr::tr("Of this cascade, only the first controller is read back.");
    return joined({ownModeCaveat(), isCascade(settings) ? cascade : Phrase()}, " ");
}

Phrase WallState::ownModeCaveat() const
{
    if (!model || displayMode || (model->isMctrl() && !model->ownMode))
        return {};
    if (!model->ownMode) {
        return Tr::tr("Rackside can neither see nor end a blackout or a freeze that was set on the "
                      "controller itself. If the wall stays dark, look at its front panel.");
    }
    return Tr::tr(
        "Rackside cannot see a blackout or a freeze that was set on the controller itself.");
}

Socket WallState::socket(const Input &input) const
{
    if (const std::optional<quint8> mask = signalMask.confirmed())
        return {hasSignal(*mask, input.source)};
    return sockets.confirmed().value_or(QList<Socket>()).value(input.codes.first());
}

QList<std::pair<Phrase, Socket>> WallState::namedSockets() const
{
    QList<std::pair<Phrase, Socket>> named;
    const QList<Socket> all = sockets.confirmed().value_or(QList<Socket>());
    for (int index = 0; index < all.size(); ++index) {
        if (index < model->inputs.size())
            named.append({sourceName(model->inputs[index].source), socket(model->inputs[index])});
        else if (model->inputs.isEmpty() && all[index].feed)
            named.append({Tr::tr("Socket %1").arg(index + 1), all[index]});
    }
    return named;
}

std::optional<Feed> WallState::feed() const
{
    const auto read = lastFeed.confirmed();
    const std::optional<quint8> mask = signalMask.confirmed();
    if (!read || read->first != inputCode.confirmed()
        || (mask && source() && !hasSignal(*mask, *source())))
        return std::nullopt;
    return read->second;
}

Phrase WallState::feedWarning() const
{
    const std::optional<Feed> given = feed();
    const QSize needed = layout.pictureSize();
    if (!given || given->size.expandedTo(needed) == given->size)
        return {};
    return Tr::tr("The input has %1 × %2 pixels, and the wall needs %3 × %4.")
        .arg(given->size.width())
        .arg(given->size.height())
        .arg(needed.width())
        .arg(needed.height());
}

// A cabinet that the controller misses too is a fault of the wall, not of its layout.
Phrase WallState::layoutDisagreement() const
{
    if (layout.isEmpty() || !cabinetsCounted)
        return {};
    qsizetype unplaced = 0;
    for (const QList<Cabinet> &chain : cabinets)
        unplaced += std::ranges::count(chain, false, &Cabinet::isMissing);
    int unfound = 0;
    for (const Layout::Tile &tile : layout.tiles) {
        const QList<Cabinet> &chain = cabinets[tile.place.port.index()];
        if (tile.place.position > chain.size())
            ++unfound;
        else if (!chain[tile.place.position - 1].isMissing)
            --unplaced;
    }
    if (unplaced == 0 && unfound == 0)
        return {};
    return Tr::tr("The stored layout may be out of date. Cabinets that answer and are not in it: "
                  "%1. In it and not found: %2.")
        .arg(unplaced)
        .arg(unfound);
}

// The data runs from cabinet to cabinet, so all behind a missing one are missing too.
void WallState::noteAbsence(Port port, int position)
{
    QList<Cabinet> &chain = cabinets[port.index()];
    for (qsizetype index = position; index < chain.size(); ++index)
        chain[index] = {.isMissing = true};
    if (position == 0) {
        levels(port).brightness.markStale();
        levels(port).gains.markStale();
    }
    if (!referencePort()) {
        wall.brightness.markStale();
        wall.gains.markStale();
        blackout.markStale();
        freeze.markStale();
        pattern.markStale();
    }
}

void WallState::markStale()
{
    uneven.clear();
    lastFeed.markStale();
    backupPorts.markStale();
    inputCode.markStale();
    signalMask.markStale();
    sentSource.forget();
    sentPreset.forget();
    sockets.markStale();
    blackout.markStale();
    freeze.markStale();
    pattern.markStale();
    wall.brightness.markStale();
    wall.gains.markStale();
    for (Levels &port : ports) {
        port.brightness.markStale();
        port.gains.markStale();
    }
    for (QList<Cabinet> &chain : cabinets) {
        for (Cabinet &cabinet : chain)
            cabinet.health.markStale();
    }
    portBeingCounted.reset();
}

} // namespace rackside::mctrl
