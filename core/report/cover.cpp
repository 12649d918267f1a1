#include "core/report/cover.h"

#include "core/base/tr.h"

#include <QDateTime>

#include <algorithm>

namespace rackside {
namespace {

using Cell = Report::Cell;
using Presence = SiteReadings::Presence;

Phrases namesOf(const QList<DeviceEntry> &devices, const SiteReadings &readings, Presence presence)
{
    Phrases names;
    for (const DeviceEntry &entry : devices) {
        if (readings.presenceOf(entry.id) == presence)
            names.append(entry.name);
    }
    return names;
}

Phrases namesOf(const QList<Screen> &screens, const QList<Showing::State> &states)
{
    Phrases names;
    for (const Screen &screen : screens) {
        if (states.contains(screen.showing.state))
            names.append(screen.name);
    }
    return names;
}

// Empty if there are no names.
Phrase naming(const Phrase &sentence, const Phrases &names)
{
    return names.isEmpty() ? Phrase() : sentence.arg(firstFewOf(names));
}

Report::Section inventorySection(const Rack &rack, const SiteReadings &readings)
{
    Report::Section section{
        Tr::tr("Equipment"),
        {},
        {{Tr::tr("Kind"), 50}, {Tr::tr("Installed"), 25}, {Tr::tr("Online"), 25}}};
    for (const std::shared_ptr<Kind> &kind : rack.kinds()) {
        const QList<DeviceEntry> devices = rack.site().devices(kind->key());
        const qsizetype online = namesOf(devices, readings, Presence::Online).size();
        if (!devices.isEmpty())
            section.rows.append({kind->name(),
                                 QString::number(devices.size()),
                                 {QString::number(online),
                                  online < devices.size() ? Cell::Mark::Fault : Cell::Mark::None}});
    }
    return section;
}

Cell handoverVerdict(const QList<DeviceEntry> &devices, const SiteReadings &readings)
{
    if (!namesOf(devices, readings, Presence::Silent).isEmpty()
        || std::ranges::count(readings.problems, Fault::Severity::Error, &Problem::severity) > 0)
        return {Tr::tr("Faults were found"), Cell::Mark::Fault};
    if (devices.isEmpty())
        return {Tr::tr("There are no devices to check"), Cell::Mark::Unconfirmed};
    if (!namesOf(devices, readings, Presence::NotAsked).isEmpty())
        return {Tr::tr("Not every device was checked"), Cell::Mark::Unconfirmed};
    if (!readings.problems.isEmpty())
        return {Tr::tr("There are warnings, but no faults"), Cell::Mark::Unconfirmed};
    return Tr::tr("No faults were found");
}

} // namespace

Report::Cover composeCover(const Rack &rack, const SiteReadings &readings,
                           const QList<Screen> &screens)
{
    using enum Showing::State;
    const QList<DeviceEntry> &devices = rack.site().devices();
    Phrases findings{
        Tr::tr("Devices online: %1 of %2")
            .arg(namesOf(devices, readings, Presence::Online).size())
            .arg(devices.size()),
        naming(Tr::tr("No answer from: %1"), namesOf(devices, readings, Presence::Silent)),
        naming(Tr::tr("Not connected, and so not checked: %1"),
               namesOf(devices, readings, Presence::NotAsked)),
        naming(Tr::tr("Screens without a live picture: %1"),
               namesOf(screens, {Dark, Pattern, Frozen})),
        naming(Tr::tr("Screens whose state is not known: %1"), namesOf(screens, {Unknown}))};
    findings.removeIf(std::mem_fn(&Phrase::isEmpty));
    if (!readings.problems.isEmpty())
        findings.append(Tr::tr("Problems: %1. The list with their remedies begins on page 2.")
                            .arg(readings.problems.size()));
    for (const Problem &problem : readings.problems)
        findings.append(problem.line());

    return {rack.site().data().name,
            Tr::tr("Made on %1 with Rackside %2")
                .arg(Report::dateText(QDateTime::currentDateTime()), RACKSIDE_VERSION),
            handoverVerdict(devices, readings), findings, inventorySection(rack, readings)};
}

} // namespace rackside
