// A scene: chosen values across devices, kept in the site's section "scenes".
#pragma once

#include "core/control/desk.h"

namespace rackside {

struct Scene
{
    static constexpr auto siteSection = "scenes";
    static constexpr int functionKeys = 12;
    static constexpr qsizetype maxScenes = 500;

    QString name;
    std::optional<int> functionKey{}; // 1 for F1.
    // By device id, then by setting. Whatever this version cannot use is kept all the same.
    SiteValues values{};
    bool runsAtOnce = false; // Its function key runs it without showing the changes first.
    bool isSafe = false;     // Holding its button runs it, even under Lock.
    bool isForStaff = false; // A phone with the staff's code can run it.
    QJsonObject unknownKeys{};

    bool operator==(const Scene &) const = default;
};

// The error names the place and the cause.
Result<QList<Scene>> parseScenes(const QJsonValue &section);
QJsonArray serializeScenes(const QList<Scene> &scenes);

QList<Scene> scenesOf(const Site &site);
// Letter case does not matter, nor how accents are composed.
std::optional<Scene> findScene(const QList<Scene> &scenes, const QString &name);

} // namespace rackside
