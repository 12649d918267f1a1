#include "app/ctl/matrix_commands.h"

#include "app/ctl/edid_commands.h"
#include "app/ctl/invocation.h"
#include "core/base/text.h"
#include "core/edid/edit.h"
#include "core/edid/import.h"
#include "core/edid/wording.h"
#include "core/vtrix/client.h"

#include <QJsonArray>

namespace rackside::ctl {
namespace matrix {

using vtrix::Client;

Task<Result<Client *>> connect(Invocation *call)
{
    return call->connectTo<Client>(DeviceKind::Matrix);
}

// Empty for "all", whose meaning depends on the unit's size.
template<typename Port>
Result<QList<Port>> ports(const Invocation &call, const QString &name)
{
    QList<Port> list;
    if (call.text(name).trimmed().toLower() == "all")
        return list;
    for (const QString &word : call.text(name).split(',')) {
        const std::optional<Port> port = Port::fromNumber(word.toInt());
        if (!port) {
            return badInput(
                QString("%1 must be numbers from 1 to 8, such as 3 or 1,2,5, or all; not \"%2\".")
                    .arg(name, printable(call.text(name))));
        }
        if (!list.contains(*port))
            list.append(*port);
    }
    return list;
}

Output describe(const Client &unit)
{
    QStringList lines;
    QJsonArray routes;
    for (const vtrix::Output output : unit.outputs()) {
        const std::optional<vtrix::Input> input = unit.source(output).confirmed();
        routes.append(input ? QJsonValue(input->number()) : QJsonValue());
        if (input)
            lines.append(unit.settings().mention(output) + " shows "
                         + unit.settings().mention(*input));
    }
    if (lines.isEmpty())
        lines.append(
            "The matrix answers, but does not tell its routing unasked. See matrix read-routing.");
    return {lines.join('\n'), {{"routes", routes}}};
}

void showProgress(Invocation *call, Client *unit, const QString &label)
{
    QObject::connect(unit, &Client::edidProgress, unit, [call, label](int done, int rows) {
        call->showProgress(label, 1.0 * done / rows);
    });
}

Task<Result<Output>> status(Invocation *call)
{
    const Result<Client *> unit = co_await connect(call);
    if (!unit)
        co_return unit.error();
    co_return describe(**unit);
}

Task<Result<Output>> route(Invocation *call)
{
    const Result<vtrix::Input> input = call->ordinal<vtrix::Input>("INPUT");
    if (!input)
        co_return input.error();
    const Result<QList<vtrix::Output>> chosen = ports<vtrix::Output>(*call, "OUTPUTS");
    if (!chosen)
        co_return chosen.error();
    const Result<Client *> unit = co_await connect(call);
    if (!unit)
        co_return unit.error();
    const QList<vtrix::Output> outputs = chosen->isEmpty() ? (*unit)->outputs() : *chosen;
    const Result<> done = co_await (*unit)->route(*input, outputs);
    co_return report(done, describe(**unit));
}

using PresetAction = std::function<Task<Result<>>(Client &, vtrix::Preset)>;

Task<Result<Output>> withPreset(Invocation *call, PresetAction action)
{
    const Result<vtrix::Preset> preset = call->ordinal<vtrix::Preset>("N");
    if (!preset)
        co_return preset.error();
    const Result<Client *> unit = co_await connect(call);
    if (!unit)
        co_return unit.error();
    const Result<> done = co_await action(**unit, *preset);
    co_return report(done, describe(**unit));
}

Task<Result<Output>> save(Invocation *call)
{
    const PresetAction action = &Client::savePreset;
    const Result<Output> done = co_await withPreset(call, action);
    co_return report(done, {"The save was sent. The matrix does not acknowledge it.",
                            {{"acknowledged", false}}});
}

Task<Result<Output>> recall(Invocation *call)
{
    const vtrix::Locks locks = call->has("--yes") ? vtrix::Locks::Override : vtrix::Locks::Respect;
    return withPreset(call, [locks](Client &unit, vtrix::Preset preset) {
        return unit.recallPreset(preset, locks);
    });
}

Task<Result<Output>> readRouting(Invocation *call)
{
    if (const Result<> agreed =
            call->requireYes("This overwrites the preset, and if the matrix misses the save, the "
                             "recall changes the live routing.");
        !agreed)
        co_return agreed.error();
    const PresetAction action = &Client::readRoutingThrough;
    co_return co_await withPreset(call, action);
}

Task<Result<Output>> edidRead(Invocation *call)
{
    const Result<vtrix::Output> output = call->ordinal<vtrix::Output>("OUTPUT");
    if (!output)
        co_return output.error();
    if (const Result<> writable = checkWritable(call->text("FILE")); !writable)
        co_return writable.error();
    const Result<Client *> unit = co_await connect(call);
    if (!unit)
        co_return unit.error();
    showProgress(call, *unit, "Reading");
    const Result<edid::Edid> read = co_await (*unit)->readEdid(*output);
    if (!read)
        co_return read.error();
    co_return report(edid::saveEdid(*read, call->text("FILE")), describeEdid(*read));
}

Result<edid::Edid> edidToWrite(Invocation *call)
{
    Result<edid::Edid> file = openEdid(call, call->text("FILE"), Several::Refuse);
    if (!file)
        return file;
    const edid::Edid content = call->has("--fit") ? edid::fitted(*file) : *file;
    if (const Result<> fits = Client::checkWritable(content); !fits)
        return badInput(fits.error().message + " Use edid fit, or add --fit.");
    for (const QString &lost : edid::losses(*file, content))
        call->warn("Lost in fitting: " + lost);
    for (const QString &warning : edid::describe(content).warnings)
        call->warn(warning);
    return content;
}

Task<Result<Output>> edidWrite(Invocation *call)
{
    const Result<QList<vtrix::Input>> chosen = ports<vtrix::Input>(*call, "INPUTS");
    if (!chosen)
        co_return chosen.error();
    const Result<edid::Edid> content = edidToWrite(call);
    if (!content)
        co_return content.error();
    if (const Result<> agreed =
            call->requireYes("This overwrites each input's EDID, which cannot be read back first.");
        !agreed)
        co_return agreed.error();
    const Result<Client *> unit = co_await connect(call);
    if (!unit)
        co_return unit.error();
    const QList<vtrix::Input> inputs = chosen->isEmpty() ? (*unit)->inputs() : *chosen;
    if (const vtrix::Input last = std::ranges::max(inputs); !(*unit)->inputs().contains(last))
        co_return badInput(QString("The matrix has no input %1.").arg(last.number()));

    showProgress(call, *unit, "Writing");
    Output output;
    QJsonArray written;
    for (const vtrix::Input input : inputs) {
        const Result<> done = co_await (*unit)->writeEdid(input, *content);
        if (!done) {
            output.failure = Error{done.error().code,
                                   done.error().message + " Run this command again to finish."};
            break;
        }
        written.append(input.number());
        output.text += "Written to " + (*unit)->settings().mention(input) + ".\n";
    }
    output.json["written"] = written;
    co_return output;
}

Task<Result<Output>> network(Invocation *call)
{
    std::optional<quint32> address;
    if (call->text("ADDRESS").trimmed().toLower() != "dhcp") {
        const Result<quint32> fixed = vtrix::parseFixedAddress(call->text("ADDRESS"));
        if (!fixed)
            co_return fixed.error();
        address = *fixed;
    }
    if (const Result<> agreed = call->requireYes(
            "This replaces the matrix's network address, and ends any connection to the old one.");
        !agreed)
        co_return agreed.error();
    const Result<Client *> unit = co_await connect(call);
    if (!unit)
        co_return unit.error();
    const Result<> done = co_await (*unit)->setNetwork(address);
    co_return report(done, {"The setting was sent. The matrix does not acknowledge it.",
                            {{"acknowledged", false}}});
}

Task<Result<Output>> reset(Invocation *call)
{
    if (const Result<> agreed = call->requireYes(
            "This resets the matrix's routing, presets, EDIDs and network address.");
        !agreed)
        co_return agreed.error();
    const Result<Client *> unit = co_await connect(call);
    if (!unit)
        co_return unit.error();
    const Result<> done = co_await (*unit)->factoryReset();
    co_return report(done, describe(**unit));
}

} // namespace matrix

Group matrixGroup()
{
    const Parameter preset = argument("N", "The preset, 1 to 8");
    return {
        "matrix",
        "A Vtrix HDMI matrix",
        {
            {"status",
             "Check that it answers, and show the routing if it tells",
             {},
             matrix::status},
            {"route",
             "Send an input to outputs",
             {argument("INPUT", "1 to 8"), argument("OUTPUTS", "3, or 1,2,5, or all")},
             matrix::route},
            {"save", "Save the routing as a preset", {preset}, matrix::save},
            {"recall",
             "Recall a preset (needs --yes if the site locks an output)",
             {preset},
             matrix::recall},
            {"read-routing",
             "Read the routing by overwriting a spare preset (needs --yes)",
             {preset},
             matrix::readRouting},
            {"edid-read",
             "Save the EDID of the display on an output",
             {argument("OUTPUT", "1 to 8"),
              argument("FILE", "Hex text for .txt or .hex, else raw")},
             matrix::edidRead},
            {"edid-write",
             "Write an EDID to inputs (needs --yes)",
             {argument("INPUTS", "3, or 1,2,5, or all"),
              argument("FILE", "An EDID, raw or in any text form"),
              option("--index", "Which of a file's several EDIDs, from 1"),
              flag("--fit", "Cut it down to 256 bytes"), flag("--repair", "Correct bad checksums")},
             matrix::edidWrite},
            {"network",
             "Set the network address (needs --yes)",
             {argument("ADDRESS", "dhcp, or a fixed address")},
             matrix::network},
            {"reset", "Restore the factory settings (needs --yes)", {}, matrix::reset},
        }};
}

} // namespace rackside::ctl
