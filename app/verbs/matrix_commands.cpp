#include "app/script/invocation.h"
#include "app/verbs/edid_commands.h"
#include "app/verbs/groups.h"
#include "core/base/text.h"
#include "core/edid/edit.h"
#include "core/edid/import.h"
#include "core/edid/wording.h"
#include "core/vtrix/kind.h"
#include "core/vtrix/orders.h"

#include <QJsonArray>

namespace rackside::ctl {
namespace matrix {

using vtrix::Client;
using vtrix::Matrix;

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
    Phrases lines;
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
    return {joined(lines, "\n"), {{"routes", routes}}};
}

void showProgress(Invocation *call, const Matrix &unit, const QString &label)
{
    QObject::connect(&*unit, &Client::edidProgress, call, [call, label](int done, int rows) {
        call->showProgress(label, 1.0 * done / rows);
    });
}

Task<Result<Output>> status(Invocation *call)
{
    const Result<Matrix> unit = co_await call->connectTo<Client>(vtrix::kindKey);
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
    Result<Matrix> unit = call->device<Client>(vtrix::kindKey);
    if (chosen->isEmpty())
        unit = co_await call->connectTo<Client>(vtrix::kindKey);
    if (!unit)
        co_return unit.error();
    vtrix::Patch patch;
    for (const vtrix::Output output : chosen->isEmpty() ? (*unit)->outputs() : *chosen)
        patch[output] = *input;
    const Result<> done = co_await vtrix::take(*unit, patch);
    co_return report(done, describe(**unit));
}

using PresetAction = std::function<Task<Result<>>(const Matrix &, vtrix::Preset)>;

Task<Result<Output>> withPreset(Invocation *call, PresetAction action)
{
    const Result<vtrix::Preset> preset = call->ordinal<vtrix::Preset>("N");
    if (!preset)
        co_return preset.error();
    const Result<Matrix> unit = call->device<Client>(vtrix::kindKey);
    if (!unit)
        co_return unit.error();
    const Result<> done = co_await action(*unit, *preset);
    co_return report(done, describe(**unit));
}

Task<Result<Output>> save(Invocation *call)
{
    const PresetAction action = vtrix::savePreset;
    const Result<Output> done = co_await withPreset(call, action);
    co_return report(done, {"The save was sent. The matrix does not acknowledge it.",
                            {{"acknowledged", false}}});
}

Task<Result<Output>> recall(Invocation *call)
{
    const vtrix::Locks locks = call->has("--yes") ? vtrix::Locks::Override : vtrix::Locks::Respect;
    return withPreset(call, [locks](const Matrix &unit, vtrix::Preset preset) {
        return vtrix::recallPreset(unit, preset, locks);
    });
}

Task<Result<Output>> readRouting(Invocation *call)
{
    if (const Result<> agreed =
            call->requireYes("This overwrites the preset, and if the matrix misses the save, the "
                             "recall changes the live routing.");
        !agreed)
        co_return agreed.error();
    const PresetAction action = vtrix::readRoutingThrough;
    co_return co_await withPreset(call, action);
}

Task<Result<Output>> edidRead(Invocation *call)
{
    const Result<vtrix::Output> output = call->ordinal<vtrix::Output>("OUTPUT");
    if (!output)
        co_return output.error();
    const QString path = call->path("FILE");
    if (const Result<> writable = co_await call->checkWritable(path); !writable)
        co_return writable.error();
    const Result<Matrix> unit = co_await call->connectTo<Client>(vtrix::kindKey);
    if (!unit)
        co_return unit.error();
    showProgress(call, *unit, "Reading");
    const Result<edid::Edid> read = co_await vtrix::readEdid(*unit, *output);
    if (!read)
        co_return read.error();
    const Pending<> saving = call->flows().inBackground(
        [content = *read, path] { return edid::saveEdid(content, path); });
    const Result<> saved = co_await saving;
    co_return report(saved, describeEdid(*read));
}

Result<edid::Edid> edidToWrite(Invocation *call, const Result<QList<edid::Edid>> &found)
{
    Result<edid::Edid> file = chooseEdid(call, call->text("FILE"), found, Several::Refuse);
    if (!file)
        return file;
    const edid::Edid content = call->has("--fit") ? edid::fitted(*file) : *file;
    if (const Result<> fits = Client::checkWritable(content); !fits)
        return badInput(fits.error().message + " Use edid fit, or add --fit.");
    for (const Phrase &lost : edid::losses(*file, content))
        call->warn("Lost in fitting: " + lost);
    for (const Phrase &warning : edid::describe(content).warnings)
        call->warn(warning);
    return content;
}

Task<Result<Output>> edidWrite(Invocation *call)
{
    const Result<QList<vtrix::Input>> chosen = ports<vtrix::Input>(*call, "INPUTS");
    if (!chosen)
        co_return chosen.error();
    const Pending<QList<edid::Edid>> opening =
        call->flows().inBackground([path = call->path("FILE")] { return edid::openEdids(path); });
    const Result<QList<edid::Edid>> found = co_await opening;
    const Result<edid::Edid> content = edidToWrite(call, found);
    if (!content)
        co_return content.error();
    if (const Result<> agreed =
            call->requireYes("This overwrites each input's EDID, which cannot be read back first.");
        !agreed)
        co_return agreed.error();
    const Result<Matrix> unit = co_await call->connectTo<Client>(vtrix::kindKey);
    if (!unit)
        co_return unit.error();
    const QList<vtrix::Input> inputs = chosen->isEmpty() ? (*unit)->inputs() : *chosen;
    if (const vtrix::Input last = std::ranges::max(inputs); !(*unit)->inputs().contains(last))
        co_return badInput(QString("The matrix has no input %1.").arg(last.number()));

    showProgress(call, *unit, "Writing");
    Output output;
    QJsonArray written;
    for (const vtrix::Input input : inputs) {
        const Result<> done = co_await vtrix::writeEdid(*unit, input, *content);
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
    const Result<Matrix> unit = call->device<Client>(vtrix::kindKey);
    if (!unit)
        co_return unit.error();
    const Result<> done = co_await vtrix::setNetwork(*unit, address);
    co_return report(done, {"The setting was sent. The matrix does not acknowledge it.",
                            {{"acknowledged", false}}});
}

Task<Result<Output>> reset(Invocation *call)
{
    if (const Result<> agreed = call->requireYes(
            "This resets the matrix's routing, presets, EDIDs and network address.");
        !agreed)
        co_return agreed.error();
    const Result<Matrix> unit = call->device<Client>(vtrix::kindKey);
    if (!unit)
        co_return unit.error();
    const Result<> done = co_await vtrix::factoryReset(*unit);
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
