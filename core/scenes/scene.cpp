#include "core/scenes/scene.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/site/json_fields.h"

namespace rackside {
namespace {

Result<Scene> parseScene(const QJsonValue &json, const QString &place, const QList<Scene> &earlier)
{
    JsonFields fields(json, place);
    Scene scene{printable(fields.text("name")),
                fields.integer("function_key", 1, Scene::functionKeys)};
    scene.runsAtOnce = fields.flag("at_once").value_or(false);
    scene.isSafe = fields.flag("safe").value_or(false);
    scene.isForStaff = fields.flag("staff").value_or(false);
    if (scene.name.isEmpty())
        fields.reject("name", Tr::tr("is missing"));
    const auto isNamesake = [&scene](const Scene &other) {
        return other.name.compare(scene.name, Qt::CaseInsensitive) == 0;
    };
    if (std::ranges::any_of(earlier, isNamesake))
        fields.reject("name", Tr::tr("is that of an earlier scene"));

    JsonFields devices(fields.object("devices"), fields.placeOf("devices"));
    for (const QString &id : devices.leftOver().keys())
        scene.values.insert(id, devices.object(id));
    scene.unknownKeys = fields.leftOver();
    if (const std::optional<Error> error = fields.error() ? fields.error() : devices.error())
        return *error;
    return scene;
}

} // namespace

Result<QList<Scene>> parseScenes(const QJsonValue &section)
{
    JsonFields top(
        QJsonObject{{Scene::siteSection, section.isUndefined() ? QJsonValue() : section}}, {});
    const QJsonArray list = top.array(Scene::siteSection);
    if (top.error())
        return *top.error();
    if (list.size() > Scene::maxScenes)
        return badInput(Tr::tr("it has more than %1 scenes").arg(Scene::maxScenes));
    QList<Scene> scenes;
    for (const QJsonValue json : list) {
        const Result<Scene> scene =
            parseScene(json, QString("scenes[%1]").arg(scenes.size()), scenes);
        if (!scene)
            return scene.error();
        scenes.append(*scene);
    }
    return scenes;
}

QJsonArray serializeScenes(const QList<Scene> &scenes)
{
    QJsonArray list;
    for (const Scene &scene : scenes) {
        QJsonObject devices;
        for (const auto &[id, values] : scene.values.asKeyValueRange())
            devices[id] = values;
        QJsonObject json = scene.unknownKeys;
        json["name"] = scene.name;
        json["devices"] = devices;
        if (scene.functionKey)
            json["function_key"] = *scene.functionKey;
        if (scene.runsAtOnce)
            json["at_once"] = true;
        if (scene.isSafe)
            json["safe"] = true;
        if (scene.isForStaff)
            json["staff"] = true;
        list.append(json);
    }
    return list;
}

QList<Scene> scenesOf(const Site &site)
{
    // A site whose scenes are damaged does not open.
    const Result<QList<Scene>> scenes = parseScenes(site.section(Scene::siteSection));
    return scenes ? *scenes : QList<Scene>();
}

std::optional<Scene> findScene(const QList<Scene> &scenes, const QString &name)
{
    if (const auto exact = std::ranges::find(scenes, name, &Scene::name); exact != scenes.end())
        return *exact;
    const QString wanted = folded(name);
    for (const Scene &scene : scenes) {
        if (folded(scene.name) == wanted)
            return scene;
    }
    return std::nullopt;
}

} // namespace rackside
