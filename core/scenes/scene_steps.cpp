#include "core/scenes/scene_steps.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace rackside {
namespace {

using StepOutcome = SceneStep::Outcome;

SceneStep planSetting(const DeviceEntry &entry, const Setting &setting, const QJsonValue &value)
{
    SceneStep step{entry.id, entry.name, setting.key, setting.label, setting.confirmed()};
    step.canBeAsked = setting.canBeAsked;
    step.isUneven = setting.isUneven;
    step.durationOf = setting.durationOf;
    const std::optional<QJsonValue> accepted = setting.accepted(value);
    const Result<QJsonValue> settled = accepted
                                           ? setting.settled(*accepted)
                                           : badInput(Tr::tr("The device cannot take this value."));
    step.wanted = settled ? *settled : value;
    step.isRelative = accepted && (setting.isStep(*accepted) || accepted == Setting::toggle);
    if (settled && !step.isRelative && step.wanted != *accepted)
        step.note = Tr::tr("%1 is above the ceiling.").arg(setting.text(*accepted));
    if (setting.durationOf.isEmpty())
        step.beforeText = setting.isUneven ? Tr::tr("Its parts differ") : setting.text(step.before);
    step.isSent = settled && !setting.lockedAs;
    step.wantedText = setting.text(step.wanted);

    if (!settled) {
        step.outcome = StepOutcome::Invalid;
        step.note = settled.error().message;
    } else if (setting.lockedAs && step.before != step.wanted) {
        step.outcome = StepOutcome::Locked;
    } else if (step.before == step.wanted) {
        step.outcome = StepOutcome::AlreadySo;
    }
    return step;
}

// A duration has nothing to do unless its setting changes.
void settleDurations(QList<SceneStep> &steps)
{
    for (SceneStep &step : steps) {
        if (step.durationOf.isEmpty() || step.outcome == StepOutcome::Invalid)
            continue;
        const auto timed = std::ranges::find(steps, step.durationOf, &SceneStep::key);
        step.isSent = timed != steps.end() && timed->isSent;
        if (!step.isSent || timed->outcome != StepOutcome::WillChange)
            step.outcome = StepOutcome::AlreadySo;
    }
}

StepOutcome outcomeOf(const SceneStep &planned, const Result<> &sent)
{
    if (sent)
        return planned.outcome == StepOutcome::AlreadySo && planned.canBeAsked
                   ? StepOutcome::AlreadySo
                   : StepOutcome::Done;
    if (sent.failedWith(ErrorCode::Overtaken))
        return StepOutcome::Overtaken;
    return sent.failedWith(ErrorCode::Unconfirmed) ? StepOutcome::Unconfirmed : StepOutcome::Failed;
}

} // namespace

bool SceneStep::isTrouble() const
{
    return outcome == Outcome::Invalid || outcome == Outcome::Unconfirmed
           || outcome == Outcome::Failed || outcome == Outcome::Differs
           || outcome == Outcome::NoAnswer;
}

QString SceneStep::outcomeKey() const
{
    constexpr std::array keys{"will_change", "already_so", "locked",  "invalid",
                              "running",     "done",       "sent",    "unconfirmed",
                              "failed",      "overtaken",  "matches", "differs",
                              "unreadable",  "no_answer",  "warning", "left_alone"};
    return keys.at(static_cast<std::size_t>(outcome));
}

Phrase SceneStep::outcomeText() const
{
    switch (outcome) {
    case Outcome::WillChange:
        return before.isNull() ? Tr::tr("Will be set") : Tr::tr("Will change");
    case Outcome::AlreadySo: return Tr::tr("Already so");
    case Outcome::Locked: return Tr::tr("Locked, left alone");
    case Outcome::Invalid: return Tr::tr("Cannot be used");
    case Outcome::Running: return Tr::tr("Waiting");
    case Outcome::Done: return Tr::tr("Confirmed");
    case Outcome::Sent: return Tr::tr("Sent; cannot be read back");
    case Outcome::Unconfirmed: return Tr::tr("Sent, not confirmed");
    case Outcome::Failed: return Tr::tr("Failed");
    case Outcome::Overtaken: return Tr::tr("Overtaken by a newer order");
    case Outcome::Matches: return key.isEmpty() ? Tr::tr("Online") : Tr::tr("Matches");
    case Outcome::Differs: return Tr::tr("Differs");
    case Outcome::Unreadable: return Tr::tr("Cannot be read");
    case Outcome::NoAnswer: return Tr::tr("No answer");
    case Outcome::Warning: return Tr::tr("Warning");
    case Outcome::LeftAlone: return Tr::tr("Left as it is");
    }
    return {};
}

QList<SceneStep> planDevice(const Rack &rack, const QString &id, const QJsonObject &values)
{
    const std::optional<DeviceEntry> entry = rack.site().device(id);

    QJsonObject unplanned = values;
    QList<SceneStep> steps;
    for (const Setting &setting : rack.settings(id)) {
        if (unplanned.contains(setting.key))
            steps.append(planSetting(*entry, setting, unplanned.take(setting.key)));
    }
    settleDurations(steps);
    for (const QString &key : unplanned.keys()) {
        steps.append({.deviceId = id,
                      .deviceName = entry ? entry->name : printable(id),
                      .key = key,
                      .label = printable(key),
                      .wanted = values[key],
                      .wantedText = Setting().text(values[key]),
                      .outcome = StepOutcome::Invalid,
                      .note = entry ? Tr::tr("The device has no such setting.")
                                    : Tr::tr("The site has no such device.")});
    }
    return steps;
}

SceneStep concluded(const Rack &rack, SceneStep step, const Result<> &sent)
{
    step.outcome = outcomeOf(step, sent);
    // The device may have told its model only since the step was planned.
    if (sent && findSetting(rack.settings(step.deviceId), step.key).value_or(Setting()).isOnlySent)
        step.outcome = StepOutcome::Sent;
    if (step.isTrouble())
        step.note = sent.error().message;
    return step;
}

QList<SceneStep> unnamedHindrances(const Rack &rack, const QString &id, const QJsonObject &values)
{
    QList<SceneStep> steps;
    for (const Setting &setting : rack.settings(id)) {
        const bool hides =
            setting.isUneven || (!setting.confirmed().isNull() && setting.last != setting.normal);
        if (setting.normal.isNull() || values.contains(setting.key) || !hides)
            continue;
        SceneStep &step =
            steps.emplaceBack(planSetting(*rack.site().device(id), setting, setting.normal));
        step.wanted = {};
        step.wantedText = {};
        step.outcome = StepOutcome::Warning;
        step.note = values.isEmpty()
                        ? Tr::tr("This hides the picture.")
                        : Tr::tr("This hides the picture, and the scene leaves it as it is.");
    }
    return steps;
}

QStringList devicesOf(const Site &site, const Scene &scene)
{
    QStringList ids;
    for (const DeviceEntry &entry : site.devices()) {
        if (scene.values.contains(entry.id))
            ids.append(entry.id);
    }
    if (ids.size() < scene.values.size()) {
        ids += scene.values.keys();
        ids.removeDuplicates();
    }
    return ids;
}

QList<SceneStep> planScene(const Rack &rack, const Scene &scene)
{
    QList<SceneStep> steps;
    for (const QString &id : devicesOf(rack.site(), scene))
        steps += planDevice(rack, id, scene.values[id]);
    return steps;
}

QJsonArray stepsJson(const QList<SceneStep> &steps, const Voice &voice)
{
    QJsonArray json;
    for (const SceneStep &step : steps) {
        json.append(QJsonObject{{"device", step.deviceName},
                                {"id", step.deviceId},
                                {"setting", step.key},
                                {"before", step.before},
                                {"wanted", step.wanted},
                                {"outcome", step.outcomeKey()},
                                {"label", step.label.in(voice)},
                                {"result", step.outcomeText().in(voice)},
                                {"note", step.note.in(voice)}});
    }
    return json;
}

Result<> verdictOn(const QList<SceneStep> &steps, bool isCheck)
{
    const auto first = std::ranges::find_if(steps, &SceneStep::isTrouble);
    if (first == steps.end())
        return Done{};
    const Phrase sentence =
        isCheck ? Tr::tr("%1 of %2 steps differ or got no answer. The first: %3, %4.")
                : Tr::tr("%1 of %2 steps failed. The first: %3, %4.");
    return Error{
        ErrorCode::Refused,
        joined({sentence.arg(QString::number(std::ranges::count_if(steps, &SceneStep::isTrouble)),
                             QString::number(steps.size()), first->deviceName, first->label),
                first->note},
               " ")};
}

SiteValues presentValues(const Rack &rack)
{
    SiteValues values;
    for (const DeviceEntry &entry : rack.site().devices()) {
        for (const Setting &setting : rack.settings(entry.id)) {
            if (setting.isCaptured && !setting.confirmed().isNull())
                values[entry.id].insert(setting.key, setting.last);
        }
    }
    return values;
}

SiteValues capturedValues(const Rack &rack)
{
    SiteValues values = presentValues(rack);
    for (const auto &[id, ofDevice] : values.asKeyValueRange()) {
        for (const Setting &setting : rack.settings(id)) {
            if (!setting.isCaptured && !setting.normal.isNull())
                ofDevice.insert(setting.key, setting.normal);
        }
    }
    return values;
}

SiteValues updatedValues(const Rack &rack, SiteValues values)
{
    for (const auto &[id, ofDevice] : values.asKeyValueRange()) {
        for (const Setting &setting : rack.settings(id)) {
            if (ofDevice.contains(setting.key) && !setting.confirmed().isNull())
                ofDevice.insert(setting.key, setting.last);
        }
    }
    return values;
}

Scene undoScene(const QString &name, const QList<SceneStep> &steps)
{
    Scene undo{name};
    for (const SceneStep &step : steps) {
        const bool wasTried = step.outcome == StepOutcome::Done
                              || step.outcome == StepOutcome::Unconfirmed
                              || step.outcome == StepOutcome::Failed;
        if (wasTried && !step.before.isNull() && step.before != step.wanted)
            undo.values[step.deviceId].insert(step.key, step.before);
    }
    return undo;
}

} // namespace rackside
