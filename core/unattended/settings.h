// What the owner may do by itself, and whom it tells of problems. It belongs to this computer and
// never to a site.
#pragma once

#include "core/base/flow.h"

#include <QUrl>

namespace rackside {

struct AlertSettings
{
    bool staysOnLoopback() const;

    QUrl url{};
    QString command{};
    Milliseconds after = 30s;
    QUrl aliveUrl{};

    bool operator==(const AlertSettings &) const = default;
};

struct UnattendedSettings
{
    struct Option
    {
        QString name;      // Without its dashes.
        QString valueName; // Empty for a flag.
        QString help;
    };

    // Those of `rackside` and of `racksidectl site serve`.
    static QList<Option> options();
    // They have a file of their own that only the user can read, since an address may hold a
    // secret.
    static UnattendedSettings load(const QString &dataFolder);
    Result<> save(const QString &dataFolder) const;
    // With the options that were given. `given` returns an option's value by its name, if it has
    // one.
    Result<UnattendedSettings>
    with(const std::function<std::optional<QString>(const QString &)> &given) const;

    bool isOn = false;
    bool worksWhileLocked = false;
    AlertSettings alerts{};
};

} // namespace rackside
