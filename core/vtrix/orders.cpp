#include "core/vtrix/orders.h"

#include "core/base/tr.h"
#include "core/edid/description.h"
#include "core/vtrix/kind.h"

#include <QHostAddress>
#include <QJsonArray>

namespace rackside::vtrix {
namespace {

// For what acts on all outputs at once. `buildsOn` leaves older routes alone, and waits for them.
Order onEveryOutput(const Matrix &matrix, const QString &key, const QJsonValue &value,
                    bool buildsOn = false)
{
    QList<Stake> stakes{{key}};
    for (const Output output : Output::all())
        stakes.append({.setting = outputKey(output), .isStep = buildsOn});
    return matrix.order({{key, value}}, Reach::Device, {{key, stakes}});
}

void recordWrite(Site &site, const edid::Port &port, const edid::Edid &content, bool complete)
{
    changeLibrary(site, [&](edid::Library &library) {
        library.writtenToInputs.insert_or_assign(
            port, edid::Transfer{content, QDateTime::currentDateTime(), complete});
    });
}

void recordReplacement(Site &site, const QString &id)
{
    changeLibrary(site, [&id](edid::Library &library) {
        for (auto &[port, written] : library.writtenToInputs)
            written.replaced = written.replaced || port.matrix == id;
    });
}

QList<Input> writtenWith(const Site &site, const QString &id, const QString &key, bool value)
{
    QList<Input> inputs;
    for (const QJsonValue written : site.section(edid::Library::siteSection)["written"].toArray()) {
        const std::optional<Input> input = Input::fromNumber(written["port"].toInt());
        if (input && written["matrix"] == id && written[key] == value)
            inputs.append(*input);
    }
    return inputs;
}

Task<Result<>> writeAndRecord(Client *matrix, Site *site, edid::Port port, edid::Edid content)
{
    Task<Result<>> writing = matrix->writeEdid(*Input::fromNumber(port.number), content);
    // One that is refused at once has sent nothing.
    if (!writing.isReady())
        recordWrite(*site, port, content, false);
    const Result<> written = co_await writing;
    if (written)
        recordWrite(*site, port, content, true);
    co_return written;
}

Task<Result<>> resetAndForget(Client *matrix, Site *site, QString id)
{
    const Result<> reset = co_await matrix->factoryReset();
    if (reset) {
        changeLibrary(*site, [&id](edid::Library &library) {
            std::erase_if(library.writtenToInputs,
                          [&id](const auto &entry) { return entry.first.matrix == id; });
        });
    }
    co_return reset;
}

} // namespace

Result<> checkPatch(const Matrix &matrix, const Patch &patch)
{
    const Order order{{.worksWhileLocked = true}, matrix.id(), patchValues(patch)};
    const Result<> allowed = matrix.desk().check(order);
    return allowed ? matrix->check(patch) : allowed;
}

Task<Result<>> take(const Matrix &matrix, const Patch &patch)
{
    return matrix.perform(patchValues(patch), &Client::take, patch);
}

Task<Result<>> undo(const Matrix &matrix)
{
    return matrix.perform(patchValues(matrix->undoPatch()), &Client::undo);
}

Task<Result<>> savePreset(const Matrix &matrix, Preset preset)
{
    return matrix.perform({{"save", preset.number()}}, &Client::savePreset, preset);
}

Task<Result<>> recallPreset(const Matrix &matrix, Preset preset, Locks locks)
{
    Order order = onEveryOutput(matrix, recallKey, preset.number());
    if (!matrix->checkRecall(locks))
        order.stakes.clear(); // One that will be refused overtakes nothing.
    return matrix.carryOut(order, &Client::recallPreset, preset, locks);
}

Task<Result<>> readRoutingThrough(const Matrix &matrix, Preset spare)
{
    return matrix.carryOut(onEveryOutput(matrix, "read_routing", spare.number(), true),
                           &Client::readRoutingThrough, spare);
}

Task<Result<>> setNetwork(const Matrix &matrix, std::optional<quint32> fixedAddress)
{
    const QString address = fixedAddress ? QHostAddress(*fixedAddress).toString() : "dhcp";
    return matrix.perform({{"network", address}}, &Client::setNetwork, fixedAddress);
}

QString edidKey(Input input)
{
    return QString("edid_%1").arg(input.number());
}

Phrase orderText(const Settings &names, const QString &key, const QJsonValue &value)
{
    for (const Input input : Input::all()) {
        if (key == edidKey(input))
            return Tr::tr("Write the EDID \"%1\" to %2")
                .arg(value.toString(), names.mention(input));
    }
    const std::optional<Preset> preset = Preset::fromNumber(value.toInt());
    const Phrase name = preset ? names.name(*preset) : Phrase();
    const QHash<QString, Phrase> texts{
        {recallKey, Tr::tr("Recall the preset \"%1\"").arg(name)},
        {"save", Tr::tr("Save the preset \"%1\"").arg(name)},
        {"read_routing", Tr::tr("Read the routing through the preset \"%1\"").arg(name)},
        {"network", Tr::tr("Network address: %1").arg(value.toString().toUpper())},
        {"factory_reset", Tr::tr("Factory reset")}};
    return texts.value(key);
}

Belongings belongingsOf(const Client &matrix, const Site &site, const QString &id)
{
    Belongings belongings{
        .warning = Tr::tr("Writing an EDID overwrites the input's own, which cannot be restored."),
        .rest = Tr::tr("The presets were stored in the old matrix. Save them again on the spare.")};
    for (const auto &[port, written] : libraryOf(site).writtenToInputs) {
        const std::optional<Input> input = Input::fromNumber(port.number);
        if (port.matrix != id || !input)
            continue;
        belongings.items.append({edidKey(*input),
                                 Tr::tr("EDID of %1").arg(matrix.settings().mention(*input)),
                                 edid::describe(written.edid).title(),
                                 matrix.certaintyOf(*input, written.edid) == Certainty::Confirmed,
                                 [id, input, content = written.edid](Desk &desk) {
                                     return writeEdid({desk, {}, id}, *input, content);
                                 }});
    }
    if (!belongings.items.isEmpty())
        belongings.noteMissing = [id](Site &changed) { recordReplacement(changed, id); };
    return belongings;
}

edid::Library libraryOf(const Site &site)
{
    return edid::Library::fromJson(site.section(edid::Library::siteSection).toObject());
}

QList<Input> partlyWritten(const Site &site, const QString &id)
{
    return writtenWith(site, id, "complete", false);
}

QList<Input> missingOnSpare(const Site &site, const QString &id)
{
    return writtenWith(site, id, "replaced", true);
}

void changeLibrary(Site &site, const std::function<void(edid::Library &)> &change)
{
    edid::Library library = libraryOf(site);
    change(library);
    site.setSection(edid::Library::siteSection,
                    library.toJson(site.section(edid::Library::siteSection).toObject()));
}

Task<Result<edid::Edid>> readEdid(Matrix matrix, Output output)
{
    const Result<edid::Edid> found = co_await matrix.read<&Client::readEdid>(output);
    if (found && !matrix.desk().isLocked()) {
        changeLibrary(matrix.desk().rack().site(), [&](edid::Library &library) {
            library.readFromOutputs.insert_or_assign(
                {matrix.id(), output.number()},
                edid::Transfer{*found, QDateTime::currentDateTime()});
        });
    }
    co_return found;
}

Task<Result<>> writeEdid(const Matrix &matrix, Input input, const edid::Edid &content)
{
    return matrix.perform({{edidKey(input), edid::describe(content).title()}}, writeAndRecord,
                          &matrix.desk().rack().site(), edid::Port{matrix.id(), input.number()},
                          content);
}

Task<Result<>> factoryReset(const Matrix &matrix)
{
    return matrix.carryOut(onEveryOutput(matrix, "factory_reset", true), resetAndForget,
                           &matrix.desk().rack().site(), matrix.id());
}

} // namespace rackside::vtrix
