#include "core/vtrix/kind.h"

#include "core/base/tr.h"
#include "core/control/wiring.h"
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

Cell keptEdidCell(const edid::Library &library, const edid::Port &port)
{
    const auto kept = library.readFromOutputs.find(port);
    if (kept == library.readFromOutputs.end())
        return {Tr::tr("No EDID was read"), Cell::Mark::Unconfirmed};
    return Report::unconfirmed(
        Tr::tr("%1, read on %2")
            .arg(edidText(kept->second.edid), Report::dateText(kept->second.time)));
}

Section routingSection(const Client &matrix, const Site &site, const QString &id,
                       const std::map<Output, edid::Edid> &fresh)
{
    const Settings &names = matrix.settings();
    const edid::Library library = libraryOf(site);
    Phrases inputs;
    for (const Input input : matrix.inputs())
        inputs.append(Phrase("%1 %2").arg(input.number()).arg(names.name(input)));

    Section section{
        Tr::tr("Routing: %1").arg(matrix.name()),
        Tr::tr("Inputs: %1.").arg(joined(inputs, ", ")) + '\n'
            + Tr::tr("The matrix cannot be asked for its routing, so only routes that it "
                     "has reported since it was connected are confirmed."),
        {{Tr::tr("Output"), 27}, {Tr::tr("Shows"), 23}, {Tr::tr("Display's EDID"), 50}}};
    for (const Output output : matrix.outputs()) {
        Phrases label{Phrase("%1 %2").arg(output.number()).arg(names.name(output))};
        if (names.lockedOutputs.contains(output))
            label.append(Tr::tr("Locked in Rackside"));
        for (const DeviceEntry &hung : site.devices()) {
            if (Wiring::of(hung).isOn(id, output.number()))
                label.append(hung.name);
        }
        const Known<Input> &source = matrix.source(output);
        const Phrase input = source.last() ? inputs.value(source.last()->index()) : Phrase();
        section.rows.append(
            {joined(label, "\n"), source.confirmed() ? Cell(input) : Report::unconfirmed(input),
             fresh.contains(output) ? Cell(edidText(fresh.at(output)))
                                    : keptEdidCell(library, {id, output.number()})});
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
        for (const Input input : partlyWritten(site, id)) {
            if (!matrix.isWritingEdid(input)) {
                found.append(
                    {QString("edid_%1").arg(input.number()), Fault::Severity::Error,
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
        co_return QList{routingSection(*matrix, *site, entry.id, edids)};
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
