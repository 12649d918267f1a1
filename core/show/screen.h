// One screen that an audience sees, followed from the matrix's input to its last setting.
#pragma once

#include "core/control/rack.h"
#include "core/control/wiring.h"

#include <QDateTime>

namespace rackside {

struct Screen
{
    // Who or what brought a screen into its state.
    struct History
    {
        Phrase by{}; // Empty if it was found so.
        QDateTime since{};
        std::optional<Showing::State> before{}; // Its last known state, while it is unknown.

        bool operator==(const History &) const = default;
    };

    // "Lectern > Stage matrix 1 > HDMI > 70%"
    Phrase pathText() const { return joined(path, " > "); }
    // "Blackout, by scene "Close" at 21:04", or empty.
    Phrase reason() const;
    // Both of those, and what cannot be seen.
    Phrase text() const { return joined({reason(), pathText(), showing.caveat}, ". "); }
    QJsonObject toJson(const Voice &voice) const;

    QString id; // A device's, or "MATRIX/output_N".
    QString deviceId;
    QString name;
    Showing showing{};
    Phrases path{};
    int brokenStep = -1; // In the path.
    Phrase source{};     // The name of the matrix's input, if it is known to be shown.
    QString sender{};    // The id of a device that has a picture of that input.
    bool isChanging = false;
    History history{};

    bool operator==(const Screen &) const = default;
};

// Who hangs on which output. It holds until the site is edited.
struct WiringPlan
{
    static WiringPlan of(const Site &site);

    QHash<QString, Wiring> byDevice;
    QHash<QString, QStringList> byMatrix; // The devices' ids.
};

// A wall or a display has one. A matrix has one for each named output that feeds neither.
QList<Screen> screensOf(const Rack &rack, const WiringPlan &wiring, const QString &id);

} // namespace rackside
