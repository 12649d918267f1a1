#include "app/demo/demo_site.h"

#include "core/control/wiring.h"
#include "core/scenes/scene.h"
#include "core/sim/haf700_simulator.h"

namespace rackside {

namespace {

QList<Scene> exampleScenes()
{
    return {
        {"Walk-in",
         1,
         {{"matrix", {{"output_1", 7}, {"output_2", 7}, {"output_3", 2}, {"output_4", 2}}},
          {"display", {{"power", true}, {"input", "dvi"}}},
          {"lcd", {{"brightness", 80}}},
          {"wall", {{"source", "hdmi"}, {"brightness", 102}, {"blackout", false}}}},
         false,
         true},
        {"Keynote",
         2,
         {{"matrix",
           {{"output_1", 1},
            {"output_2", 4},
            {"output_3", 1},
            {"output_4", 1},
            {"output_5", 1},
            {"output_6", 4},
            {"output_7", 4}}},
          {"lcd", {{"brightness", 20}}},
          {"wall", {{"source", "dvi"}, {"brightness", 179}, {"blackout", false}}}}},
        {"Video",
         {},
         {{"matrix", {{"output_1", 2}, {"output_2", 2}, {"output_7", 2}}},
          {"wall", {{"brightness", 230}, {"fade", 3}, {"blackout", false}}}}},
        {"Close of day",
         3,
         {{"display", {{"power", false}}},
          {"wall", {{"blackout", true}}},
          {"foyer-wall", {{"blackout", true}}}}},
    };
}

} // namespace

SiteData demoSite(const sim::Rig &rig, DemoUser user)
{
    SiteData site{"Demo", "Every device of this site is simulated."};
    QStringList ids;
    for (const sim::Rig::Unit &unit : rig.units()) {
        if (user == DemoUser::AnotherProgram && unit.kind == haf700::kindKey)
            continue;
        ids.append(unit.id);
        site.devices.append({.id = unit.id,
                             .kind = unit.kind,
                             .name = unit.name,
                             .address = unit.address,
                             .adapter = unit.adapter,
                             .settings = unit.settings});
    }
    const QHash<QString, Wiring> cables{{"wall", {"matrix", 1}},
                                        {"display", {"matrix", 2, "dvi"}},
                                        {"extender-camera", {"matrix", 7}}};
    for (DeviceEntry &entry : site.devices) {
        const QJsonObject cable =
            cables.contains(entry.id) ? cables[entry.id].toJson() : QJsonObject();
        for (const QString &key : cable.keys()) {
            if (!cable[key].isNull())
                entry.settings[key] = cable[key];
        }
    }
    QList<Scene> scenes = exampleScenes();
    for (Scene &scene : scenes) {
        for (const QString &id : scene.values.keys()) {
            if (!ids.contains(id))
                scene.values.remove(id);
        }
    }
    site.sections.insert(Scene::siteSection, serializeScenes(scenes));
    // Scripts that name no display reach the FWD.
    if (user == DemoUser::AnotherProgram)
        site.sections.insert("defaults", QJsonObject{{"display", "display"}});
    return site;
}

QList<SerialPortInfo> demoSerialPorts(const sim::Rig &rig)
{
    QList<SerialPortInfo> ports;
    for (const sim::Rig::Unit &unit : rig.units()) {
        if (unit.address.startsWith('/'))
            ports.append({unit.address, "USB serial adapter"});
    }
    return ports;
}

Kinds demoKinds(const sim::Rig &rig)
{
    QList<std::shared_ptr<sim::HidPort>> ports;
    for (const sim::Haf700Simulator *screen : rig.findChildren<sim::Haf700Simulator *>())
        ports.append(screen->port());
    return allKinds(sim::makeSimulatedHidBackend(ports));
}

} // namespace rackside
