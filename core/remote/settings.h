// Which remote interfaces are on, and for whom. They belong to this computer, never to a site.
#pragma once

#include "core/base/result.h"

#include <QHostAddress>

class QSettings;

namespace rackside::remote {

struct Place
{
    // "ADDRESS:PORT", or "ADDRESS" if there is a usual port. Port 0 is any free one.
    static Result<Place> parse(const QString &text, std::optional<quint16> usualPort = {});
    QString text() const { return address.toString() + ':' + QString::number(port); }

    QHostAddress address{QHostAddress::LocalHost};
    quint16 port = 0;

    bool operator==(const Place &) const = default;
};

using Subnet = std::pair<QHostAddress, int>;

// Both take lists with commas or spaces.
Result<QList<Subnet>> parseSubnets(const QString &text);
Result<QList<Place>> parsePlaces(const QString &text);
QString subnetsText(const QList<Subnet> &subnets);
QString placesText(const QList<Place> &places);

struct Interface
{
    Place place;
    bool isOn = false;
    // With none, OSC and Videohub take only this computer, and HTTP anybody with the token.
    QList<Subnet> allowed{};
    bool worksWhileLocked = false;

    bool operator==(const Interface &) const = default;
};

struct Option
{
    QString name; // Without its dashes.
    QString valueName;
    QString help;
};

// Those of `rackside` and of `racksidectl site serve`.
QList<Option> options();

struct Settings
{
    static Settings load(const QSettings &stored);
    void save(QSettings &stored) const;
    // With the options that were given. `given` returns an option's values by its name.
    Result<Settings> with(const std::function<QStringList(const QString &)> &given) const;

    bool isAnyOn() const { return osc.isOn || http.isOn || videohub.isOn; }
    bool staysOnLoopback() const;

    Interface osc{{.port = 9000}};
    Interface http{{.port = 8080}};
    Interface videohub{{.port = 9990}};
    QList<Place> oscFeedback{};
    QString videohubMatrix{}; // An id or a name; empty for the site's first.
    QString tokenFile{};      // Empty for the one in the data folder.

    bool operator==(const Settings &) const = default;
};

} // namespace rackside::remote
