// The only way to change a device. It applies Lock, locked settings, ceilings and gangs, whoever
// asks, and announces each order and its outcome.
#pragma once

#include "core/control/rack.h"

#include <QMap>

namespace rackside {

struct Origin
{
    enum class Way { Window, Script, Scene, Osc, Http, Videohub };

    // "scene Keynote", "osc 10.0.0.7"
    QString text() const;

    Way way = Way::Window;
    QString detail{}; // A scene's name, or a remote's address.
    bool worksWhileLocked = false;
};

// Which devices an order goes to: the one that it names, or also the rest of its gang.
enum class Reach { Device, Gang };

struct Order
{
    Origin origin;
    QString device;
    // By a setting's key, or by a word for what else is done: {"recall": 3}.
    QJsonObject values;
    Reach reach = Reach::Device;
};

// By device id, then by key.
using SiteValues = QMap<QString, QJsonObject>;

class Desk : public QObject
{
    Q_OBJECT

public:
    using Operation = std::function<Task<Result<>>(Device &)>;
    using KeyReport = std::function<void(const QString &key, const Result<> &outcome)>;

    explicit Desk(Rack &rack) : m_rack(rack) {}

    Rack &rack() const { return m_rack; }

    // Show mode: everything can be watched, and nothing changed. What has begun goes on.
    bool isLocked() const { return m_locked; }
    void setLocked(bool locked);

    Result<> checkUnlocked(const Origin &origin) const;
    // Why this order would be refused.
    Result<> check(const Order &order) const;
    // This device first, then the others of its gang.
    QStringList gangOf(const QString &id) const;
    // With each value that follows a gang also given to those members that have none.
    SiteValues withGangs(SiteValues values) const;

    // Connect and Disconnect.
    Result<> setConnected(const Origin &origin, const QString &id, bool connected);
    // Sets settings, in any form that they accept. One that fails does not stop the others.
    // `report` is called once for each key of the named device.
    Task<Result<>> set(Order order, KeyReport report = {});
    // For whatever else changes a device. The order's values say what `operation` does.
    Task<Result<>> perform(const Order &order, const Operation &operation);

Q_SIGNALS:
    void lockChanged();
    // In pairs, for one device each, and also for an order that is refused.
    void began(const rackside::Order &order);
    void ended(const rackside::Order &order, const rackside::Result<> &outcome);

private:
    Result<QJsonObject> acceptedValues(const Order &order) const;
    Task<Result<>> admit(Order order);
    Task<Result<>> setOne(Order order, KeyReport report);
    Task<Result<>> performOne(Order order, Operation operation);
    Result<> turnAway(const Order &order, const Error &reason);

    Rack &m_rack;
    bool m_locked = false;
};

} // namespace rackside
