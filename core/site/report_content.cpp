#include "core/site/report_content.h"

#include "core/base/tr.h"
#include "core/edid/wording.h"
#include "core/haf700/client.h"
#include "core/mctrl/client.h"
#include "core/site/properties.h"
#include "core/site/scene_steps.h"
#include "core/sony/client.h"
#include "core/tfvep/client.h"
#include "core/vtrix/client.h"

#include <QLocale>

#include <algorithm>

namespace rackside {
namespace {

using Cell = Report::Cell;

Cell unconfirmed(const QString &lastKnown = {})
{
    return {lastKnown.isEmpty() ? Tr::tr("Not confirmed")
                                : Tr::tr("%1 (not confirmed)").arg(lastKnown),
            Cell::Mark::Unconfirmed};
}

QString dateText(const QDateTime &time)
{
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm");
}

QString joined(QStringList parts, const QString &separator)
{
    parts.removeAll(QString());
    return parts.join(separator);
}

// The model and the firmware, as far as this kind of device tells them.
std::pair<QString, QString> modelOf(const Device &device)
{
    if (const auto *wall = qobject_cast<const mctrl::Client *>(&device))
        return {wall->identity(), wall->state().firmware};
    if (const auto *screen = qobject_cast<const haf700::Client *>(&device))
        return {screen->identity().isEmpty() ? "" : "HAF700II", screen->state().versions.firmware};
    return {device.identity(), {}};
}

Report::Section deviceSection(const Venue &venue, const SiteReadings &readings)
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
    for (const DeviceEntry &entry : venue.site().devices()) {
        const bool answers = readings.answering.contains(entry.id);
        const auto said = [answers](const QString &text) {
            if (!answers)
                return unconfirmed(text);
            return text.isEmpty() ? Cell(Tr::tr("Not reported"), Cell::Mark::Unconfirmed)
                                  : Cell(text);
        };
        const auto [model, firmware] = modelOf(*venue.device(entry.id));
        section.rows.append(
            {entry.name, kindName(entry.kind), said(model),
             entry.kind == DeviceKind::Lcd ? "USB " + entry.address : entry.address, said(firmware),
             answers ? Cell(Tr::tr("Answers")) : Cell(Tr::tr("No answer"), Cell::Mark::Fault)});
    }
    return section;
}

QString edidText(const edid::Edid &content)
{
    const edid::Description description = edid::describe(content);
    return description.title() + ": " + edid::summary(description);
}

Cell edidCell(const edid::Port &port, const SiteReadings &readings, const edid::Library &library)
{
    if (const auto fresh = readings.edids.find(port); fresh != readings.edids.end())
        return edidText(fresh->second);
    if (const auto kept = library.readFromOutputs.find(port); kept != library.readFromOutputs.end())
        return unconfirmed(
            Tr::tr("%1, read on %2").arg(edidText(kept->second.edid), dateText(kept->second.time)));
    return {Tr::tr("No EDID was read"), Cell::Mark::Unconfirmed};
}

Report::Section routingSection(const Venue &venue, const DeviceEntry &entry,
                               const SiteReadings &readings)
{
    const auto &matrix = *venue.client<vtrix::Client>(entry.id);
    const vtrix::Settings &names = matrix.settings();
    const auto library =
        edid::Library::fromJson(venue.site().section(edid::Library::siteSection).toObject());
    QStringList inputs;
    for (const vtrix::Input input : matrix.inputs())
        inputs.append(QString("%1 %2").arg(input.number()).arg(names.name(input)));
    Report::Section section{
        Tr::tr("Routing: %1").arg(entry.name),
        Tr::tr("Inputs: %1.").arg(inputs.join(", ")) + '\n'
            + Tr::tr("The matrix cannot be asked for its routing, so only routes that it "
                     "has reported since it was connected are confirmed."),
        {{Tr::tr("Output"), 27}, {Tr::tr("Shows"), 23}, {Tr::tr("Display's EDID"), 50}}};

    for (const vtrix::Output output : matrix.outputs()) {
        QStringList label{QString("%1 %2").arg(output.number()).arg(names.name(output))};
        if (names.lockedOutputs.contains(output))
            label.append(Tr::tr("Locked in Rackside"));
        for (const DeviceEntry &display : venue.site().devices(DeviceKind::Display)) {
            if (sony::Settings::fromJson(display.settings)
                == sony::Settings{entry.id, output.number()})
                label.append(display.name);
        }
        const Known<vtrix::Input> &source = matrix.source(output);
        const QString input = source.last() ? inputs.value(source.last()->index()) : QString();
        section.rows.append({label.join('\n'),
                             source.confirmed() ? Cell(input) : unconfirmed(input),
                             edidCell({entry.id, output.number()}, readings, library)});
    }
    return section;
}

Report::Section settingsSection(const Venue &venue)
{
    Report::Section section{
        Tr::tr("Settings"),
        {},
        {{Tr::tr("Device"), 27}, {Tr::tr("Setting"), 23}, {Tr::tr("Value"), 50}}};
    for (const DeviceEntry &entry : venue.site().devices()) {
        QString name = entry.name;
        for (const Property &property : propertiesOf(*venue.device(entry.id))) {
            if (entry.kind == DeviceKind::Matrix)
                break;
            Cell value = property.confirmed.isNull() ? unconfirmed()
                                                     : Cell(property.text(property.confirmed));
            if (property.ceiling.value_or(property.maximum) < property.maximum)
                value.text = Tr::tr("%1; the ceiling is %2")
                                 .arg(value.text, property.text(*property.ceiling));
            section.rows.append({std::exchange(name, {}), property.label, value});
        }
    }
    return section;
}

Cell rangeCell(const QList<mctrl::Cabinet> &chain, std::optional<double> mctrl::Health::*reading,
               const QString &unit)
{
    QList<double> values;
    bool allConfirmed = true;
    for (const mctrl::Cabinet &cabinet : chain) {
        if (const std::optional<double> value =
                cabinet.health.last().value_or(mctrl::Health{}).*reading) {
            values.append(*value);
            allConfirmed = allConfirmed && cabinet.health.confirmed();
        }
    }
    if (values.isEmpty())
        return unconfirmed();
    const auto [lowest, highest] = std::ranges::minmax(values);
    const auto number = [](double value) { return QLocale().toString(value, 'f', 1); };
    const QString text =
        (lowest == highest ? number(lowest) : number(lowest) + " – " + number(highest)) + ' '
        + unit;
    return allConfirmed ? Cell(text) : unconfirmed(text);
}

Report::Section cabinetSection(const mctrl::Client &wall)
{
    Report::Section section{Tr::tr("Cabinets: %1").arg(wall.name()),
                            {},
                            {{Tr::tr("Port"), 9},
                             {Tr::tr("Cabinets"), 12},
                             {Tr::tr("Temperature"), 21},
                             {Tr::tr("Voltage"), 18},
                             {Tr::tr("Faults"), 40}}};
    const bool isCurrent = wall.isConnected() && wall.state().cabinetsCounted;
    for (const mctrl::Port port : mctrl::Port::all()) {
        const QList<mctrl::Cabinet> &chain = wall.state().cabinets[port.index()];
        QStringList faults;
        for (qsizetype position = 0; position < chain.size(); ++position) {
            const mctrl::Cabinet::Condition condition = chain[position].condition(wall.settings());
            if (condition > mctrl::Cabinet::Condition::Good)
                faults.append(Tr::tr("Cabinet %1: %2")
                                  .arg(position + 1)
                                  .arg(mctrl::conditionName(condition)));
        }
        const Cell verdict =
            faults.isEmpty() ? Cell(Tr::tr("None")) : Cell(faults.join('\n'), Cell::Mark::Fault);
        if (!chain.isEmpty()) {
            section.rows.append({QString::number(port.number()), QString::number(chain.size()),
                                 rangeCell(chain, &mctrl::Health::celsius, "°C"),
                                 rangeCell(chain, &mctrl::Health::volts, "V"),
                                 isCurrent ? verdict : unconfirmed(verdict.text)});
        }
    }
    if (section.rows.isEmpty())
        section.text = isCurrent ? Tr::tr("No cabinet answered.")
                                 : Tr::tr("Not confirmed: the cabinets could not be read.");
    else if (!wall.settings().gang.isEmpty())
        section.text = Tr::tr("Part of the gang \"%1\".").arg(wall.settings().gang);
    return section;
}

Report::Section extenderSection(const Venue &venue)
{
    Report::Section section{Tr::tr("Extenders"),
                            {},
                            {{Tr::tr("Name"), 27},
                             {Tr::tr("Address"), 23},
                             {Tr::tr("Signal"), 31},
                             {Tr::tr("Last seen"), 19}}};
    for (const DeviceEntry &entry : venue.site().devices(DeviceKind::Extender)) {
        const tfvep::Unit *unit = venue.client<tfvep::Client>(entry.id)->unit();
        Cell signal = unconfirmed();
        if (unit && unit->status) {
            const QString text =
                unit->status->hasSignal ? unit->status->formatText() : Tr::tr("No signal");
            signal = unit->isLost() ? unconfirmed(text) : Cell(text);
        }
        section.rows.append({entry.name, joined({entry.address, entry.adapter}, ", "), signal,
                             unit ? Cell(dateText(unit->lastSeen))
                                  : Cell(Tr::tr("Not heard"), Cell::Mark::Unconfirmed)});
    }
    return section;
}

Report::Section sceneSection(const Venue &venue)
{
    Report::Section section{Tr::tr("Scenes"),
                            {},
                            {{Tr::tr("Scene"), 27}, {Tr::tr("Device"), 23}, {Tr::tr("Sets"), 50}}};
    for (const Scene &scene : scenesOf(venue.site())) {
        QString title =
            scene.functionKey
                ? QString("%1 (F%2)").arg(scene.name, QString::number(*scene.functionKey))
                : scene.name;
        QString device;
        for (const SceneStep &step : planScene(venue, scene)) {
            if (std::exchange(device, step.deviceId) != step.deviceId)
                section.rows.append({std::exchange(title, {}), step.deviceName, {}});
            QString &sets = section.rows.last().last().text;
            sets = joined({sets, QString("%1: %2").arg(step.label, step.wantedText)}, "; ");
        }
        if (device.isEmpty())
            section.rows.append(QList<Cell>{title});
    }
    return section;
}

} // namespace

Report composeReport(const Venue &venue, const SiteReadings &readings)
{
    const SiteData &site = venue.site().data();
    QList<Report::Section> sections{deviceSection(venue, readings)};
    for (const DeviceEntry &entry : venue.site().devices(DeviceKind::Matrix))
        sections.append(routingSection(venue, entry, readings));
    sections.append(settingsSection(venue));
    for (const DeviceEntry &entry : venue.site().devices(DeviceKind::Wall))
        sections.append(cabinetSection(*venue.client<mctrl::Client>(entry.id)));
    sections +=
        {extenderSection(venue), sceneSection(venue), {Tr::tr("Notes"), site.notes.trimmed()}};
    sections.removeIf([](const Report::Section &section) {
        return section.text.isEmpty() && section.rows.isEmpty();
    });

    return {site.name.isEmpty() ? Tr::tr("Handover report") : site.name,
            Tr::tr("Handover report, made on %1 with Rackside %2")
                .arg(dateText(QDateTime::currentDateTime()), RACKSIDE_VERSION),
            sections};
}

} // namespace rackside
