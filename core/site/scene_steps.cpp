#include "core/site/scene_steps.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/site/gangs.h"
#include "core/site/properties.h"

namespace rackside {
namespace {

using StepOutcome = SceneStep::Outcome;

SceneStep planProperty(const DeviceEntry &entry, const Property &property, const QJsonValue &value)
{
    SceneStep step{entry.id, entry.name, property.key, property.label, property.confirmed};
    step.canBeAsked = property.canBeAsked;
    const std::optional<QJsonValue> accepted = property.accepted(value);
    step.wanted = accepted.value_or(value);
    if (accepted && property.ceiling && accepted->toInt() > *property.ceiling) {
        step.wanted = *property.ceiling;
        step.note = Tr::tr("The scene's %1 is above the ceiling.").arg(property.text(*accepted));
    }
    step.beforeText = property.text(step.before);
    step.wantedText = property.text(step.wanted);
    if (!accepted) {
        step.outcome = StepOutcome::Invalid;
        step.note = Tr::tr("The device cannot take this value.");
    } else if (property.isLocked && step.before != step.wanted) {
        step.outcome = StepOutcome::Locked;
    } else if (step.before == step.wanted) {
        step.outcome = StepOutcome::AlreadySo;
        step.canBeAsked = step.canBeAsked || property.isLocked; // So it is not sent again.
    }
    return step;
}

} // namespace

bool SceneStep::isTrouble() const
{
    return outcome == Outcome::Invalid || outcome == Outcome::Failed || outcome == Outcome::Differs
           || outcome == Outcome::NoAnswer;
}

QString SceneStep::outcomeKey() const
{
    constexpr std::array keys{"will_change", "already_so", "locked",   "invalid",
                              "running",     "done",       "failed",   "matches",
                              "differs",     "unreadable", "no_answer"};
    return keys.at(static_cast<std::size_t>(outcome));
}

QString SceneStep::outcomeText() const
{
    switch (outcome) {
    case Outcome::WillChange:
        return before.isNull() ? Tr::tr("Will be set") : Tr::tr("Will change");
    case Outcome::AlreadySo: return Tr::tr("Already so");
    case Outcome::Locked: return Tr::tr("Locked, left alone");
    case Outcome::Invalid: return Tr::tr("Cannot be used");
    case Outcome::Running: return Tr::tr("Waiting");
    case Outcome::Done: return Tr::tr("Confirmed");
    case Outcome::Failed: return Tr::tr("Failed");
    case Outcome::Matches: return key.isEmpty() ? Tr::tr("Answers") : Tr::tr("Matches");
    case Outcome::Differs: return Tr::tr("Differs");
    case Outcome::Unreadable: return Tr::tr("Cannot be read");
    case Outcome::NoAnswer: return Tr::tr("No answer");
    }
    return {};
}

QList<SceneStep> planDevice(const Venue &venue, const QString &id, const QJsonObject &values)
{
    const std::optional<DeviceEntry> entry = venue.site().device(id);
    const Device *device = venue.device(id);
    QJsonObject unplanned = values;
    QList<SceneStep> steps;
    for (const Property &property : device ? propertiesOf(*device) : QList<Property>()) {
        if (unplanned.contains(property.key))
            steps.append(planProperty(*entry, property, unplanned.take(property.key)));
    }
    for (const QString &key : unplanned.keys()) {
        steps.append({.deviceId = id,
                      .deviceName = entry ? entry->name : printable(id),
                      .key = key,
                      .label = printable(key),
                      .wanted = values[key],
                      .wantedText = Property{key, key}.text(values[key]),
                      .outcome = StepOutcome::Invalid,
                      .note = entry ? Tr::tr("The device has no such setting.")
                                    : Tr::tr("The site has no such device.")});
    }
    return steps;
}

QList<SceneStep> planScene(const Venue &venue, const Scene &scene)
{
    QStringList ids;
    for (const DeviceEntry &entry : venue.site().devices())
        ids.append(entry.id);
    ids += scene.values.keys();
    ids.removeDuplicates();
    QList<SceneStep> steps;
    for (const QString &id : std::as_const(ids)) {
        if (scene.values.contains(id))
            steps += planDevice(venue, id, scene.values[id]);
    }
    return steps;
}

Scene withGangs(const Venue &venue, Scene scene)
{
    const QList<DeviceEntry> walls = venue.site().devices(DeviceKind::Wall);
    const QMap<QString, QJsonObject> given = scene.values;
    for (const DeviceEntry &leader : walls) {
        if (!given.contains(leader.id))
            continue;
        const QList<mctrl::Client *> gang = gangOf(venue, *venue.client<mctrl::Client>(leader.id));
        for (const DeviceEntry &member : walls) {
            if (!gang.contains(venue.client<mctrl::Client>(member.id)))
                continue;
            for (const QString key : {"brightness", "blackout"}) {
                if (given[leader.id].contains(key) && !scene.values.value(member.id).contains(key))
                    scene.values[member.id].insert(key, given[leader.id].value(key));
            }
        }
    }
    return scene;
}

QMap<QString, QJsonObject> presentValues(const Venue &venue)
{
    QMap<QString, QJsonObject> values;
    for (const DeviceEntry &entry : venue.site().devices()) {
        for (const Property &property : propertiesOf(*venue.device(entry.id))) {
            if (!property.confirmed.isNull())
                values[entry.id].insert(property.key, property.confirmed);
        }
    }
    return values;
}

Scene undoScene(const QString &name, const QList<SceneStep> &steps)
{
    Scene undo{name};
    for (const SceneStep &step : steps) {
        const bool wasTried =
            step.outcome == StepOutcome::Done || step.outcome == StepOutcome::Failed;
        if (wasTried && !step.before.isNull() && step.before != step.wanted)
            undo.values[step.deviceId].insert(step.key, step.before);
    }
    return undo;
}

} // namespace rackside
