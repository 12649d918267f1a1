#include "core/report/report_content.h"

#include "core/base/tr.h"
#include "core/scenes/scene_steps.h"
#include "core/timetable/timetable.h"

#include <QDateTime>

#include <algorithm>

namespace rackside {
namespace {

using Cell = Report::Cell;

Report::Section deviceSection(const Rack &rack, const SiteReadings &readings)
{
    Report::Section section{
        Tr::tr("Devices"),
        Tr::tr("Anything that a device did not confirm when this report was made says so."),
        {{Tr::tr("Name"), 21},
         {Tr::tr("Kind"), 12},
         {Tr::tr("Model"), 18},
         {Tr::tr("Address"), 24},
         {Tr::tr("Firmware"), 13},
         {Tr::tr("State"), 12}}};
    for (const DeviceEntry &entry : rack.site().devices()) {
        const bool answers = readings.answering.contains(entry.id);
        const auto said = [answers](const Phrase &text) {
            if (!answers)
                return Report::unconfirmed(text);
            return text.isEmpty() ? Cell(Tr::tr("Not reported"), Cell::Mark::Unconfirmed)
                                  : Cell(text);
        };
        const Kind &kind = rack.kindOf(entry.id);
        const auto [model, firmware] = kind.nameplate(*rack.device(entry.id));
        section.rows.append(
            {entry.name, kind.name(), said(model),
             kind.addressing() == Kind::Addressing::UsbSerialNumber ? "USB " + entry.address
                                                                    : entry.address,
             said(firmware),
             answers ? Cell(Tr::tr("Answers")) : Cell(Tr::tr("No answer"), Cell::Mark::Fault)});
    }
    return section;
}

Report::Section settingsSection(const Rack &rack)
{
    Report::Section section{
        Tr::tr("Settings"),
        {},
        {{Tr::tr("Device"), 27}, {Tr::tr("Setting"), 23}, {Tr::tr("Value"), 50}}};
    for (const DeviceEntry &entry : rack.site().devices()) {
        QString name = entry.name;
        for (const Setting &setting : rack.settings(entry.id)) {
            // What cannot be asked is for the kind's own section to explain.
            if (!setting.canBeAsked || !setting.durationOf.isEmpty()
                || !setting.standsFor.isEmpty())
                continue;
            Cell value = setting.confirmed().isNull() ? Report::unconfirmed()
                                                      : Cell(setting.text(setting.last));
            if (setting.ceiling.value_or(setting.maximum) < setting.maximum)
                value.text =
                    Tr::tr("%1; the ceiling is %2").arg(value.text, setting.text(*setting.ceiling));
            section.rows.append({std::exchange(name, {}), setting.label, value});
        }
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
    Report::Section section{
        Tr::tr("Problems"),
        {},
        {{Tr::tr("Device"), 21}, {Tr::tr("Problem"), 37}, {Tr::tr("Remedy"), 42}}};
    for (const Problem &problem : problems)
        section.rows.append(
            {problem.deviceName, {problem.text, Cell::Mark::Fault}, problem.remedy});
    return section;
}

Report::Section journalSection(const Result<QList<JournalReader::Tally>> &tallies)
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
        section.rows.append({tally.deviceName.isEmpty() ? Tr::tr("Site") : Phrase(tally.deviceName),
                             QString::number(tally.changes), QString::number(tally.failedChanges),
                             QString::number(tally.problems), Report::dateText(tally.last)});
    }
    return section;
}

Report::Section sceneSection(const Rack &rack)
{
    Report::Section section{Tr::tr("Scenes"),
                            {},
                            {{Tr::tr("Scene"), 27}, {Tr::tr("Device"), 23}, {Tr::tr("Sets"), 50}}};
    for (const Scene &scene : scenesOf(rack.site())) {
        QString title =
            scene.functionKey
                ? QString("%1 (F%2)").arg(scene.name, QString::number(*scene.functionKey))
                : scene.name;
        QString device;
        for (const SceneStep &step : planScene(rack, scene)) {
            if (std::exchange(device, step.deviceId) != step.deviceId)
                section.rows.append({std::exchange(title, {}), step.deviceName, {}});
            Phrase &sets = section.rows.last().last().text;
            sets = joined({sets, Phrase("%1: %2").arg(step.label, step.wantedText)}, "; ");
        }
        if (device.isEmpty())
            section.rows.append(QList<Cell>{title});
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
    const SiteData &site = rack.site().data();
    QList<Report::Section> sections{deviceSection(rack, readings),
                                    problemSection(readings.problems), settingsSection(rack)};
    sections += surveySections(rack, readings);
    sections += {sceneSection(rack),
                 timetableSection(rack.site()),
                 journalSection(readings.journal),
                 {Tr::tr("Notes"), site.notes.trimmed()}};
    sections.removeIf([](const Report::Section &section) {
        return section.text.isEmpty() && section.rows.isEmpty();
    });

    return {site.name.isEmpty() ? Tr::tr("Handover report") : Phrase(site.name),
            Tr::tr("Handover report, made on %1 with Rackside %2")
                .arg(Report::dateText(QDateTime::currentDateTime()), RACKSIDE_VERSION),
            sections};
}

} // namespace rackside
