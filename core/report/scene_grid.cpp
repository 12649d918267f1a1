#include "core/report/scene_grid.h"

#include "core/base/tr.h"
#include "core/scenes/scene.h"

#include <algorithm>

namespace rackside {
namespace {

using Cell = Report::Cell;

constexpr qsizetype scenesSideBySide = 5;
constexpr int settingColumnPercent = 25;

Phrase sceneHeading(const Scene &scene, qsizetype number)
{
    const Phrase key = scene.functionKey ? QString("F%1").arg(*scene.functionKey) : QString();
    return joined({QString("%1. %2").arg(QString::number(number), scene.name),
                   joined({key, scene.isSafe ? Tr::tr("Safe scene") : Phrase()}, ", ")},
                  "\n");
}

Cell unusableCell()
{
    return {Tr::tr("Cannot be used"), Cell::Mark::Fault};
}

// As the scene has it, since what a step or a toggle comes to depends on when it runs.
Cell sceneValueCell(const Setting &setting, const QJsonValue &value)
{
    const std::optional<QJsonValue> accepted = setting.accepted(value);
    if (!accepted)
        return unusableCell();
    const Phrase text = setting.text(*accepted);
    if (setting.ceiling && accepted->toInt() > *setting.ceiling)
        return Tr::tr("%1; the ceiling is %2").arg(text, setting.text(*setting.ceiling));
    return text;
}

// Adds nothing if no scene has a cell for the row.
void addGridRow(Report::Section &grid, QList<Cell> row, const QList<Scene> &scenes,
                const std::function<std::optional<Cell>(const Scene &)> &cellOf)
{
    bool isSet = false;
    for (const Scene &scene : scenes) {
        const std::optional<Cell> cell = cellOf(scene);
        isSet = isSet || cell;
        row.append(cell.value_or(Phrase("–")));
    }
    if (isSet)
        grid.rows.append(row);
}

std::optional<Cell> unusableUnlessAll(const QStringList &keys,
                                      const std::function<bool(const QString &)> &isKnown)
{
    return std::ranges::all_of(keys, isKnown) ? std::nullopt : std::optional(unusableCell());
}

void addDeviceRows(Report::Section &grid, const Rack &rack, const DeviceEntry &entry,
                   const QList<Scene> &scenes)
{
    const QString title = rack.site().distinctName(entry.id);
    const QList<Setting> settings = rack.settings(entry.id);
    int output = 0;
    for (const Setting &setting : settings) {
        output += setting.isRoute ? 1 : 0;
        const Phrase label =
            setting.isNamed ? Tr::tr("Output %1: %2").arg(QString::number(output), setting.label)
                            : setting.label;
        const Phrase lock = setting.lockedAs ? Tr::tr("Locked, left alone") : Phrase();
        addGridRow(grid, {title, joined({label, lock}, "\n")}, scenes, [&](const Scene &scene) {
            const QJsonValue value = scene.values.value(entry.id).value(setting.key);
            return value.isUndefined() ? std::nullopt
                                       : std::optional(sceneValueCell(setting, value));
        });
    }
    const auto hasSetting = [&settings](const QString &key) {
        return findSetting(settings, key).has_value();
    };
    addGridRow(grid, {title, Tr::tr("A setting that it does not have")}, scenes,
               [&](const Scene &scene) {
                   return unusableUnlessAll(scene.values.value(entry.id).keys(), hasSetting);
               });
}

Report::Section sceneGrid(const Rack &rack, const QList<Scene> &scenes, qsizetype firstNumber)
{
    Report::Section grid{.heading = Tr::tr("Scenes"),
                         .columns = {{Tr::tr("Setting"), settingColumnPercent}},
                         .isGrouped = true};
    const int percent = (100 - settingColumnPercent) / static_cast<int>(scenes.size());
    for (qsizetype index = 0; index < scenes.size(); ++index)
        grid.columns.append({sceneHeading(scenes[index], firstNumber + index), percent});
    for (const DeviceEntry &entry : rack.site().devices()) {
        const auto setsIt = [&entry](const Scene &scene) {
            return scene.values.contains(entry.id);
        };
        if (std::ranges::any_of(scenes, setsIt))
            addDeviceRows(grid, rack, entry, scenes);
    }
    const auto hasDevice = [&rack](const QString &id) { return rack.device(id) != nullptr; };
    addGridRow(grid, {Tr::tr("Devices that are no longer in the site"), Tr::tr("Any setting")},
               scenes, [&hasDevice](const Scene &scene) {
                   return unusableUnlessAll(scene.values.keys(), hasDevice);
               });
    if (grid.rows.isEmpty())
        grid.rows.append({Phrase(), Tr::tr("Nothing is set.")});
    return grid;
}

} // namespace

QList<Report::Section> sceneGrids(const Rack &rack)
{
    const QList<Scene> scenes = scenesOf(rack.site());
    QList<Report::Section> grids;
    for (qsizetype first = 0; first < scenes.size(); first += scenesSideBySide) {
        Report::Section &grid =
            grids.emplaceBack(sceneGrid(rack, scenes.mid(first, scenesSideBySide), first + 1));
        if (first == 0)
            grid.text = Tr::tr("Each column is a scene, in the order of the cues. A dash means "
                               "that the scene leaves that setting as it is.");
        if (scenes.size() > scenesSideBySide)
            grid.heading = Tr::tr("Scenes, part %1").arg(grids.size());
    }
    return grids;
}

} // namespace rackside
