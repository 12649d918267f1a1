#include "app/verbs/edid_commands.h"

#include "app/script/invocation.h"
#include "core/base/text.h"
#include "core/edid/common.h"
#include "core/edid/custom.h"
#include "core/edid/edit.h"
#include "core/edid/import.h"
#include "core/edid/wording.h"

#include <QFileInfo>
#include <QJsonArray>

namespace rackside::ctl {
namespace edids {

QJsonArray jsonNumbers(const QList<int> &numbers)
{
    QJsonArray array;
    for (const int number : numbers)
        array.append(number);
    return array;
}

QJsonObject jsonMode(const edid::Mode &mode)
{
    return {{"width", mode.width()},
            {"height", mode.height()},
            {"refresh_hz", std::round(mode.refreshHz() * 1000) / 1000},
            {"interlaced", mode.interlaced}};
}

QString treeText(const std::vector<edid::Fact> &facts, int depth = 0)
{
    QString text;
    for (const edid::Fact &fact : facts) {
        const QString label = QString(2 * depth, ' ') + fact.label.english();
        text += (fact.value.isEmpty() ? '\n' + label
                                      : label.leftJustified(30) + ' ' + fact.value.english())
                + '\n';
        text += treeText(fact.details, depth + 1);
    }
    return text;
}

Result<edid::Edid> openEdid(Invocation *call, const QString &path,
                            Several several = Several::TakeFirst)
{
    return chooseEdid(call, path, edid::openEdids(path), several);
}

// For a verb that works on the EDID in FILE.
template<Result<Output> (*Work)(Invocation *, const edid::Edid &)>
Task<Result<Output>> withFile(Invocation *call)
{
    const Result<edid::Edid> file = openEdid(call, call->text("FILE"));
    co_return file ? Work(call, *file) : file.error();
}

// Saves `result` as OUT, and lists what it has lost against `original`.
Result<Output> save(Invocation *call, const edid::Edid &result,
                    const std::optional<edid::Edid> &original = {})
{
    Result<> saved = checkWritable(call->text("OUT"));
    if (saved)
        saved = edid::saveEdid(result, call->text("OUT"));
    Output output = describeEdid(result);
    if (original) {
        const QStringList lost = worded(edid::losses(*original, result), Voice::english());
        output.text += lost.isEmpty() ? "\nNothing is lost." : "\nLost:\n  " + lost.join("\n  ");
        output.json["lost"] = QJsonArray::fromStringList(lost);
    }
    return report(saved, output);
}

Result<Output> show(Invocation * /*call*/, const edid::Edid &file)
{
    edid::loadMakerNames();
    Output output = describeEdid(file);
    output.text += '\n' + treeText(edid::facts(file)) + '\n' + file.hexText();
    return output;
}

Result<Output> convert(Invocation *call, const edid::Edid &file)
{
    return save(call, file);
}

Result<Output> fit(Invocation *call, const edid::Edid &file)
{
    if (!file.badChecksums().isEmpty())
        call->warn("The original has a bad checksum, which fitting repairs.");
    return save(call, edid::fitted(file), file);
}

Task<Result<Output>> common(Invocation *call)
{
    QList<edid::NamedEdid> displays;
    for (const QString &path : call->texts("FILE")) {
        const Result<edid::Edid> file = openEdid(call, path, Several::Refuse);
        if (!file)
            co_return file.error();
        const edid::Description description = edid::describe(*file);
        displays.append(
            {QString("%1 (%2)").arg(description.title(), QFileInfo(path).fileName()), *file});
        for (const Phrase &warning : description.warnings)
            call->warn(displays.last().name + ": " + warning);
    }
    const Result<edid::CommonEdid> shared = edid::commonEdid(displays);
    if (!shared)
        co_return shared.error();
    Result<Output> output = save(call, shared->edid);
    if (output) {
        output->text += '\n' + joined(shared->limits, "\n");
        output->json["limits"] =
            QJsonArray::fromStringList(worded(shared->limits, Voice::english()));
    }
    co_return output;
}

Task<Result<Output>> compare(Invocation *call)
{
    const Result<edid::Edid> first = openEdid(call, call->text("FIRST"));
    if (!first)
        co_return first.error();
    const Result<edid::Edid> second = openEdid(call, call->text("SECOND"));
    if (!second)
        co_return second.error();
    const auto orDash = [](const QString &value) { return value.isEmpty() ? "-" : value; };
    QStringList lines;
    QJsonArray rows;
    for (const auto &[topic, left, right] : edid::differences(*first, *second)) {
        lines.append(QString("%1\n  < %2\n  > %3")
                         .arg(topic.english(), orDash(left.english()), orDash(right.english())));
        rows.append(QJsonObject{
            {"topic", topic.english()}, {"first", left.english()}, {"second", right.english()}});
    }
    if (lines.isEmpty())
        lines.append(*first == *second ? "They are identical."
                                       : "They offer the same, but their bytes differ.");
    co_return Output{lines.join('\n'), {{"identical", *first == *second}, {"differences", rows}}};
}

Result<edid::Mode> findMode(const edid::Edid &file, const QString &wanted)
{
    const edid::ModeName name = edid::ModeName::parse(wanted).value_or(edid::ModeName());
    const auto distance = [&name](const edid::Mode &mode) {
        return std::abs(mode.refreshHz() - name.refreshHz);
    };
    QList<edid::Mode> modes = edid::preferableModes(file) + edid::describe(file).modes();
    modes.removeIf([&](const edid::Mode &mode) {
        return QSize(mode.width(), mode.height()) != name.size || mode.interlaced != name.interlaced
               || distance(mode) > 0.5;
    });
    if (modes.isEmpty())
        return badInput(QString("--preferred must be one of the EDID's modes, written like "
                                "1920x1080@50, not \"%1\".")
                            .arg(printable(wanted)));
    return std::ranges::min(modes, {}, distance);
}

Result<edid::AudioChoice> readAudio(const Invocation &call)
{
    const qsizetype choice =
        QStringList{"none", "stereo", "5.1", "7.1"}.indexOf(call.text("--audio").toLower());
    if (choice < 0)
        return badInput("--audio must be none, stereo, 5.1 or 7.1.");
    return edid::AudioChoice(choice);
}

Result<edid::Changes> readChanges(const Invocation &call, const edid::Edid &file)
{
    edid::Changes changes;
    if (call.has("--name"))
        changes.name = call.text("--name");
    if (call.has("--cap")) {
        changes.cap = parseSize(call.text("--cap")).value_or(QSize());
        if (changes.cap->isEmpty())
            return badInput("--cap must be a size such as 1920x1080.");
    }
    if (call.has("--preferred")) {
        const Result<edid::Mode> mode = findMode(file, call.text("--preferred"));
        if (!mode)
            return mode.error();
        changes.preferred = *mode;
    }
    if (call.has("--audio")) {
        const Result<edid::AudioChoice> audio = readAudio(call);
        if (!audio)
            return audio.error();
        changes.audio = *audio;
    }
    return changes;
}

Result<Output> edit(Invocation *call, const edid::Edid &file)
{
    const Result<edid::Changes> changes = readChanges(*call, file);
    if (!changes)
        return changes.error();
    const Result<edid::Edid> result = edid::edited(file, *changes);
    if (!result)
        return result.error();
    if (!file.badChecksums().isEmpty())
        call->warn("The original has a bad checksum, which editing repairs.");
    if (file.blocks().size() < file.declaredBlocks())
        call->warn(
            "The original lacks a block that it declares, and the result declares it no more.");
    return save(call, *result, file);
}

Task<Result<Output>> standard(Invocation *call)
{
    QStringList names;
    for (const edid::NamedEdid &entry : edid::standardEdids()) {
        if (entry.name.compare(call->text("NAME"), Qt::CaseInsensitive) == 0)
            co_return save(call, entry.edid);
        names.append(entry.name);
    }
    co_return badInput(QString("There is no standard EDID \"%1\". Choose from: %2.")
                           .arg(printable(call->text("NAME")), names.join(", ")));
}

Task<Result<Output>> custom(Invocation *call)
{
    Result<edid::CustomRequest> request = edid::CustomRequest::parse(call->text("MODE"));
    if (!request)
        co_return request.error();
    if (call->has("--audio")) {
        const Result<edid::AudioChoice> audio = readAudio(*call);
        if (!audio)
            co_return audio.error();
        request->audio = *audio;
    }
    request->timing = call->text("--timing");
    request->name = call->text("--name");
    const Result<edid::CustomEdid> made = edid::customEdid(*request);
    if (!made)
        co_return made.error();
    Result<Output> output = save(call, made->edid);
    if (output) {
        output->text += '\n' + joined(made->notes, "\n");
        output->json["mode"] = jsonMode(made->mode);
        output->json["clock_mhz"] = made->mode.clockKhz / 1000.0;
        output->json["link"] = made->link;
        output->json["notes"] = QJsonArray::fromStringList(worded(made->notes, Voice::english()));
    }
    co_return output;
}

} // namespace edids

Result<edid::Edid> chooseEdid(Invocation *call, const QString &path,
                              const Result<QList<edid::Edid>> &found, Several several)
{
    if (!found)
        return found.error();
    const Result<int> number =
        call->has("--index") ? call->integer("--index", 1, int(found->size())) : 1;
    if (!number)
        return number.error();
    if (found->size() > 1 && !call->has("--index")) {
        QStringList choices;
        for (const edid::Edid &one : *found)
            choices.append(
                QString("%1 (%2)").arg(choices.size() + 1).arg(edid::describe(one).title()));
        const QString holds = QString("%1 holds several EDIDs: %2.").arg(path, choices.join(", "));
        if (several == Several::Refuse)
            return badInput(holds + " Take one out with edid convert --index.");
        call->warn(holds + " This is the first; --index chooses another.");
    }
    const edid::Edid &chosen = found->at(*number - 1);
    return call->has("--repair") ? chosen.withRepairedChecksums() : chosen;
}

Output describeEdid(const edid::Edid &edid)
{
    const edid::Description about = edid::describe(edid);
    const edid::Features cta = about.cta.value_or(edid::Features{});
    Phrase text = about.title() + ": " + edid::summary(about);
    for (const Phrase &warning : about.warnings)
        text += "\nWarning: " + warning;
    return {text,
            {{"manufacturer", about.manufacturer},
             {"name", about.name.isEmpty() ? QJsonValue() : about.name},
             {"summary", edid::summary(about).english()},
             {"blocks", edid.blocks().size()},
             {"bad_checksums", edids::jsonNumbers(edid.badChecksums())},
             {"preferred", about.preferred ? edids::jsonMode(*about.preferred) : QJsonValue()},
             {"vics", edids::jsonNumbers(cta.vics)},
             {"max_tmds_mhz", cta.maxTmdsMhz() > 0 ? cta.maxTmdsMhz() : QJsonValue()},
             {"audio_channels", cta.audioChannels()},
             {"warnings", QJsonArray::fromStringList(worded(about.warnings, Voice::english()))}}};
}

Group edidGroup()
{
    const Parameter file = argument("FILE", "An EDID, raw or in any text form");
    const Parameter out = argument("OUT", "The file to write: hex text for .txt or .hex, else raw");
    const Parameter index = option("--index", "Which of a file's several EDIDs, from 1");
    Group group{
        "edid",
        "EDID files; needs no device",
        {
            {"show", "Decode an EDID", {file, index}, edids::withFile<edids::show>},
            {"convert",
             "Save an EDID raw or as hex text",
             {file, out, index, flag("--repair", "Correct bad checksums")},
             edids::withFile<edids::convert>},
            {"fit",
             "Cut an EDID down to the matrix's 256 bytes",
             {file, out, index},
             edids::withFile<edids::fit>},
            {"common",
             "Build an EDID that offers only what all displays accept",
             {out, arguments("FILE", "Each display's EDID")},
             edids::common},
            {"compare",
             "List how two EDIDs differ",
             {argument("FIRST", "An EDID"), argument("SECOND", "Another")},
             edids::compare},
            {"edit",
             "Change an EDID",
             {file, out, index, option("--name", "Up to 13 letters"),
              option("--preferred", "One of its modes, such as 1920x1080@50"),
              option("--audio", "none, stereo, 5.1 or 7.1"),
              option("--cap", "The largest size to keep, such as 1920x1080")},
             edids::withFile<edids::edit>},
            {"standard",
             "Save a standard EDID",
             {argument("NAME",
                       "720p60, 1080p50, 1080p60, WUXGA, 4K30 or 4K60, then -stereo or -7.1"),
              out},
             edids::standard},
            {"custom",
             "Build an EDID that prefers any size and rate",
             {argument("MODE", "Such as 3456x1152@59.94"), out,
              option("--audio", "none (the default), stereo, 5.1 or 7.1"),
              option("--timing",
                     "Front porch, sync, back porch across and down: 48,32,80,3,5,23,+,-"),
              option("--name", "Up to 13 letters")},
             edids::custom},
        }};
    for (Verb &verb : group.verbs)
        verb.staysHere = true;
    return group;
}

} // namespace rackside::ctl
