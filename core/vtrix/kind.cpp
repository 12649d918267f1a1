#include "core/vtrix/kind.h"

#include "core/base/tr.h"
#include "core/edid/wording.h"
#include "core/vtrix/orders.h"

namespace rackside::vtrix {
namespace {

using Cell = Report::Cell;
using Section = Report::Section;

Phrase edidText(const edid::Edid &content)
{
    const edid::Description description = edid::describe(content);
    return description.title() + ": " + edid::summary(description);
}

Phrase displayText(const edid::Edid &content)
{
    const QString serial = edid::describe(content).serial();
    return joined(
        {edidText(content), serial.isEmpty() ? Phrase() : Tr::tr("Serial number: %1").arg(serial)},
        "\n");
}

Phrase inputText(const Settings &names, Input input)
{
    return Report::portText(input.number(), names.name(input),
                            !names.inputNames[input.index()].isEmpty());
}

Cell keptEdidCell(const edid::Library &library, const edid::Port &port)
{
    const auto kept = library.readFromOutputs.find(port);
    if (kept == library.readFromOutputs.end())
        return {Tr::tr("No EDID was read"), Cell::Mark::Unconfirmed};
    return {displayText(kept->second.edid) + '\n'
                + Tr::tr("Remembered from %1").arg(Report::dateText(kept->second.time)),
            Cell::Mark::Unconfirmed};
}

Section routingSection(const Client &matrix, const edid::Library &library, const QString &id,
                       const std::map<Output, edid::Edid> &fresh)
{
    const Settings &names = matrix.settings();
    Section section{
        Tr::tr("Routing: %1").arg(matrix.name()),
        Tr::tr("The matrix cannot be asked for its routing, so only routes that it "
               "has reported since it was connected are confirmed."),
        {{Tr::tr("Output"), 25}, {Tr::tr("Input"), 25}, {Tr::tr("Display's EDID"), 50}}};
    for (const Output output : matrix.outputs()) {
        Phrases label{Report::portText(output.number(), names.name(output),
                                       !names.outputNames[output.index()].isEmpty())};
        if (names.lockedOutputs.contains(output))
            label.append(Tr::tr("Locked in Rackside"));
        const Known<Input> &source = matrix.source(output);
        const Phrase input = source.last() ? inputText(names, *source.last()) : Phrase();
        section.rows.append(
            {joined(label, "\n"), source.confirmed() ? Cell(input) : Report::unconfirmed(input),
             fresh.contains(output) ? Cell(displayText(fresh.at(output)))
                                    : keptEdidCell(library, {id, output.number()})});
    }
    return section;
}

Section inputSection(const Client &matrix, const edid::Library &library, const QString &id)
{
    Section section{
        Tr::tr("Input EDIDs: %1").arg(matrix.name()),
        Tr::tr("The matrix cannot read an input's EDID back. This is what was last written from "
               "this site."),
        {{Tr::tr("Input"), 25}, {Tr::tr("EDID"), 50}, {Tr::tr("Written on"), 25}}};
    for (const Input input : matrix.inputs()) {
        QList<Cell> row{inputText(matrix.settings(), input)};
        const auto found = library.writtenToInputs.find({id, input.number()});
        if (found == library.writtenToInputs.end()) {
            row.append({Tr::tr("None was written"), Cell::Mark::Unconfirmed});
        } else if (found->second.replaced) {
            row.append({Tr::tr("None since the matrix was replaced. The old one had: %1")
                            .arg(edidText(found->second.edid)),
                        Cell::Mark::Unconfirmed});
        } else {
            const edid::Transfer &write = found->second;
            const Phrase text = edidText(write.edid);
            row += {write.complete
                        ? Cell(text)
                        : Cell(Tr::tr("Only partly written: %1").arg(text), Cell::Mark::Fault),
                    Report::dateText(write.time)};
        }
        section.rows.append(row);
    }
    return section;
}

class MatrixKind : public LinkedKind<Client>
{
public:
    QString key() const override { return kindKey; }
    Phrase name() const override { return Tr::tr("Matrix"); }

    QList<Setting> settings(const Device &device) const override
    {
        const auto &matrix = static_cast<const Client &>(device);
        QList<Setting::Choice> inputs;
        for (const Input input : matrix.inputs())
            inputs.append({input.number(), matrix.settings().name(input)});

        QList<Setting> routes;
        for (const Output output : matrix.outputs()) {
            Setting route{.key = outputKey(output),
                          .label = matrix.settings().name(output),
                          .choices = inputs,
                          .flaw = matrix.settings().flaws.value("locked"),
                          .canBeAsked = false,
                          .isRoute = true,
                          .isNamed = !matrix.settings().outputNames[output.index()].isEmpty()};
            if (matrix.settings().lockedOutputs.contains(output))
                route.lockedAs = matrix.settings().mention(output);
            routes.append(route.showing(matrix.source(output), &Input::number));
        }
        return routes;
    }

    QList<Write> writes(Device *device, const QJsonObject &values) const override
    {
        std::map<Input, QList<Output>> routes;
        for (const Output output : Output::all()) {
            if (const auto input = Input::fromNumber(values[outputKey(output)].toInt()))
                routes[*input].append(output);
        }
        QList<Write> writes;
        for (const auto &route : routes) {
            writes.append({{},
                           std::bind_front(&Client::route, static_cast<Client *>(device),
                                           route.first, route.second)});
            for (const Output output : route.second)
                writes.last().keys.append(outputKey(output));
        }
        return writes;
    }

    Phrase orderText(const Device &device, const QString &key,
                     const QJsonValue &value) const override
    {
        return vtrix::orderText(static_cast<const Client &>(device).settings(), key, value);
    }
    Belongings belongings(const Device &device, const Site &site, const QString &id) const override
    {
        return belongingsOf(static_cast<const Client &>(device), site, id);
    }

    int presetCount() const override { return Preset::count; }
    Task<Result<>> recallPreset(Desk *desk, const Caller &caller, const QString &id,
                                int number) const override
    {
        return vtrix::recallPreset({*desk, caller, id}, *Preset::fromNumber(number),
                                   Locks::Respect);
    }

    // From the site, which also knows of a write that a crash cut short.
    QList<Fault> faults(const Device &device, const Site &site, const QString &id) const override
    {
        const auto &matrix = static_cast<const Client &>(device);
        QList<Fault> found;
        const QList<Input> missing = missingOnSpare(site, id);
        for (const Input input : missing) {
            found.append({edidKey(input), Fault::Severity::Warning,
                          Tr::tr("The spare has not been given the EDID of %1.")
                              .arg(matrix.settings().mention(input)),
                          Tr::tr("Send it with Devices > Replace with a Spare, or write another in "
                                 "the EDID workbench.")});
        }
        for (const Input input : partlyWritten(site, id)) {
            if (!matrix.isWritingEdid(input) && !missing.contains(input)) {
                found.append(
                    {edidKey(input), Fault::Severity::Error,
                     Tr::tr("The EDID of %1 is only partly written.")
                         .arg(matrix.settings().mention(input)),
                     Tr::tr(
                         "Its source may show no picture. Press Finish in the EDID workbench.")});
            }
        }
        return found;
    }

    void remind(Device &device, const QString &key, const QJsonValue &value,
                const QDateTime &time) const override
    {
        const std::optional<Input> input = Input::fromNumber(value.toInt());
        for (const Output output : Output::all()) {
            if (input && outputKey(output) == key)
                static_cast<Client &>(device).remind(output, *input, time);
        }
    }

    // It tells only its size.
    Report::Nameplate nameplate(const Device &device) const override { return {device.identity()}; }
    Task<QList<Section>> survey(Device *device, const Site *site, DeviceEntry entry) const override
    {
        auto *matrix = static_cast<Client *>(device);
        std::map<Output, edid::Edid> edids;
        const QList<Output> outputs = matrix->isConnected() ? matrix->outputs() : QList<Output>();
        for (const Output output : outputs) {
            const Result<edid::Edid> content = co_await matrix->readEdid(output);
            if (content)
                edids.emplace(output, *content);
            else if (content.failedWith(ErrorCode::Cancelled) || !matrix->isConnected())
                break;
        }
        const edid::Library library = libraryOf(*site);
        co_return QList{routingSection(*matrix, library, entry.id, edids),
                        inputSection(*matrix, library, entry.id)};
    }
};

} // namespace

std::shared_ptr<Kind> makeKind()
{
    return std::make_shared<MatrixKind>();
}

QJsonObject patchValues(const Patch &patch)
{
    QJsonObject values;
    for (const auto &[output, input] : patch)
        values[outputKey(output)] = input.number();
    return values;
}

} // namespace rackside::vtrix
