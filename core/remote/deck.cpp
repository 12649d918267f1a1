#include "core/remote/deck.h"

#include "core/base/tr.h"
#include "core/remote/switchboard.h"

#include <algorithm>

namespace rackside::remote {
namespace {

DeckSection cueKeys(const QList<Scene> &scenes)
{
    DeckSection section{Tr::tr("Cues"), {{Tr::tr("GO"), {"/rackside/go"}}}, 1};
    const QStringList words = sceneWords(scenes);
    for (qsizetype place = 0; place < scenes.size(); ++place) {
        const QString &name = scenes[place].name;
        const QString address = "/rackside/scene/" + words[place];
        if (words[place].isEmpty())
            section.keys.append({name, {"/rackside/scene", {name}}});
        else
            section.keys.append({name, {address}, OscMessage{address, {1}}});
    }
    return section;
}

DeckKey valueKey(const Phrase &label, const QString &address, const QJsonValue &value,
                 bool isAlarming = false)
{
    const OscMessage message{address, {value}};
    return {label, message, message, isAlarming};
}

QList<DeckKey> choiceKeys(const QString &device, const Setting &setting)
{
    QList<DeckKey> keys;
    for (const Setting::Choice &choice : setting.choices) {
        keys.append(valueKey(choice.text, device + setting.key, choice.value));
        if (setting.isOnlySent)
            keys.last().lamp.reset();
    }
    return keys;
}

// It has a picture to hide, and a level that fades.
bool isWall(const QList<Setting> &settings)
{
    return !normalValues(settings).isEmpty()
           && !std::ranges::all_of(settings, &QString::isEmpty, &Setting::durationOf);
}

// Blackout only switches on, since a toggle would be refused while its state is unknown.
DeckSection wallKeys(const QString &name, const QString &device, const QList<Setting> &settings,
                     const QString &inputKey)
{
    DeckSection section{name};
    for (const Setting &setting : settings) {
        if (setting.normal == false)
            section.keys.append(valueKey(setting.label, device + setting.key, 1, true));
    }
    section.keys.append({Tr::tr("Normal"), {device + "normal"}});
    section.fixedKeys = section.keys.size();
    section.keys += choiceKeys(device, findSetting(settings, inputKey).value_or(Setting()));

    for (const Setting &level : settings) {
        if (!findDuration(settings, level.key))
            continue;
        for (const char *step : {"-5%", "+5%"})
            section.keys.append({step, {device + level.key, {step}}});
        const int highest = level.ceiling.value_or(level.maximum);
        for (const char *share : {"25%", "50%"}) {
            if (const int value = level.accepted(share)->toInt(); value < highest)
                section.keys.append(valueKey(share, device + level.key, value));
        }
        section.keys.append(valueKey(level.text(highest), device + level.key, highest));
    }
    return section;
}

} // namespace

QList<DeckSection> deckOf(const Rack &rack)
{
    QList<DeckSection> sections;
    QList<DeckSection> outputs;
    if (const QList<Scene> scenes = scenesOf(rack.site()); !scenes.isEmpty())
        sections.append(cueKeys(scenes));
    const QHash<QString, QStringList> words = deviceWords(rack.site());
    for (const DeviceEntry &entry : rack.site().devices()) {
        if (words[entry.id].isEmpty())
            continue;
        const QString device = "/rackside/" + words[entry.id].first() + '/';
        const QList<Setting> settings = rack.settings(entry.id);
        if (isWall(settings)) {
            const Showing showing =
                rack.kindOf(entry.id).showing(*rack.device(entry.id)).value_or(Showing());
            sections.append(wallKeys(entry.name, device, settings, showing.inputKey));
        }
        for (const Setting &setting : settings) {
            if (setting.isRoute)
                outputs.append({entry.name + ": " + setting.label, choiceKeys(device, setting)});
        }
    }
    return sections + outputs;
}

} // namespace rackside::remote
