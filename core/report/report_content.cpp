#include "core/report/report_content.h"

#include "core/base/tr.h"
#include "core/report/cover.h"
#include "core/report/scene_grid.h"
#include "core/timetable/timetable.h"

#include <QDateTime>

#include <algorithm>

namespace rackside {
namespace {

using Cell = Report::Cell;
using Presence = SiteReadings::Presence;

Cell presenceCell(Presence presence)
{
    switch (presence) {
    case Presence::Online: return Tr::tr("Online");
    case Presence::Silent: return {Tr::tr("No answer"), Cell::Mark::Fault};
    case Presence::NotAsked: break;
    }
    return {Tr::tr("Not connected"), Cell::Mark::Unconfirmed};
}

QList<Cell> deviceRow(const Rack &rack, const DeviceEntry &entry, Presence presence)
{
    const auto said = [presence](const Phrase &text) {
        if (presence != Presence::Online)
            return Report::unconfirmed(text);
        return text.isEmpty() ? Cell(Tr::tr("Not reported"), Cell::Mark::Unconfirmed) : Cell(text);
    };
    const Kind &kind = rack.kindOf(entry.id);
    const Report::Nameplate plate = kind.nameplate(*rack.device(entry.id));
    const bool isOnUsb = kind.addressing() == Kind::Addressing::UsbSerialNumber;
    return {kind.name(),           entry.name,
            said(plate.model),     said(plate.serialNumber),
            said(plate.firmware),  isOnUsb ? "USB " + entry.address : entry.address,
            presenceCell(presence)};
}

Report::Section deviceSection(const Rack &rack, const SiteReadings &readings)
{
    Report::Section section{.heading = Tr::tr("Devices"),
                            .columns = {{Tr::tr("Name"), 19},
                                        {Tr::tr("Model"), 15},
                                        {Tr::tr("Serial number"), 19},
                                        {Tr::tr("Firmware"), 14},
                                        {Tr::tr("Address"), 21},
                                        {Tr::tr("State"), 12}},
                            .isGrouped = true};
    for (const std::shared_ptr<Kind> &kind : rack.kinds()) {
        for (const DeviceEntry &entry : rack.site().devices(kind->key()))
            section.rows.append(deviceRow(rack, entry, readings.presenceOf(entry.id)));
    }
    if (!section.rows.isEmpty())
        section.text =
            Tr::tr("\"Not reported\" means that the device answered, but did not give "
                   "that detail. A model or a serial number is then on the device's label.");
    return section;
}

Report::Section screenSection(const QList<Screen> &screens)
{
    Report::Section section{
        Tr::tr("Screens"),
        {},
        {{Tr::tr("Screen"), 25}, {Tr::tr("State"), 15}, {Tr::tr("Signal path"), 60}}};
    for (const Screen &screen : screens) {
        const Showing &showing = screen.showing;
        section.text = Tr::tr("\"Live\" means that the device reports nothing that hides the "
                              "picture. \"Routed\" means that the matrix has confirmed the route "
                              "to a screen that Rackside cannot read. A signal path gives the "
                              "source, the matrix with the number of its output, the screen's "
                              "input and the brightness, as far as each is known.");
        const bool isKnown = showing.state != Showing::State::Unknown;
        section.rows.append(
            {screen.name,
             {stateName(showing.state), isKnown ? Cell::Mark::None : Cell::Mark::Unconfirmed},
             joined({screen.pathText(), screen.path.contains(showing.why) ? Phrase() : showing.why,
                     showing.caveat},
                    "\n")});
    }
    return section;
}

Cell socketCell(const Rack &rack, const QString &id, const QString &socket)
{
    const std::optional<Showing> showing = rack.kindOf(id).showing(*rack.device(id));
    if (!showing)
        return {};
    const Setting input = findSetting(rack.settings(id), showing->inputKey).value_or(Setting());
    const std::optional<QJsonValue> known = input.accepted(socket);
    return known ? Cell(input.text(*known)) : Cell(Tr::tr("Not entered"), Cell::Mark::Unconfirmed);
}

Report::Section wiringSection(const Rack &rack, const WiringPlan &wiring)
{
    Report::Section section{
        .heading = Tr::tr("Wiring"),
        .columns = {{Tr::tr("Matrix output"), 35}, {Tr::tr("Feeds"), 40}, {Tr::tr("Socket"), 25}},
        .isGrouped = true};
    for (const DeviceEntry &matrix : rack.site().devices()) {
        QStringList fed = wiring.byMatrix.value(matrix.id);
        std::ranges::sort(fed, {}, [&wiring](const QString &id) {
            return std::pair(wiring.byDevice[id].output, id);
        });
        for (const QString &id : std::as_const(fed)) {
            const Wiring cable = wiring.byDevice[id];
            const Setting route = rack.settings(matrix.id).value(cable.output - 1);
            section.rows.append({rack.site().distinctName(matrix.id),
                                 route.isRoute
                                     ? Report::portText(cable.output, route.label, route.isNamed)
                                     : Tr::tr("Output %1").arg(cable.output),
                                 rack.site().distinctName(id), socketCell(rack, id, cable.input)});
        }
    }
    if (!section.rows.isEmpty())
        section.text = Tr::tr("The wiring is listed as it was entered. No device can confirm it.");
    return section;
}

Cell valueCell(const Setting &setting)
{
    if (setting.isOnlySent)
        return {setting.sent.isNull() ? Tr::tr("Not reported") : setting.sentText(),
                Cell::Mark::Unconfirmed};
    if (setting.isUneven)
        return {Tr::tr("Its parts differ"), Cell::Mark::Unconfirmed};
    const Phrase last = setting.last.isNull() ? Phrase() : setting.text(setting.last);
    return setting.confirmed().isNull() ? Report::unconfirmed(last) : Cell(last);
}

// Each one's label and value.
QList<Cell> settingCells(const QList<Setting> &settings, Presence presence)
{
    QList<Cell> cells;
    for (const Setting &setting : settings) {
        const bool hasCeiling = setting.ceiling.value_or(setting.maximum) < setting.maximum;
        // Routes are for the kind's own section to explain.
        if (setting.isRoute || !setting.durationOf.isEmpty() || !setting.standsFor.isEmpty()
            || (presence != Presence::Online && setting.last.isNull() && !hasCeiling))
            continue;
        Cell value = valueCell(setting);
        if (hasCeiling)
            value.text =
                Tr::tr("%1; the ceiling is %2").arg(value.text, setting.text(*setting.ceiling));
        cells += {setting.label, value};
    }
    return cells;
}

Report::Section settingsSection(const Rack &rack, const SiteReadings &readings)
{
    const QList<Report::Column> half{{Tr::tr("Setting"), 22}, {Tr::tr("Value"), 28}};
    Report::Section section{
        .heading = Tr::tr("Settings"), .columns = half + half, .isGrouped = true};
    for (const DeviceEntry &entry : rack.site().devices()) {
        const QList<Cell> cells =
            settingCells(rack.settings(entry.id), readings.presenceOf(entry.id));
        const Cell title = rack.site().distinctName(entry.id);
        for (qsizetype first = 0; first < cells.size(); first += section.columns.size())
            section.rows.append(QList<Cell>{title} + cells.mid(first, section.columns.size()));
    }
    return section;
}

QList<Report::Section> surveySections(const Rack &rack, const SiteReadings &readings)
{
    QList<Report::Section> sections;
    for (const std::shared_ptr<Kind> &kind : rack.kinds()) {
        for (const DeviceEntry &entry : rack.site().devices(kind->key())) {
            for (const Report::Section &section : readings.surveys.value(entry.id)) {
                if (!sections.isEmpty() && sections.last().heading == section.heading
                    && sections.last().text == section.text && !section.map)
                    sections.last().rows += section.rows;
                else
                    sections.append(section);
            }
        }
    }
    return sections;
}

Report::Section problemSection(const QList<Problem> &problems)
{
    Report::Section section{Tr::tr("Problems"),
                            {},
                            {{Tr::tr("Device"), 19},
                             {Tr::tr("Severity"), 12},
                             {Tr::tr("Problem"), 32},
                             {Tr::tr("Remedy"), 37}}};
    for (const Problem &problem : problems) {
        section.rows.append(
            {problem.deviceName.isEmpty() ? Tr::tr("Site") : Phrase(problem.deviceName),
             problem.severity == Fault::Severity::Error ? Cell(Tr::tr("Fault"), Cell::Mark::Fault)
                                                        : Cell(Tr::tr("Warning")),
             problem.text, problem.remedy});
    }
    return section;
}

Report::Section journalSection(const Site &site, const Result<QList<JournalReader::Tally>> &tallies)
{
    Report::Section section{Tr::tr("Journal"),
                            tallies ? Phrase() : tallies.error().message,
                            {{Tr::tr("Device"), 27},
                             {Tr::tr("Changes"), 13},
                             {Tr::tr("Not confirmed"), 18},
                             {Tr::tr("Problems"), 14},
                             {Tr::tr("Last entry"), 28}}};
    if (!tallies || tallies->isEmpty())
        return section;
    section.text = Tr::tr("What this computer has recorded since %1.")
                       .arg(Report::dateText(
                           std::ranges::min(*tallies, {}, &JournalReader::Tally::first).first));
    for (const JournalReader::Tally &tally : *tallies) {
        const QString name =
            site.device(tally.deviceId) ? site.distinctName(tally.deviceId) : tally.deviceName;
        section.rows.append({name.isEmpty() ? Tr::tr("Site") : Phrase(name),
                             QString::number(tally.changes), QString::number(tally.failedChanges),
                             QString::number(tally.problems), Report::dateText(tally.last)});
    }
    return section;
}

Report::Section timetableSection(const Site &site)
{
    Report::Section section{Tr::tr("Timetable"),
                            {},
                            {{Tr::tr("Scene"), 27}, {Tr::tr("Time"), 23}, {Tr::tr("Days"), 50}}};
    for (const Timetable::Entry &entry : Timetable::of(site).entries) {
        section.text = Tr::tr("It runs while Rackside has this site open and Unattended is on.");
        if (entry.flaw.isEmpty())
            section.rows.append({entry.scene, entry.at.text(), daysText(entry.days)});
        else
            section.rows.append({entry.scene, {}, {entry.flaw, Cell::Mark::Fault}});
    }
    return section;
}

} // namespace

Report composeReport(const Rack &rack, const SiteReadings &readings)
{
    const WiringPlan wiring = WiringPlan::of(rack.site());
    QList<Screen> screens;
    for (const DeviceEntry &entry : rack.site().devices())
        screens += screensOf(rack, wiring, entry.id);

    QList<Report::Section> sections{problemSection(readings.problems),
                                    deviceSection(rack, readings), wiringSection(rack, wiring),
                                    screenSection(screens), settingsSection(rack, readings)};
    sections += surveySections(rack, readings);
    sections += sceneGrids(rack);
    sections += {timetableSection(rack.site()),
                 journalSection(rack.site(), readings.journal),
                 {Tr::tr("Notes"), rack.site().data().notes.trimmed()}};
    sections.removeIf([](const Report::Section &section) {
        return section.text.isEmpty() && section.rows.isEmpty();
    });
    return {composeCover(rack, readings, screens), sections};
}

} // namespace rackside
